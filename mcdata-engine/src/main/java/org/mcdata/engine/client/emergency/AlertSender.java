package org.mcdata.engine.client.emergency;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.Emergencies;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Calls;
import org.mcdata.engine.client.core.Outbox;
import org.mcdata.engine.client.core.OwnEmergency;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.sds.MessageSender;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.model.field.UnitCriteria;
import org.mcdata.engine.net.sip.SipRequest;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.McDataInfo;

/** The red button and its cancellation. */
public final class AlertSender implements Emergencies {
  private static final String AUTOMATIC_TEXT = "Emergency";

  private final Calls calls;
  private final Outbox urgent;
  private final OwnEmergency own;
  private final Supplier<Optional<Profile>> profile;
  private final MessageSender messages;
  private int cancellations;

  public AlertSender(
      Calls calls, MessageSender messages, OwnEmergency own, Supplier<Optional<Profile>> profile) {
    this.calls = calls;
    this.messages = messages;
    this.own = own;
    this.profile = profile;
    urgent = messages.urgent();
  }

  @Override
  public CompletableFuture<Outcome> raiseAlert(@Nullable Target to, @Nullable Position position) {
    own.change(true);
    // The profile may not be known until the link is up, so the default is looked up late.
    Supplier<Optional<Target>> target =
        () ->
            Optional.ofNullable(to)
                .or(() -> profile.get().flatMap(Profile::defaultEmergencyTarget));
    return calls.onLoop(
        () ->
            press(
                    session ->
                        AlertRequests.message(
                            session,
                            McDataInfo.EMPTY.with(InfoField.ALERT, true),
                            target.get().orElse(null),
                            position))
                .thenApply(
                    outcome -> {
                      if (outcome instanceof Outcome.Accepted) {
                        target.get().ifPresent(called -> followUp(called, position));
                      }
                      return outcome;
                    }));
  }

  @Override
  public CompletableFuture<Outcome> raiseAdHocAlert(
      UnitCriteria criteria, @Nullable Position position) {
    own.change(true);
    McDataInfo info =
        McDataInfo.EMPTY
            .with(InfoField.ALERT, true)
            .with(InfoField.AD_HOC_ALERT, true)
            .with(InfoField.CRITERIA, criteria.toString());
    return calls.onLoop(
        () -> press(session -> AlertRequests.message(session, info, null, position)));
  }

  @Override
  public CompletableFuture<Outcome> cancelAlert(@Nullable Target to, boolean endGroupEmergency) {
    own.change(false);
    return send(
        AlertRequests.cancellation(null)
            .with(InfoField.EMERGENCY, endGroupEmergency ? false : null),
        to);
  }

  @Override
  public void leaveOwnEmergency() {
    own.change(false);
  }

  @Override
  public CompletableFuture<Outcome> endGroupState(McDataId group) {
    return send(AlertRequests.state(Urgency.NORMAL), new Target.ToGroup(group));
  }

  private CompletableFuture<Outcome> send(McDataInfo indications, @Nullable Target to) {
    return calls.onLoop(
        () -> {
          cancellations++;
          return urgent
              .add(session -> AlertRequests.message(session, indications, to, null))
              .whenComplete((outcome, failure) -> cancellations--);
        });
  }

  /** Overtakes the user's own emergency messages, but never a cancellation, which would undo it. */
  private CompletableFuture<Outcome> press(Function<Session, SipRequest> alert) {
    return cancellations == 0 ? urgent.addAhead(alert) : urgent.add(alert);
  }

  /**
   * The automatic emergency communication of annex A.3, unless the user has cancelled meanwhile.
   */
  private void followUp(Target to, @Nullable Position position) {
    if (profile.get().filter(Profile::automaticEmergency).isPresent()) {
      List<Payload> payloads =
          Stream.<Payload>concat(
                  Stream.of(new Payload.Text(AUTOMATIC_TEXT)),
                  Stream.ofNullable(position).map(Payload.Location::new))
              .toList();
      Sds sds = messages.compose(to, payloads);
      if (sds.urgency() == Urgency.EMERGENCY) {
        messages.send(sds);
      }
    }
  }
}
