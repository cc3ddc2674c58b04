package org.mcdata.console.bench.faults;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.bench.rig.Rig;
import org.mcdata.console.bench.rig.ServerProcess;
import org.mcdata.engine.net.http.WebClient;

/** One user's calls over HTTP, which keep within that user's rate by waiting when told to. */
final class Caller {
  private static final int SLOW_DOWN = 429;
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final Duration PAUSE = Duration.ofMillis(100);

  private final Rig rig;
  private final WebClient web;
  private final String token;

  /** {@code millis} is of the attempt that was decided. */
  record Reply(WebClient.Answer answer, double millis) {
    boolean isAccepted() {
      return answer.status() / 100 == 2;
    }
  }

  Caller(Rig rig, ServerProcess server, String user) {
    this.rig = rig;
    web = new WebClient(server.url());
    token = server.tokenOf(user);
  }

  Reply post(String path, Object document) {
    return call("POST", path, document);
  }

  Reply call(String method, String path, @Nullable Object document) {
    while (true) {
      long began = System.nanoTime();
      WebClient.Answer answer =
          web.send(method, path, token, document)
              .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
              .join();
      if (answer.status() != SLOW_DOWN) {
        return new Reply(answer, Rig.secondsSince(began) * 1e3);
      }
      rig.pause(PAUSE);
    }
  }
}
