package org.mcdata.engine.client.emergency;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.wire.api.AlarmList;

/**
 * Alarms made from what SIP tells, for a console whose server holds none. Touched only by the
 * listener's calls, so each change is with the program before the server gets its 200.
 */
public final class LocalAlarms {
  private final Scheduler scheduler;
  private final Callbacks callbacks;
  private final AlarmList alarms;
  private final BiConsumer<ClientListener, Alarm> announcer;
  private final Function<McDataId, String> names;

  public LocalAlarms(Scheduler scheduler, Callbacks callbacks, List<Alarm> kept) {
    this(
        scheduler,
        callbacks,
        listOf(kept),
        (listener, alarm) -> listener.alarmsChanged(List.of(alarm), false),
        McDataId::name);
  }

  /** The announcer is given each change before the list is. */
  public LocalAlarms(
      Scheduler scheduler,
      Callbacks callbacks,
      AlarmList alarms,
      BiConsumer<ClientListener, Alarm> announcer,
      Function<McDataId, String> names) {
    this.scheduler = scheduler;
    this.callbacks = callbacks;
    this.alarms = alarms;
    this.announcer = announcer;
    this.names = names;
    alarms.open().forEach(this::watchParking);
  }

  public static AlarmList listOf(List<Alarm> kept) {
    AlarmList list = new AlarmList();
    kept.forEach(list::put);
    return list;
  }

  Optional<Alarm> find(UUID id) {
    return alarms.get(id);
  }

  public void hear(Alert alert, ClientListener listener) {
    Optional<Alarm> open = alarms.openFor(alert.user(), alert.to().id());
    if (alert.active()) {
      AlarmEvent.Kind kind =
          open.filter(Alarm::isOutstandingAlert).isPresent()
              ? AlarmEvent.Kind.PRESSED_AGAIN
              : AlarmEvent.Kind.ALERT;
      raise(
          alert.user(),
          alert.to(),
          step(kind, alert.user(), alert.unverified()).withPosition(alert.position()),
          listener);
    } else {
      open.filter(alarm -> alarm.signal().active())
          .ifPresent(
              alarm ->
                  put(
                      alarm.after(step(AlarmEvent.Kind.ENDED, alert.by(), alert.unverified())),
                      listener));
    }
  }

  public void hear(ReceivedSds message, ClientListener listener) {
    Urgency urgency = message.sds().urgency();
    Target to = message.sds().to();
    if (alarms
        .openFor(message.from(), to.id())
        .filter(alarm -> alarm.signal().active() && alarm.urgency().compareTo(urgency) >= 0)
        .isEmpty()) {
      raise(
          message.from(),
          to,
          step(
                  urgency == Urgency.EMERGENCY
                      ? AlarmEvent.Kind.EMERGENCY_MESSAGE
                      : AlarmEvent.Kind.IMMINENT_PERIL_MESSAGE,
                  message.from(),
                  message.unverified())
              .withPosition(message.sds().position().orElse(null)),
          listener);
    }
  }

  public void put(Alarm alarm, ClientListener listener) {
    announcer.accept(listener, alarm);
    alarms.put(alarm);
    watchParking(alarm);
  }

  private void raise(McDataId user, Target to, AlarmEvent event, ClientListener listener) {
    Alarm.Origin origin =
        new Alarm.Origin(user, to.id(), to instanceof Target.ToGroup, names.apply(to.id()));
    put(
        alarms
            .openFor(user, to.id())
            .map(open -> open.after(event))
            .orElseGet(() -> Alarm.raised(UUID.randomUUID(), origin, event)),
        listener);
  }

  private void watchParking(Alarm alarm) {
    Instant until = alarm.handling().parkedUntil();
    if (until != null) {
      scheduler.after(
          Duration.between(scheduler.instant(), until),
          () ->
              callbacks.tell(
                  listener ->
                      find(alarm.id())
                          .filter(now -> until.equals(now.handling().parkedUntil()))
                          .ifPresent(
                              parked ->
                                  put(
                                      parked.after(
                                          step(AlarmEvent.Kind.PARKING_ENDED, null, false)),
                                      listener))));
    }
  }

  private AlarmEvent step(AlarmEvent.Kind kind, @Nullable McDataId by, boolean unverified) {
    AlarmEvent step = AlarmEvent.of(scheduler.instant(), kind, by, "");
    return unverified ? step.asUnverified() : step;
  }
}
