package org.mcdata.engine.server.release;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.ReleaseAction;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.core.Core;
import org.mcdata.engine.server.journal.JournalEntry;
import org.mcdata.engine.server.site.ControlConfig;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Transmission;
import org.mcdata.engine.server.transmission.Transmissions;
import org.mcdata.engine.wire.binary.ReleaseStep;

/**
 * The course of a release, the same for every kind of communication. Steps are taken one at a time
 * on the rules thread, so of two answers, or of an answer and its deadline, only the first counts.
 */
public final class Releases {
  private static final Duration SWEEP = Duration.ofSeconds(1);
  private static final String TIME_LIMIT = "time limit expiry";
  private static final String VOLUME_LIMIT = "data volume limit";

  private final Core core;
  private final Transmissions transmissions;

  public Releases(Core core, Transmissions transmissions) {
    this.core = core;
    this.transmissions = transmissions;
    core.scheduler().every(SWEEP, () -> transmissions.all().forEach(this::checkLimits));
  }

  public void checkLimits(Transmission transmission) {
    transmission
        .limitPassed(core.now())
        .ifPresent(
            cause -> {
              String reason = cause == Communication.Cause.TIME_LIMIT ? TIME_LIMIT : VOLUME_LIMIT;
              if (control().warnsFirst() && transmission.isWarnable()) {
                warn(transmission, null, reason, true);
              } else {
                transmissions.release(transmission, cause, null, reason);
              }
            });
  }

  /** Whether passing a limit is sure to end a communication. */
  public boolean neverExtends() {
    return !control().warnsFirst() || control().policy() == ControlConfig.Policy.REJECT;
  }

  public boolean mayTake(Transmission transmission, User user, ReleaseStep step) {
    User originator = transmission.demand().originator();
    boolean own = originator.id().equals(user.id());
    return switch (step) {
      case INTENT -> user.mayRelease(originator);
      case RELEASE, TERMINATE -> own || user.mayRelease(originator);
      case EXTENSION_REQUEST -> own;
      case GRANTED, REFUSED ->
          user.may(Permission.DECIDE_EXTENSIONS)
              || transmission
                  .warning()
                  .filter(warning -> user.id().equals(warning.by()))
                  .isPresent();
      case TERMINATED, NOT_TERMINATED, STOPPED -> false;
    };
  }

  /** Over SIP a step is answered at once, and one that has come too late does nothing. */
  public SipResponse takeSoon(
      Transmission transmission,
      User user,
      ReleaseStep step,
      boolean asksRemaining,
      String reason) {
    Refused.unless(mayTake(transmission, user, step), Refusal.NOT_PERMITTED);
    String stated = reason.isEmpty() ? "released by " + user.displayName() : reason;
    core.scheduler().execute(() -> take(transmission, user, step, asksRemaining, stated));
    return SipResponse.OK;
  }

  /** The originator's answer to the query in a warning. */
  public void noteRemaining(Transmission transmission, User from, String text) {
    Refused.unless(
        mayTake(transmission, from, ReleaseStep.EXTENSION_REQUEST), Refusal.NOT_PERMITTED);
    String brief = text.substring(0, Math.min(text.length(), ReleaseAction.MAX_REASON));
    transmission
        .warning()
        .ifPresent(
            warning -> {
              transmission.restate(restated(warning, warning.deadline(), brief));
              deciders(transmission, warning)
                  .forEach(user -> transmission.carrying().tellRemaining(user, brief));
            });
  }

  /** The caller has checked {@link #mayTake}. Gives what stood in the way, if anything did. */
  Optional<Refusal> take(
      Transmission transmission,
      User user,
      ReleaseStep step,
      boolean asksRemaining,
      String reason) {
    Optional<Refusal> objection = objectionTo(transmission, step);
    if (objection.isEmpty()) {
      switch (step) {
        case INTENT -> warn(transmission, user.id(), reason, asksRemaining);
        case EXTENSION_REQUEST ->
            requestExtension(transmission, transmission.warning().orElseThrow());
        case GRANTED, REFUSED -> decide(transmission, step == ReleaseStep.GRANTED, user.id(), "");
        default ->
            transmissions.release(transmission, Communication.Cause.RELEASED, user.id(), reason);
      }
    }
    return objection;
  }

  private static Optional<Refusal> objectionTo(Transmission transmission, ReleaseStep step) {
    Communication.Phase phase = transmission.phase();
    if (transmission.isEnded()) {
      return Optional.of(Refusal.COMMUNICATION_ENDED);
    }
    return Optional.ofNullable(
        switch (step) {
          case INTENT ->
              !transmission.isWarnable()
                  ? Refusal.CANNOT_BE_WARNED
                  : phase == Communication.Phase.ACTIVE ? null : Refusal.ALREADY_WARNED;
          case EXTENSION_REQUEST ->
              phase == Communication.Phase.WARNED ? null : Refusal.NO_EXTENSION_PENDING;
          case GRANTED, REFUSED ->
              phase == Communication.Phase.EXTENSION_ASKED ? null : Refusal.NO_EXTENSION_PENDING;
          default -> null;
        });
  }

