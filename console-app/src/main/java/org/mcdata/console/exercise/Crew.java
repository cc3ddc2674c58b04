package org.mcdata.console.exercise;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Aliasing;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.ReleaseNotice;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.field.Fix;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A simulated crew: a real client, and people who read it after a while and answer. */
final class Crew {
  private static final Logger LOG = LoggerFactory.getLogger(Crew.class);
  private static final int MAX_UNREAD = 200;

  private final Unit unit;
  private final ClientSettings settings;
  private final Stage stage;
  private final CrewFiles files;
  private final Deque<ReceivedSds> unread = new ArrayDeque<>();
  private final CompletableFuture<Void> firstLoss = new CompletableFuture<>();
  private final CompletableFuture<Void> acknowledged = new CompletableFuture<>();
  private Situation situation;
  private boolean buttonPressed;
  private @Nullable Journey journey;
  private volatile Aliasing voice = Aliasing.NONE;

  /** Where the crew calls for help, while it needs that. */
  private @Nullable Group troubleIn;

  private volatile @Nullable McDataClient radio;

  /** Complete while the radio has coverage. */
  private CompletableFuture<McDataClient> coverage = new CompletableFuture<>();

  Crew(Unit unit, ClientSettings settings, Stage stage, CrewFiles files) {
    this.files = files;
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

              @Override
              public void aliasesChanged(Set<McDataId> held) {
                voice = new Aliasing(held.stream().findFirst().orElse(null), null);
              }

              @Override
              public void releaseNoticed(ReleaseNotice notice) {
                stage.run(between(1.5, 2.5), () -> react(notice));
              }
            });
    radio = client;
    coverage.complete(client);
    if (firstLoss.isDone()) {
      // The loss may have cut a download short.
      client
          .ready()
          .thenCompose(up -> client.files().deferred())
          .thenAccept(offers -> stage.run(0, () -> offers.forEach(this::notice)));
    }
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

  /** Completes on arrival. */
  CompletableFuture<Void> driveTo(Position goal) {
    if (journey != null) {
      journey.over().complete(null);
    }
    journey = new Journey(stage.streets().way(situation.position(), goal));
    return journey.over();
  }

  /** Call it each second. The radio decides when to report. */
  void takeFix() {
    if (journey != null && !journey.over().isDone()) {
      moveTo(journey.advance(situation.position()));
    }
    McDataClient client = radio;
    if (client != null) {
      client.positions().update(new Fix(situation.position(), Instant.now()));
    }
  }

  CompletableFuture<Void> report(Duty duty, Target group) {
    return ask(
        client ->
            client.send(
                Sds.of(group, Instant.now(), List.of(Payload.EnhancedStatus.of(duty.number())))));
  }

  /** Makes a request of the server, once there is coverage. */
  CompletableFuture<Void> ask(Function<McDataClient, CompletableFuture<Outcome>> request) {
    return coverage.thenCompose(request).thenAccept(this::logRefusal);
  }

  /** Waits for coverage, and gives the message once the server has it. */
  CompletableFuture<Sds> send(Sds message) {
    Sds sds = message.asking(DispositionRequest.DELIVERY_AND_READ).withAliasing(voice);
    return ask(client -> client.send(sds)).thenApply(answered -> sds);
  }

  CompletableFuture<Void> sendFile(Target to, Prop prop, String caption) {
    return ask(client -> files.send(client, to, prop, caption));
  }

  CompletableFuture<Outcome> streamFile(Target to, Prop prop, String caption, Duration time) {
    return coverage.thenCompose(client -> files.stream(client, to, prop, caption, time));
  }

  void getIntoTrouble(Group group) {
    troubleIn = group;
  }

  CompletableFuture<Void> pressButton(Group group) {
    buttonPressed = true;
    Position position = situation.position();
    return ask(client -> client.emergencies().raiseAlert(group.target(), position));
  }

  CompletableFuture<Void> acknowledged() {
    return acknowledged;
  }

  /** Ends the group's emergency too, unless that is the dispatcher's and not the crew's. */
  CompletableFuture<Void> cancelAlert(Group group) {
    boolean wasReal = troubleIn != null;
    buttonPressed = false;
    troubleIn = null;
    return coverage
        .thenApply(McDataClient::emergencies)
        .thenCompose(
            button ->
                button
                    .cancelAlert(group.target(), wasReal)
                    .thenCompose(
                        outcome ->
                            outcome instanceof Outcome.Refused
                                ? button.cancelAlert(group.target(), false)
                                : CompletableFuture.completedFuture(outcome)))
        .thenAccept(this::logRefusal);
  }

  private void logRefusal(Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      LOG.warn("A request from {} was refused: {}", unit.callSign(), refused.detail());
    }
  }

  /** A refusal ends the transfer, and its scene has the words for that. */
  private void react(ReleaseNotice notice) {
    if (notice.kind() == ReleaseNotice.Kind.WARNED) {
      coverage.thenAccept(client -> client.communications().askExtension(notice.subject()));
    } else if (notice.kind() == ReleaseNotice.Kind.GRANTED) {
      Payload thanks = new Payload.Text("We have more time, thank you. Still sending.");
      send(Sds.of(new Target.ToUser(TrainingSite.DISPATCHER), Instant.now(), List.of(thanks)));
    }
  }

  /** The radio fetches a mandatory file by itself, and any other when the crew looks. */
  private void notice(ReceivedSds message) {
    if (message.sds().file().filter(Payload.File::mandatory).isPresent()) {
      download(message);
    } else {
      lookSoon(message);
    }
  }

  private void download(ReceivedSds offer) {
    coverage
        .thenCompose(client -> files.fetch(client, offer))
        .thenAccept(
            whole -> {
              boolean looks = !unit.hasHandsFull() || Answers.addresses(offer.sds(), unit);
              if (whole && looks && isFromDispatcher(offer)) {
                stage.run(between(2, 5), () -> answer(offer));
              }
            });
  }

  private void lookSoon(ReceivedSds message) {
    unread.add(message);
    if (unread.size() > MAX_UNREAD) {
      unread.remove();
    }
    boolean addressed = isFromDispatcher(message) && Answers.addresses(message.sds(), unit);
    if (Answers.isAcknowledgement(message.sds())) {
      acknowledged.complete(null);
    }
    if (troubleIn != null) {
      readUpTo(message);
    } else if (addressed) {
      stage.run(unit.hasHandsFull() ? between(5, 8) : between(1, 3), () -> readUpTo(message));
    } else if (!unit.hasHandsFull()) {
      stage.run(between(1.5, 9), () -> readUpTo(message));
    }
  }

  private void readUpTo(ReceivedSds last) {
    while (unread.contains(last)) {
      ReceivedSds message = unread.remove();
      if (message.sds().file().isPresent()) {
        download(message);
        continue;
      }
      coverage.thenAccept(client -> client.markRead(message));
      // A crew that catches up answers what made it look, and not all that it missed.
      if (isFromDispatcher(message) && (!unit.hasHandsFull() || message.equals(last))) {
        stage.run(between(1.5, 4), () -> answer(message));
      }
    }
  }

  private void answer(ReceivedSds message) {
    Sds heard = message.sds();
    if (troubleIn != null) {
      reply(heard, troubleIn.target(), Answers.inTrouble(heard, unit, situation));
    } else if (buttonPressed) {
      // Pressed by mistake, and the radio would mark any answer as an emergency.
      stage.run(2, () -> answer(message));
    } else {
      reply(heard, message.replyTarget(), Answers.to(heard, unit, situation));
    }
  }

  private void reply(Sds heard, Target to, List<Payload> answer) {
    if (!answer.isEmpty()) {
      Sds sds = Sds.of(to, Instant.now(), answer);
      boolean sameConversation = to instanceof Target.ToUser || to.equals(heard.to());
      send(sameConversation ? sds.replyingTo(heard) : sds);
    }
  }

  private static boolean isFromDispatcher(ReceivedSds message) {
    return message.from().equals(TrainingSite.DISPATCHER);
  }

  private static double between(double least, double most) {
    return ThreadLocalRandom.current().nextDouble(least, most);
  }
}
