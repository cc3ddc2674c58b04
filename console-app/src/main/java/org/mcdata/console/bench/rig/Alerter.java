package org.mcdata.console.bench.rig;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.AlarmAction;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Resolution;

/** A crew that calls for help, and a dispatcher with no window who closes each alarm. */
public final class Alerter {
  private static final long PATIENCE_SECONDS = 60;

  private final McDataClient crew;
  private final McDataClient desk;
  private volatile CompletableFuture<Alarm> heard = new CompletableFuture<>();
  private volatile @Nullable UUID latest;
  private CompletableFuture<Outcome> raised = new CompletableFuture<>();

  /** Returns once both are signed in. */
  public Alerter(URI server, String password) {
    crew =
        McDataClient.connect(
            ClientSettings.of(server, BenchSite.CREW, password).withoutDirectory(),
            new ClientListener() {});
    desk =
        McDataClient.connect(
            ClientSettings.of(server, BenchSite.DESK, password).withEvents(),
            new ClientListener() {
              @Override
              public void alarmsChanged(List<Alarm> alarms, boolean complete) {
                alarms.stream()
                    .filter(
                        alarm ->
                            alarm.isUnacknowledged()
                                && alarm
                                    .origin()
                                    .user()
                                    .equals(BenchSite.toUser(BenchSite.CREW).id()))
                    .forEach(
                        alarm -> {
                          latest = alarm.id();
                          heard.complete(alarm);
                        });
              }
            });
    CompletableFuture.allOf(crew.ready(), desk.ready()).join();
  }

  /** Shows that a crew can sign in and be heard, or ends the run. */
  public static void raiseOne(Rig rig, ServerProcess server) {
    Alerter alerter = new Alerter(server.url(), server.password());
    rig.result("An alert", Duration.ofSeconds(PATIENCE_SECONDS), alerter.raise());
    alerter.close();
    alerter.signOut();
  }

  /** Completes when the dispatcher's client has the alarm. */
  public CompletableFuture<Alarm> raise() {
    heard = new CompletableFuture<>();
    raised = crew.emergencies().raiseAlert(null, null);
    return heard;
  }

  /** Blocks until the alarm is closed, so that the next alert is a new one. */
  public void close() {
    require(raised);
    heard.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    UUID alarm = acknowledgeLatest();
    require(crew.emergencies().cancelAlert(null, false));
    require(desk.alarms().act(alarm, AlarmAction.close(Resolution.TEST, "Measured")));
  }

  public void signOut() {
    crew.close();
    desk.close();
  }

  /** A server that died before it had stored the alarm makes a new one from the radio's repeat. */
  private UUID acknowledgeLatest() {
    for (long second = 0; second < PATIENCE_SECONDS; second++) {
      UUID alarm = requireNonNull(latest);
      if (desk.alarms()
          .act(alarm, AlarmAction.acknowledge())
          .handle((outcome, linkDown) -> outcome instanceof Outcome.Accepted)
          .join()) {
        return alarm;
      }
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
    throw new Problem("An alarm could not be acknowledged: report this.");
  }

  private static void require(CompletableFuture<Outcome> step) {
    if (step.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join()
        instanceof Outcome.Refused refused) {
      throw new Problem(
          "The server refused a step of an alarm (" + refused.detail() + "): report this.");
    }
  }
}