  /** TDC3 starts again when the originator has the warning, which on a slow link is later. */
  private void warn(
      Transmission transmission, @Nullable McDataId by, String reason, boolean asksRemaining) {
    int round = transmission.nextRound();
    transmissions.journal(transmission, by, JournalEntry.Action.RELEASE_WARNED, reason);
    awaitRequest(
        transmission,
        new Communication.Warning(round, by, reason, core.now(), "", control().grantsByDefault()));
    tellOriginator(transmission, ReleaseStep.INTENT, asksRemaining, reason)
        .thenRun(
            () ->
                transmission
                    .warning()
                    .filter(
                        warning ->
                            warning.round() == round
                                && transmission.phase() == Communication.Phase.WARNED)
                    .ifPresent(warning -> awaitRequest(transmission, warning)));
  }

  private void awaitRequest(Transmission transmission, Communication.Warning warning) {
    await(
        transmission,
        Communication.Phase.WARNED,
        warning,
        control().extensionWait(),
        () -> carryOut(transmission, warning, warning.by()));
  }

  private void requestExtension(Transmission transmission, Communication.Warning warning) {
    transmissions.journal(
        transmission,
        transmission.demand().originator().id(),
        JournalEntry.Action.EXTENSION_ASKED,
        warning.remaining());
    if (warning.by() == null && control().policy() != ControlConfig.Policy.ASK) {
      decide(
          transmission,
          control().policy() == ControlConfig.Policy.ACCEPT,
          null,
          "the server's policy");
      return;
    }
    await(
        transmission,
        Communication.Phase.EXTENSION_ASKED,
        warning,
        control().decisionWait(),
        () -> decide(transmission, control().grantsByDefault(), null, "nobody decided in time"));
    deciders(transmission, warning)
        .forEach(
            user -> transmission.carrying().tell(user, ReleaseStep.EXTENSION_REQUEST, false, ""));
  }

  private void decide(
      Transmission transmission, boolean granted, @Nullable McDataId by, String why) {
    Communication.Warning warning = transmission.warning().orElseThrow();
    transmissions.journal(
        transmission,
        by,
        granted ? JournalEntry.Action.EXTENSION_GRANTED : JournalEntry.Action.EXTENSION_REFUSED,
        why);
    transmission.decided(
        new Communication.Decision(warning.round(), granted, by, core.now()), control());
    tellOriginator(transmission, granted ? ReleaseStep.GRANTED : ReleaseStep.REFUSED, false, "");
    if (!granted) {
      carryOut(transmission, warning, by == null ? warning.by() : by);
    }
  }

  private void carryOut(
      Transmission transmission, Communication.Warning warning, @Nullable McDataId by) {
    Communication.Cause limit =
        warning.reason().equals(TIME_LIMIT)
            ? Communication.Cause.TIME_LIMIT
            : Communication.Cause.VOLUME_LIMIT;
    transmissions.release(
        transmission,
        warning.by() == null ? limit : Communication.Cause.RELEASED,
        by,
        warning.reason());
  }

  private void await(
      Transmission transmission,
      Communication.Phase phase,
      Communication.Warning warning,
      Duration wait,
      Runnable otherwise) {
    transmission.enter(
        phase,
        restated(warning, core.now().plus(wait), warning.remaining()),
        core.scheduler().after(wait, otherwise));
  }

  /** Those who are asked over SIP. Consoles see the request whether or not they take part. */
  private List<McDataId> deciders(Transmission transmission, Communication.Warning warning) {
    return warning.by() != null
        ? List.of(warning.by())
        : transmission.carrying().participants().stream()
            .filter(id -> !id.equals(transmission.demand().originator().id()))
            .filter(
                id ->
                    core.site()
                        .user(id)
                        .filter(user -> user.may(Permission.DECIDE_EXTENSIONS))
                        .isPresent())
            .toList();
  }

  private static CompletableFuture<?> tellOriginator(
      Transmission transmission, ReleaseStep step, boolean asksRemaining, String reason) {
    return transmission
        .carrying()
        .tell(transmission.demand().originator().id(), step, asksRemaining, reason);
  }

  private static Communication.Warning restated(
      Communication.Warning warning, Instant deadline, String remaining) {
    return new Communication.Warning(
        warning.round(),
        warning.by(),
        warning.reason(),
        deadline,
        remaining,
        warning.grantedByDefault());
  }

  private ControlConfig control() {
    return core.site().service().control();
  }
}
