package org.mcdata.engine.client.offnetwork;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.client.emergency.LocalAlarms;
import org.mcdata.engine.client.sds.Conversations;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Declined;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.support.Futures;
import org.mcdata.engine.support.Recent;
import org.mcdata.engine.wire.api.AlarmList;
import org.mcdata.engine.wire.api.HeardAlarm;

/**
 * The alarms that were heard off-network. They are worked here until a server has them, and each
 * open one is brought to it as soon as the link is up. The list belongs to the listener's thread.
 */
public final class HeardAlarms implements AlarmDesk, Host.Witness, SessionListener {
  private static final Duration RETRY = Duration.ofSeconds(3);

  private final Scheduler scheduler;
  private final Calls calls;
  private final Callbacks callbacks;
  private final AlarmDesk server;
  private final AlarmList alarms;
  private final LocalAlarms local;

  /** Those on their way to the server, or refused by it since the link came up. */
  private final Set<UUID> brought = new HashSet<>();

  /** By the server's ID. Their crews may still be off-network, where it cannot tell them. */
  private final Recent<UUID, Alarm> handedOver = new Recent<>();

  /** The user and the target of each of those, whose cancellation the server is told of. */
  private final Set<List<McDataId>> withServer = new HashSet<>();

  private volatile boolean linked;
  private volatile @Nullable McDataId self;
  private volatile @Nullable Station station;

  /** What an earlier run left, and who heard it. */
  public record Kept(@Nullable McDataId self, List<Alarm> alarms) {}

  /** Any other alarm is the concern of {@code server}. */
  public HeardAlarms(
      Scheduler scheduler, Calls calls, Callbacks callbacks, AlarmDesk server, Kept kept) {
    this.scheduler = scheduler;
    this.calls = calls;
    this.callbacks = callbacks;
    this.server = server;
    self = kept.self();
    alarms = LocalAlarms.listOf(kept.alarms());
    local = new LocalAlarms(scheduler, callbacks, alarms, this::announce, this::nameOf);
  }

  /** Opens a station whose calls for help come here. */
  public OffNetworkClient open(
      OffNetworkSettings settings, Conversations conversations, OwnEmergency emergency) {
    self = settings.profile().self().id();
    return Station.open(
        settings, new Host(callbacks, conversations, emergency, this), opened -> station = opened);
  }

  @Override
  public void hear(Alert alert, ClientListener listener) {
    McDataId target = alert.to().id();
    if (alert.active()) {
      requireRoom(alert.user(), target);
    } else if (alarms.openFor(alert.user(), target).isEmpty()
        && withServer.remove(List.of(alert.user(), target))) {
      calls.tell(
          "POST",
          HeardAlarm.PATH,
          new HeardAlarm(
              alert.user(),
              target,
              Alarm.Cause.ALERT,
              false,
              null,
              scheduler.instant(),
              false,
              List.of()));
    }
    local.hear(alert, listener);
  }

  @Override
  public void hear(ReceivedSds urgent, ClientListener listener) {
    requireRoom(urgent.from(), urgent.sds().to().id());
    local.hear(urgent, listener);
  }

  @Override
  public CompletableFuture<Outcome> act(UUID id, AlarmAction action) {
    CompletableFuture<Optional<Outcome>> here = new CompletableFuture<>();
    callbacks.tell(
        listener -> here.complete(alarms.get(id).map(alarm -> actHere(alarm, action, listener))));
    callbacks.execute(() -> here.complete(Optional.empty()));
    return here.thenCompose(
        outcome ->
            outcome.map(CompletableFuture::completedFuture).orElseGet(() -> actThere(id, action)));
  }

  @Override
  public CompletableFuture<Outcome> declare(
      McDataId user, McDataId group, String reason, @Nullable Position position) {
    return server.declare(user, group, reason, position);
  }

  @Override
  public CompletableFuture<Outcome> setGroupState(McDataId group, Urgency urgency, String reason) {
    return server.setGroupState(group, urgency, reason);
  }

  @Override
  public void up(Session session) {
    linked = session.hasControlRoom();
    callbacks.execute(
        () -> {
          brought.clear();
          bringAll();
        });
  }

