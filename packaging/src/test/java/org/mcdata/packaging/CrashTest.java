package org.mcdata.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;

class CrashTest {
  private static final List<String> SENDERS = List.of("engine1", "engine2", "engine3", "engine4");
  private static final int CRASHES = 2;
  private static final int MESSAGES_EACH = 400;
  private static final int ACCEPTED_BEFORE_THE_KILL = 300;

  @RegisterExtension final Launcher launcher = new Launcher();
  @TempDir Path home;

  private final Set<UUID> accepted = ConcurrentHashMap.newKeySet();

  @Test
  void everyMessageThatWasAcceptedBeforeAKillIsDeliveredAfterwards() throws IOException {
    Run server = launcher.start(Station.serve(home));
    // The recipient affiliates and goes away, so that the server alone holds every message.
    Station.radio(Station.urlOf(server), "control", new ClientListener() {}).close();
    for (int crash = 0; crash < CRASHES; crash++) {
      killUnderLoad(server);
      server = launcher.start(Station.serve(home));
    }

    Set<UUID> missing = ConcurrentHashMap.newKeySet();
    missing.addAll(accepted);
    assertThat(missing).hasSizeGreaterThanOrEqualTo(CRASHES * ACCEPTED_BEFORE_THE_KILL);
    ClientListener recipient =
        new ClientListener() {
          @Override
          public void messageReceived(ReceivedSds message) {
            missing.remove(message.sds().messageId());
          }
        };
    McDataClient control = Station.radio(Station.urlOf(server), "control", recipient);
    try (control) {
      await()
          .atMost(Run.PATIENCE)
          .untilAsserted(() -> assertThat(missing.size()).as("accepted, but lost").isZero());
    }
  }

  /** The senders are gone before the next server starts, so no repeat can hide a loss. */
  private void killUnderLoad(Run server) {
    URI url = Station.urlOf(server);
    List<McDataClient> senders =
        SENDERS.stream().map(name -> Station.radio(url, name, new ClientListener() {})).toList();
    AtomicInteger answers = new AtomicInteger();
    CompletableFuture<Void> enough = new CompletableFuture<>();
    CompletableFuture<Void> killed = enough.thenRun(server::kill);
    try {
      for (int number = 0; number < MESSAGES_EACH; number++) {
        Target to =
            number % 2 == 0
                ? new Target.ToGroup(Station.id("fire"))
                : new Target.ToUser(Station.id("control"));
        for (McDataClient sender : senders) {
          Sds message = sender.compose(to, List.of(new Payload.Text("Message " + number)));
          sender
              .send(message)
              .thenAccept(
                  outcome -> {
                    if (outcome instanceof Outcome.Accepted
                        && accepted.add(message.messageId())
                        && answers.incrementAndGet() == ACCEPTED_BEFORE_THE_KILL) {
                      enough.complete(null);
                    }
                  });
        }
      }
      assertThat(killed).succeedsWithin(Run.PATIENCE);
    } finally {
      senders.parallelStream().forEach(McDataClient::close);
    }
    assertThat(answers)
        .as("the kill came with messages still to go")
        .hasValueLessThan(SENDERS.size() * MESSAGES_EACH);
  }
}
