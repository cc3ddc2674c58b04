package org.mcdata.console.exercise;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A simulated crew: a real client, and people who read it after a while and answer. */
final class Crew {
  private static final Logger LOG = LoggerFactory.getLogger(Crew.class);
  private static final int MAX_UNREAD = 200;

  private final Unit unit;
  private final ClientSettings settings;
  private final Stage stage;
  private final Deque<ReceivedSds> unread = new ArrayDeque<>();
  private final CompletableFuture<Void> firstLoss = new CompletableFuture<>();
  private Situation situation;
  private volatile @Nullable McDataClient radio;

  /** Complete while the radio has coverage. */
  private CompletableFuture<McDataClient> coverage = new CompletableFuture<>();

  Crew(Unit unit, ClientSettings settings, Stage stage) {
    this.unit = unit;
    this.settings = settings;
    this.stage = stage;
    situation = unit.firstSituation();
  }

  /** Completes when the first attempt to sign in has ended. */
  CompletableFuture<Void> gainCoverage() {
    McDataClient client =
        McDataClient.connect(
            settings,
            new ClientListener() {
              @Override
              public void messageReceived(ReceivedSds message) {
                stage.run(0, () -> notice(message));
              }
            });
    radio = client;
    coverage.complete(client);
    return client
        .ready()
        .exceptionally(
            failure -> {
              LOG.warn("{} could not sign in", unit.callSign(), failure);
              return null;
            });
  }

  /** The crew stays affiliated, so the server holds its messages. */
  void loseCoverage() {
    McDataClient client = radio;
    if (client != null) {
      radio = null;
      coverage = new CompletableFuture<>();
      client.close();
      firstLoss.complete(null);
    }
  }

  CompletableFuture<Void> firstLossOfCoverage() {
    return firstLoss;
  }

  void nowDoing(String doing) {
    situation = new Situation(doing, situation.position());
  }

  void moveTo(Position position) {
    situation = new Situation(situation.doing(), position);
  }

  /** Waits for coverage, and gives the message once the server has it. */
  CompletableFuture<Sds> send(Sds message) {
    Sds sds = message.asking(DispositionRequest.DELIVERY_AND_READ);
    return coverage
        .thenCompose(client -> client.send(sds))
        .thenApply(
            outcome -> {
              if (outcome instanceof Outcome.Refused refused) {
                LOG.warn("A message from {} was refused: {}", unit.callSign(), refused.detail());
              }
              return sds;
            });
  }

  private void notice(ReceivedSds message) {
    unread.add(message);
    if (unread.size() > MAX_UNREAD) {
      unread.remove();
    }
    boolean addressed = isFromDispatcher(message) && Answers.addresses(message.sds(), unit);
    if (addressed) {
      stage.run(unit.hasHandsFull() ? between(5, 8) : between(1, 3), () -> readUpTo(message));
    } else if (!unit.hasHandsFull()) {
      stage.run(between(1.5, 9), () -> readUpTo(message));
    }
  }

  private void readUpTo(ReceivedSds last) {
    while (unread.contains(last)) {
      ReceivedSds message = unread.remove();
      coverage.thenAccept(client -> client.markRead(message));
      // A crew that catches up answers what made it look, and not all that it missed.
      if (isFromDispatcher(message) && (!unit.hasHandsFull() || message.equals(last))) {
        stage.run(between(1.5, 4), () -> answer(message));
      }
    }
  }

  private void answer(ReceivedSds message) {
    List<Payload> answer = Answers.to(message.sds(), unit, situation);
    if (!answer.isEmpty()) {
      send(Sds.of(message.replyTarget(), Instant.now(), answer).replyingTo(message.sds()));
    }
  }

  private static boolean isFromDispatcher(ReceivedSds message) {
    return message.from().equals(TrainingSite.DISPATCHER);
  }

  private static double between(double least, double most) {
    return ThreadLocalRandom.current().nextDouble(least, most);
  }
}
