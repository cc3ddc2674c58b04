package org.mcdata.engine.client.location;

import java.time.Duration;
import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.core.Session;
import org.mcdata.engine.client.core.SessionListener;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.sip.Service;
import org.mcdata.engine.wire.Body;
import org.mcdata.engine.wire.xml.LocationDocument;

/**
 * Reports the latest fix when the server's configuration says so. Use it only on the client's loop.
 */
public final class PositionReporter implements SessionListener {
  private static final Duration LOOK = Duration.ofSeconds(1);

  private final Scheduler scheduler;
  private final BooleanSupplier inEmergency;
  private LocationDocument.Configuration wanted = LocationDocument.Configuration.NEVER;
  private Scheduler.Timer next = Scheduler.Timer.NONE;
  private @Nullable Session session;
  private @Nullable Fix latest;
  private @Nullable Position reported;
  private Instant reportedAt = Instant.EPOCH;
  private boolean unanswered;

  public PositionReporter(Scheduler scheduler, BooleanSupplier inEmergency) {
    this.scheduler = scheduler;
    this.inEmergency = inEmergency;
  }

  @Override
  public void up(Session established) {
    session = established;
    look();
  }

  @Override
  public void down() {
    session = null;
    wanted = LocationDocument.Configuration.NEVER;
    next.cancel();
  }

  void configure(LocationDocument.Configuration configuration) {
    wanted = configuration;
    reported = null;
    look();
  }

  void update(Fix fix) {
    if (latest == null || !fix.at().isBefore(latest.at())) {
      latest = fix;
      look();
    }
  }

  /** A fix goes with its own time, however old, so that nobody takes it for a new one. */
  void report(Session on, @Nullable String answers) {
    Fix fix = latest;
    if (fix != null) {
      reported = fix.position();
      reportedAt = scheduler.instant();
      unanswered = true;
      on.send(
              on.request("MESSAGE", Service.BASE)
                  .with(
                      Body.of(
                          new LocationDocument.Report(
                                  fix.position(), fix.at(), inEmergency.getAsBoolean(), answers)
                              .toPart())))
          .thenRun(() -> unanswered = false);
    }
  }

  private void look() {
    next.cancel();
    if (session == null || latest == null || wanted.equals(LocationDocument.Configuration.NEVER)) {
      return;
    }
    Duration since = Duration.between(reportedAt, scheduler.instant());
    Duration period =
        inEmergency.getAsBoolean() && !wanted.emergencyPeriod().isZero()
            ? wanted.emergencyPeriod()
            : wanted.period();
    boolean moved =
        reported != null
            && wanted.metres() > 0
            && reported.metresTo(latest.position()) >= wanted.metres()
            && since.compareTo(LOOK) >= 0;
    if (!unanswered
        && (reported == null
            || moved
            || (!period.isZero() && since.abs().compareTo(period) >= 0))) {
      report(session, null);
    }
    next = scheduler.after(LOOK, this::look);
  }
}
