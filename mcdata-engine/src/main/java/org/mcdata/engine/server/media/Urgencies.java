package org.mcdata.engine.server.media;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Refusal;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Headers;
import org.mcdata.engine.net.sip.Refused;
import org.mcdata.engine.net.sip.SipResponse;
import org.mcdata.engine.server.emergency.EmergencyRules;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.Indications;
import org.mcdata.engine.wire.xml.InfoField;
import org.mcdata.engine.wire.xml.LocationReport;
import org.mcdata.engine.wire.xml.McDataInfo;

/**
 * Emergency and imminent peril in one conference (TS 23.282 7.4.2.8 to 7.4.2.12, 7.5.2.11 to
 * 7.5.2.15).
 */
final class Urgencies {
  private final MediaPlane plane;
  private final Conference conference;

  Urgencies(MediaPlane plane, Conference conference) {
    this.plane = plane;
    this.conference = conference;
  }

  /** For an invitation. */
  McDataInfo marking(McDataInfo info) {
    Urgency marked = conference.transmission().marked();
    boolean alert = !conference.isAnswered() && conference.opening.envelope().marks().raisesAlert();
    return Indications.marking(info, marked, alert);
  }

  Headers resourcePriority() {
    Map<Urgency, String> values = plane.core().site().service().control().resourcePriorities();
    return Headers.NONE.plus(
        "Resource-Priority", requireNonNull(values.get(conference.transmission().urgency())));
  }

  /** A leg has asked for these marks, and they have been granted. */
  void entered(Leg leg, Indications marks) {
    leg.marked = max(leg.marked, marks.rank());
    leg.told = max(leg.told, marks.rank());
    if (marks.rank().compareTo(conference.transmission().marked()) > 0) {
      conference.transmission().mark(marks.rank());
      tellAll(marks.rank(), leg.user(), marks.raisesAlert());
    }
  }

  /** Accepts a leg's request, once what its marks changed is on disk. */
  void answer(Leg leg, Indications granted, boolean whole) {
    if (!granted.isUrgent()) {
      leg.accept(SipResponse.OK);
      return;
    }
    plane.core().commits().urgent().write(() -> {}, () -> leg.accept(success(leg, granted, whole)));
  }

  /** A re-INVITE, which without indications is only a refresh. */
  CompletableFuture<SipResponse> change(Leg leg, Body body) {
    McDataInfo info = McDataInfo.in(body);
    Indications asked = Indications.in(info);
    if (!asked.anyPresent()) {
      return CompletableFuture.completedFuture(SipResponse.OK);
    }
    User user = leg.device().user();
    Target to = conference.targetOf(leg);
    Indications granted = plane.emergency().grantable(user, Optional.of(to.id()), asked);
    Position position = LocationReport.in(body).orElse(null);
    Supplier<SipResponse> answer;
    try {
      if (asked.isUrgent()) {
        upgrade(leg, to, granted, position);
      } else {
        cancel(leg, to, asked, info.get(InfoField.ORIGINATED_BY).orElse(user.id()));
      }
      answer = () -> success(leg, granted, granted.equals(asked));
    } catch (Refused refusal) {
      plane.emergency().salvageAlert(leg.device(), to.id(), granted, position);
      answer =
          () ->
              plane
                  .emergency()
                  .withTrueState(refusal.response(), user, user.id(), Optional.of(to.id()));
    }
    return CompletableFuture.supplyAsync(
        answer, stored -> plane.core().commits().urgent().write(() -> {}, stored));
  }

  void stateChanged(EmergencyRules.StateChange change) {
    if (change.group().equals(conference.to().id())) {
      if (change.urgency() == Urgency.NORMAL) {
        clear();
      }
      tellAll(change.urgency(), change.by(), false);
    }
  }

  private void upgrade(Leg leg, Target to, Indications marks, @Nullable Position position) {
    plane.emergency().check(leg.device().user(), to, marks);
    entered(leg, marks);
    plane.emergency().onCall(leg.device(), to, marks, position);
  }

  private void cancel(Leg leg, Target to, Indications asked, McDataId alerting) {
    boolean endsOwn = to instanceof Target.ToUser && asked.ends(Urgency.EMERGENCY);
    Refused.unless(
        !endsOwn
            || conference
                .legs()
                .allMatch(
                    other -> other.marked == Urgency.NORMAL || other.user().equals(leg.user())),
        Refusal.MAY_NOT_END_STATE);
    Urgency before = leg.told;
    // Its own answer tells this device, so it needs no re-INVITE.
    leg.told = asked.ends(before) ? Urgency.NORMAL : before;
    try {
      plane.alerts().cancel(leg.device(), to, asked, alerting, true);
    } catch (Refused refusal) {
      leg.told = before;
      throw refusal;
    }
    if (endsOwn) {
      clear();
      tellAll(Urgency.NORMAL, leg.user(), false);
    }
  }

  /** What was granted only in part is followed by the true state (TS 24.282 6.3.7). */
  private SipResponse success(Leg leg, Indications granted, boolean whole) {
    if (whole && (!granted.isUrgent() || granted.rank() == conference.transmission().urgency())) {
      return SipResponse.OK;
    }
    User user = leg.device().user();
    Body state =
        plane
            .emergency()
            .withTrueState(
                SipResponse.OK, user, user.id(), Optional.of(conference.targetOf(leg).id()))
            .body();
    plane
        .core()
        .scheduler()
        .after(
            Duration.ofMillis(100), () -> leg.call().info(Call.INFO_PACKAGE, Headers.NONE, state));
    return SipResponse.of(200, SipResponse.GRANTED_IN_PART);
  }

  private void clear() {
    conference.transmission().mark(Urgency.NORMAL);
    conference.legs().forEach(leg -> leg.marked = Urgency.NORMAL);
  }

  private void tellAll(Urgency now, McDataId by, boolean alert) {
    McDataInfo from =
        McDataInfo.EMPTY
            .with(InfoField.CALLING_USER, by)
            .with(
                InfoField.CALLING_GROUP,
                conference.to() instanceof Target.ToGroup group ? group.id() : null);
    conference
        .legs()
        .filter(
            leg ->
                leg.hasJoined()
                    && (now == Urgency.NORMAL ? leg.told != now : leg.told.compareTo(now) < 0))
        .forEach(
            leg -> {
              McDataInfo info =
                  now == Urgency.NORMAL
                      ? from.with(Indications.fieldFor(leg.told), false)
                      : Indications.marking(from, now, alert);
              leg.told = now;
              leg.call().change(resourcePriority(), info.with(InfoField.REQUEST_URI, leg.user()));
            });
  }

  private static Urgency max(Urgency one, Urgency other) {
    return one.compareTo(other) >= 0 ? one : other;
  }
}
