package org.mcdata.console.command.terminal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.mcdata.engine.model.Problem;
import picocli.CommandLine.ExitCode;

/**
 * Lets a command finish in good order on Ctrl+C or SIGTERM. The JVM would halt as soon as its
 * shutdown hooks end, and with the signal's code, so this hook waits for the command's own code.
 */
public final class StopSignal {
  private static final int GRACE_SECONDS = 20;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

  private StopSignal() {}

  /** Completes when the process is asked to stop. The command should then return soon. */
  public static CompletableFuture<Void> await() {
    CompletableFuture<Void> received = new CompletableFuture<>();
    Runnable hook =
        () -> {
          received.complete(null);
          int code =
              EXIT_CODE
                  .completeOnTimeout(ExitCode.SOFTWARE, GRACE_SECONDS, TimeUnit.SECONDS)
                  .join();
          Runtime.getRuntime().halt(code);
        };
    Runtime.getRuntime().addShutdownHook(new Thread(hook, "stop"));
    return received;
  }

  /** For long work to run often. It throws once the process has been asked to stop. */
  public static Runnable checkpoint() {
    return checkpoint(await());
  }

  public static Runnable checkpoint(CompletableFuture<Void> stop) {
    return () -> {
      if (stop.isDone()) {
        throw new Problem(
            "It was stopped before it had finished, and has left nothing here: run it again.");
      }
    };
  }

  public static void commandEnded(int exitCode) {
    EXIT_CODE.complete(exitCode);
  }
}
