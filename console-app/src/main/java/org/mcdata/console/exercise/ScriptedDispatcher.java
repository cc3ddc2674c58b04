package org.mcdata.console.exercise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Recipient;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.Zone;

/** Plays the exercise with no window: a real client does what a trainee would, at speed. */
public final class ScriptedDispatcher {
  private static final int PACE = 8;
  private static final int LIMIT_SECONDS = 90;

  /** Who is told what the dispatcher would see. Calls may come from several threads. */
  public interface Audience {
    void profileChanged(Profile profile);

    void messageReceived(ReceivedSds message);

    void alertReceived(Alert alert);

    void narrate(String remark);
  }

  private final Audience audience;
  private final ScriptedAlarmDesk alarms;
  private final ScriptedFileDesk files;
  private final ScriptedFieldDesk field;
  private final CompletableFuture<Void> mayday = new CompletableFuture<>();
  private final McDataClient client;

  private ScriptedDispatcher(Exercise exercise, Audience audience) {
    this.audience = audience;
    alarms = new ScriptedAlarmDesk(exercise.opening(), this::act, audience::narrate);
    files = new ScriptedFileDesk(exercise, this::client, audience::narrate);
    field = new ScriptedFieldDesk(audience::narrate);
    client =
        McDataClient.connect(
            ClientSettings.of(exercise.url(), exercise.dispatcher(), exercise.password())
                .withEvents(),
            new Screen());
  }

  /** Returns when the story is over. The audience also receives the dispatcher's own messages. */
  public static void play(Path dataFolder, Audience audience) throws InterruptedException {
    try (Exercise exercise = Exercise.start(dataFolder, PACE)) {
      new ScriptedDispatcher(exercise, audience).work(exercise);
    }
    audience.narrate("The exercise is over.");
  }

  private void work(Exercise exercise) throws InterruptedException {
    try (client) {
      audience.narrate(
          "TRAINING: "
              + Unit.values().length
              + " simulated crews work a warehouse fire, at "
              + PACE
              + " times life's pace.");
      Cue shift = script(exercise.opening());
      Cue end =
          exercise.storyTold().await(latest -> shift.reached()).await(latest -> alarms.clear());
      client
          .ready()
          .thenRun(exercise::begin)
          .thenCompose(begun -> end.reached())
          .get(LIMIT_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException e) {
      throw e.getCause() instanceof Problem problem
          ? problem
          : new Problem(
              "The exercise stopped before its end: run it with --verbose to see why.", e);
    }
  }

  private Cue script(Cue opening) {
    Target tanker = new Target.ToUser(Unit.TANKER_3.id());
    return opening
        .after(10)
        .say(
            () ->
                send(
                    Group.INCIDENT.target(),
                    "All crews: the wind is turning north-east, keep out of the smoke. Acknowledge."))
        .after(15)
        .await(warning -> tally("The wind warning", warning).thenCompose(this::chase))
        .after(12)
        .await(warning -> tally("The wind warning", warning))
        .after(1)
        .say(() -> send(Group.MEDICAL.target(), "Medic 8, where are you?"))
        .onceOutOfCoverage(Unit.TANKER_3)
        .say(() -> send(tanker, "Use the south gate when you return. Acknowledge."))
        .after(4)
        .await(held -> tally("The message to Tanker 3", held))
        .await(held -> mayday)
        .after(10)
        .await(held -> tally("The message to Tanker 3", held))
        .say(() -> send(Group.INCIDENT.target(), "Rescue 6, help is coming in by the west door."));
  }

  private McDataClient client() {
    return client;
  }

  private CompletableFuture<Outcome> act(UUID alarm, AlarmAction action) {
    return client.alarms().act(alarm, action);
  }

  private CompletableFuture<Void> chase(List<Recipient> recipients) {
    return CompletableFuture.allOf(
        silent(recipients)
            .map(
                unit ->
                    send(
                        new Target.ToUser(unit.id()),
                        "Please confirm that you have seen the wind warning."))
            .toArray(CompletableFuture<?>[]::new));
  }

  private CompletableFuture<List<Recipient>> tally(String subject, Optional<Sds> message) {
    return client
        .recipientsOf(message.orElseThrow().messageId())
        .thenApply(
            known -> {
              audience.narrate(subject + ": " + describe(known.orElseThrow()));
              return known.orElseThrow();
            });
  }

  private CompletableFuture<Sds> send(Target to, String text) {
    Sds message =
        client
            .compose(to, List.of(new Payload.Text(text)))
            .asking(DispositionRequest.DELIVERY_AND_READ);
    return client
        .send(message)
        .thenApply(
            outcome -> {
              if (outcome instanceof Outcome.Refused refused) {
                throw new IllegalStateException("refused: " + refused.detail());
              }
              audience.messageReceived(new ReceivedSds(TrainingSite.DISPATCHER, message));
              return message;
            });
  }

  private static String describe(List<Recipient> recipients) {
    String silent = silent(recipients).map(Unit::callSign).collect(Collectors.joining(", "));
    return "delivered %d/%d, read %d/%d%s."
        .formatted(
            count(recipients, DeliveryState.DELIVERED),
            recipients.size(),
            count(recipients, DeliveryState.READ),
            recipients.size(),
            silent.isEmpty() ? "" : "; silent: " + silent);
  }

  private static long count(List<Recipient> recipients, DeliveryState least) {
    return recipients.stream().filter(each -> each.state().compareTo(least) >= 0).count();
  }

  private static Stream<Unit> silent(List<Recipient> recipients) {
    return Stream.of(Unit.values())
        .filter(
            unit ->
                recipients.stream()
                    .anyMatch(
                        each -> each.id().equals(unit.id()) && each.state() != DeliveryState.READ));
  }

  private final class Screen implements ClientListener {
    @Override
    public void profileChanged(Profile profile) {
      audience.profileChanged(profile);
    }

    @Override
    public void messageReceived(ReceivedSds message) {
      audience.messageReceived(message);
      if (message.sds().file().isPresent()) {
        files.download(message);
      }
      if (message.sds().urgency() == Urgency.EMERGENCY) {
        mayday.complete(null);
      }
    }

    @Override
    public void alertReceived(Alert alert) {
      audience.alertReceived(alert);
    }

    @Override
    public void unitsChanged(List<org.mcdata.engine.model.field.Unit> units, boolean complete) {
      units.forEach(unit -> field.see(unit.user(), unit.aliases()));
    }

    @Override
    public void zonesCrossed(List<Zone.Crossing> crossings, boolean live) {
      crossings.forEach(field::see);
    }

    @Override
    public void alarmsChanged(List<Alarm> changed, boolean complete) {
      changed.forEach(alarms::see);
    }

    @Override
    public void communicationsChanged(List<Communication> changed, boolean complete) {
      changed.forEach(files::see);
    }
  }
}
