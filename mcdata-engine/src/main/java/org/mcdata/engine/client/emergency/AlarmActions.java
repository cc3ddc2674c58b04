package org.mcdata.engine.client.emergency;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.AlarmDesk;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.Outcomes;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.sds.SdsRequests;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.AlarmEvent;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.wire.api.Declaration;
import org.mcdata.engine.wire.api.StateChange;

/**
 * A dispatcher's actions: over the API if the server has it, and otherwise as far as SIP allows.
 */
public final class AlarmActions implements AlarmDesk {

  private final Scheduler scheduler;
  private final Calls calls;
  private final Callbacks callbacks;
  private final Outbox urgent;
  private final LocalAlarms local;
  private final AlarmKeeper served;

  public AlarmActions(
      Scheduler scheduler,
      Calls calls,
      Callbacks callbacks,
      Outbox urgent,
      LocalAlarms local,
      AlarmKeeper served) {
    this.served = served;
    this.scheduler = scheduler;
    this.calls = calls;
    this.callbacks = callbacks;
    this.urgent = urgent;
    this.local = local;
  }

  @Override
  public CompletableFuture<Outcome> act(UUID alarm, AlarmAction action) {
    return calls.whileUp(
        session ->
            served.serverHoldsAlarms()
                ? Outcomes.post(session, "/api/v1/alarms/" + alarm + "/actions", action)
                : actLocally(session, alarm, action));
  }

  @Override
  public CompletableFuture<Outcome> declare(
      McDataId user, McDataId group, String reason, @Nullable Position position) {
    Declaration declaration = new Declaration(user, group, reason, position);
    return calls.whileUp(
        session ->
            session.hasControlRoom()
                ? Outcomes.post(session, "/api/v1/alarms", declaration)
                : refused(Refusal.NOT_PERMITTED));
  }

  @Override
  public CompletableFuture<Outcome> setGroupState(McDataId group, Urgency urgency, String reason) {
    StateChange change = new StateChange(urgency, reason);
    return calls.whileUp(
        session ->
            session.hasControlRoom()
                ? Outcomes.post(
                    session,
                    "/api/v1/group-states/" + URLEncoder.encode(group.uri(), UTF_8),
                    change)
                : urgent.add(
                    on ->
                        AlertRequests.message(
                            on, AlertRequests.state(urgency), new Target.ToGroup(group), null)));
  }

  /** What a crew is told where no server words it. */
  public static Sds seenBy(String dispatcher, McDataId crew, Instant now) {
    return Sds.of(
        new Target.ToUser(crew),
        now,
        List.of(new Payload.Text(dispatcher + " has seen your call for help.")));
  }

  private CompletableFuture<Outcome> actLocally(Session session, UUID id, AlarmAction action) {
    McDataId self = session.user();
    return CompletableFuture.supplyAsync(() -> local.find(id), callbacks)
        .thenComposeAsync(
            found -> {
              Optional<Refusal> objection =
                  found.isEmpty()
                      ? Optional.of(Refusal.UNKNOWN_ALARM)
                      : found.get().objectionTo(action.kind(), self);
              if (objection.isPresent() || action.kind() == AlarmAction.Kind.HAND_OVER) {
                return refused(objection.orElse(Refusal.NOT_AT_A_CONSOLE));
              }
              // In our own control room this user is no dispatcher, and must not speak for one.
              return (session.hasControlRoom() && action.kind() != AlarmAction.Kind.END
                      ? CompletableFuture.completedFuture(Outcomes.ACCEPTED)
                      : tellRadios(self, found.orElseThrow(), action))
                  .thenApply(
                      outcome -> {
                        if (outcome.equals(Outcomes.ACCEPTED)) {
                          AlarmEvent step = action.asEvent(self, scheduler.instant());
                          callbacks.tell(
                              listener ->
                                  local
                                      .find(id)
                                      .ifPresent(now -> local.put(now.after(step), listener)));
                        }
                        return outcome;
                      });
            },
            scheduler);
  }

  /**
   * A failure to tell the crew does not undo an acknowledgement, but a refused cancellation does
   * count.
   */
  private CompletableFuture<Outcome> tellRadios(McDataId self, Alarm alarm, AlarmAction action) {
    Alarm.Origin origin = alarm.origin();
    if (action.kind() == AlarmAction.Kind.ACKNOWLEDGE && alarm.isUnacknowledged()) {
      Sds seen = seenBy(self.name(), origin.user(), scheduler.instant());
      urgent.add(session -> SdsRequests.message(session, seen));
    } else if (alarm.isOutstandingAlert()
        && (action.kind() == AlarmAction.Kind.END || action.kind() == AlarmAction.Kind.CLOSE)) {
      return urgent.add(
          session ->
              AlertRequests.message(
                  session, AlertRequests.cancellation(origin.user()), origin.to(), null));
    }
    return CompletableFuture.completedFuture(Outcomes.ACCEPTED);
  }

  private static CompletableFuture<Outcome> refused(Refusal reason) {
    return CompletableFuture.completedFuture(Outcomes.refused(reason));
  }
}
