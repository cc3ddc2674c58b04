package org.mcdata.engine.server.ipcon;

import java.time.Duration;
import java.util.Optional;
import org.mcdata.engine.model.Communication;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.call.Call;
import org.mcdata.engine.net.sip.Reason;
import org.mcdata.engine.server.media.Conference;
import org.mcdata.engine.server.media.MediaPlane;
import org.mcdata.engine.server.site.User;
import org.mcdata.engine.server.transmission.Demand;
import org.mcdata.engine.wire.xml.RequestType;

/** What every IP link has: its place in the Live view, and a meter that runs while it does. */
abstract class Linkage extends Conference {
  static final Duration METERING = Duration.ofMillis(100);
  static final String WITHDRAWN = "no longer allowed";

  final IpRules rules;
  private Scheduler.Timer meter = Scheduler.Timer.NONE;

  Linkage(MediaPlane plane, Opening opening, IpRules rules) {
    super(
        plane,
        opening,
        RequestType.IP,
        new Demand(
            opening.id(),
            Communication.Kind.IP_LINK,
            opening.envelope().sender(),
            Optional.of(opening.audience().to()),
            null,
            "",
            -1));
    this.rules = rules;
  }

  /** Counts that much more time, and whatever has passed in it. It may end the link. */
  abstract void meter(Duration time);

  /** Frees what the rules thread does not own, when the server stops. */
  void abandon() {}

  final void keepMetering() {
    meter =
        plane
            .core()
            .scheduler()
            .after(
                METERING,
                () -> {
                  keepMetering();
                  meter(METERING);
                });
  }

  /** Ends it if that user is at a limit, and says whether it did. */
  final boolean releaseAtLimit(User user) {
    Optional<Communication.Cause> limit = rules.use().limitReached(user);
    limit.ifPresent(
        cause ->
            plane
                .transmissions()
                .release(transmission(), cause, null, DailyUse.reason(cause, user)));
    return limit.isPresent();
  }

  /** A gateway calls again after a failure, and so after all but a release that someone meant. */
  @Override
  protected final Reason reasonFor(Communication.Ending release) {
    return release.cause() == Communication.Cause.RELEASED
        ? Reason.saying(release.reason())
        : forNow(release.reason());
  }

  static Reason forNow(String text) {
    return new Reason(Reason.FAILED.cause(), text);
  }

  @Override
  protected final Optional<Duration> maxSilence() {
    return Optional.empty();
  }

  @Override
  protected final void onOriginatorLeft(Call.End end) {
    endAs(end);
  }

  @Override
  protected void onEnded(Communication.Ending ending) {
    meter.cancel();
  }

  /** A user's own words are not passed on, since a gateway takes any for a release. */
  final void endAs(Call.End end) {
    finish(
        end.isBreak() ? Communication.Cause.BROKEN : Communication.Cause.FINISHED,
        end.isBreak() ? Reason.FAILED : Reason.NONE);
  }
}