  @Override
  public void down() {
    linked = false;
  }

  private Outcome actHere(Alarm alarm, AlarmAction action, ClientListener listener) {
    McDataId user = requireNonNull(self);
    boolean ends = action.kind() == AlarmAction.Kind.END && alarm.isOutstandingAlert();
    Optional<Refusal> objection =
        alarm
            .objectionTo(action.kind(), user)
            .or(
                () ->
                    Optional.of(Refusal.NOT_AT_A_CONSOLE)
                        .filter(any -> action.kind() == AlarmAction.Kind.HAND_OVER))
            .or(
                () ->
                    Optional.of(Refusal.MAY_NOT_CANCEL_ALERT)
                        .filter(
                            any ->
                                ends
                                    && rules()
                                        .filter(known -> !known.may(Permission.CANCEL_ANY_ALERT))
                                        .isPresent()));
    if (objection.isPresent()) {
      return Outcomes.refused(objection.get());
    }
    local.put(alarm.after(action.asEvent(user, scheduler.instant())), listener);
    tellRadios(alarm, action);
    return Outcomes.ACCEPTED;
  }

  private CompletableFuture<Outcome> actThere(UUID id, AlarmAction action) {
    return server
        .act(id, action)
        .thenApplyAsync(
            outcome -> {
              if (outcome instanceof Outcome.Accepted) {
                handedOver.find(id).ifPresent(alarm -> tellRadios(alarm, action));
              }
              return outcome;
            },
            callbacks);
  }

  /** A user who is no dispatcher must not speak for one. */
  private void tellRadios(Alarm alarm, AlarmAction action) {
    Station open = station;
    if (open != null && open.rules().may(Permission.HANDLE_ALARMS)) {
      switch (action.kind()) {
        case ACKNOWLEDGE -> open.acknowledge(alarm);
        case END, CLOSE -> open.end(alarm);
        default -> {}
      }
    }
  }

  private void announce(ClientListener listener, Alarm changed) {
    alarms.put(changed);
    listener.offNetworkAlarmsChanged(alarms.all());
    bringAll();
  }

  private void bringAll() {
    if (linked) {
      alarms.open().stream().filter(alarm -> brought.add(alarm.id())).forEach(this::bring);
    }
  }

  private void bring(Alarm alarm) {
    calls
        .ask("POST", HeardAlarm.PATH, HeardAlarm.of(alarm), Alarm.class)
        .whenComplete(
            (served, failure) -> {
              if (failure == null) {
                callbacks.tell(listener -> settle(alarm, served, listener));
              } else if (!(Futures.unwrap(failure) instanceof Declined)) {
                scheduler.after(RETRY, () -> callbacks.execute(() -> bringAgain(alarm.id())));
              }
            });
  }

  private void settle(Alarm sent, Alarm served, ClientListener listener) {
    handedOver.put(served.id(), sent);
    withServer.add(List.of(sent.origin().user(), sent.origin().target()));
    if (alarms.get(sent.id()).filter(now -> now.isOpen() && !now.equals(sent)).isPresent()) {
      bringAgain(sent.id());
    } else {
      brought.remove(sent.id());
      alarms.remove(sent.id());
      listener.offNetworkAlarmsChanged(alarms.all());
    }
  }

  private void bringAgain(UUID id) {
    brought.remove(id);
    bringAll();
  }

  /** It throws, so that the sender is not told that this device has it. */
  private void requireRoom(McDataId user, McDataId target) {
    if (isStranger(user)
        && alarms.openFor(user, target).isEmpty()
        && alarms.open().stream().filter(open -> isStranger(open.origin().user())).count()
            >= HeardAlerts.MAX_STRANGERS) {
      throw new Problem("Too many alarms of unknown users are open: close some.");
    }
  }

  private boolean isStranger(McDataId user) {
    return rules().filter(known -> known.knows(user)).isEmpty();
  }

  private String nameOf(McDataId target) {
    return rules()
        .flatMap(known -> known.profile().group(target))
        .map(Profile.GroupView::displayName)
        .orElse(target.name());
  }

  private Optional<Rules> rules() {
    return Optional.ofNullable(station).map(Station::rules);
  }
}
