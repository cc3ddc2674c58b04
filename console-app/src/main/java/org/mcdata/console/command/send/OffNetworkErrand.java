package org.mcdata.console.command.send;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.client.Directory;
import org.mcdata.console.command.terminal.StopSignal;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.Transfer;
import org.mcdata.engine.model.DeliveryState;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.model.Urgency;

/** Sends one thing with no server, and stays for as long as it takes to learn who has it. */
final class OffNetworkErrand implements ClientListener, AutoCloseable {
  /** For the reports on a group message, which nobody is obliged to send. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  private static final Duration TICK = Duration.ofMillis(100);

  private final Directory directory = new Directory();
  private final Duration patience;
  private final OffNetworkClient client;
  private final Map<McDataId, DeliveryState> reported = new ConcurrentSkipListMap<>();
  private final Set<McDataId> alerted = new ConcurrentSkipListSet<>();
  private final Profile profile;
  private final Runnable checkpoint;
  private volatile Reach reach = Reach.NOBODY;

  OffNetworkErrand(OffNetworkSettings settings, Duration patience) {
    this.patience = patience;
    profile = settings.profile();
    directory.profileChanged(profile);
    CompletableFuture<Void> stop = StopSignal.await();
    checkpoint =
        () -> {
          if (stop.isDone()) {
            throw new Problem(
                "It was interrupted, and it is not known who has it: ask them, or send it again.");
          }
        };
    client = OffNetworkClient.open(settings, this);
  }

  Directory directory() {
    return directory;
  }

  Sds compose(Target to, List<Payload> payloads, Urgency urgency) {
    return client.compose(to, payloads).marked(urgency).asking(DispositionRequest.DELIVERY);
  }

  /** Gives those who have reported that they have it. */
  List<McDataId> send(Sds message) {
    CompletableFuture<Outcome> outcome = client.send(message);
    requireSent(outcome, message.to());
    boolean toGroup = message.to() instanceof Target.ToGroup;
    await(toGroup ? LINGER : Duration.ZERO, () -> false);
    if ((!toGroup || message.isUrgent()) && !await(patience, () -> !reported.isEmpty())) {
      throw new Problem(
          "It was sent, but nobody has reported that it came: reach "
              + message.to().id().name()
              + " another way.");
    }
    return those(DeliveryState.DELIVERED, DeliveryState.READ);
  }

  /**
   * Serves the file until each recipient in reach has dealt with it, and gives those who have it.
   */
  List<McDataId> send(Sds offer, Path source) {
    Transfer transfer = client.files().send(offer, source);
    requireSent(transfer.outcome(), offer.to());
    await(LINGER, () -> false);
    for (long served = -1; served != transfer.bytesDone() && !isDealtWith(offer.to()); ) {
      served = transfer.bytesDone();
      await(patience, () -> isDealtWith(offer.to()));
    }
    if (those(DeliveryState.DOWNLOADED).isEmpty()) {
      throw new Problem(
          "Nobody has downloaded the file, and only a sender that is running can give it: send it again when they are ready.");
    }
    return those(DeliveryState.DOWNLOADED);
  }

  /** Repeats it until a dispatcher has it, or for as long as it may. Gives who has it. */
  Set<McDataId> alert(@Nullable Target to, boolean active, @Nullable Position position) {
    McDataId group = to == null ? null : to.id();
    CompletableFuture<Outcome> outcome =
        active ? client.raiseAlert(group, position) : client.cancelAlert(group);
    require(outcome.join());
    Set<McDataId> dispatchers =
        profile.users().stream()
            .filter(
                user ->
                    user.role().grants(Permission.HANDLE_ALARMS) && !user.equals(profile.self()))
            .map(Profile.Contact::id)
            .collect(Collectors.toSet());
    await(
        patience,
        () ->
            !alerted.isEmpty()
                && (dispatchers.isEmpty() || !Collections.disjoint(alerted, dispatchers)));
    if (alerted.isEmpty()) {
      throw new Problem(
          "No device confirmed it within "
              + patience.toSeconds()
              + " s: "
              + (active ? "repeat it, and call for help another way." : "repeat it."));
    }
    return alerted;
  }

  @Override
  public void reportsReceived(List<Report> reports) {
    reports.forEach(
        report ->
            reported.put(
                report.recipient(),
                reported
                    .getOrDefault(report.recipient(), DeliveryState.SENT)
                    .after(report.disposition())));
  }

  @Override
  public void alertReached(McDataId user) {
    alerted.add(user);
  }

  @Override
  public void reachChanged(Reach now) {
    reach = now;
  }

  @Override
  public void close() {
    client.close();
  }

  private void requireSent(CompletableFuture<Outcome> outcome, Target to) {
    if (!await(patience, outcome::isDone)) {
      throw new Problem(
          (to instanceof Target.ToGroup
                  ? "No member of " + to.id().name() + " came"
                  : to.id().name() + " did not come")
              + " into reach within "
              + patience.toSeconds()
              + " s, so nothing was sent: check the interface, or try again later.");
    }
    require(outcome.join());
  }

  private static void require(Outcome outcome) {
    if (outcome instanceof Outcome.Refused refused) {
      throw new Problem(
          "Nothing was sent because "
              + switch (refused.reason()) {
                case TOO_LARGE_OFF_NETWORK -> refused.detail() + ": send less.";
                case NOT_OFF_NETWORK ->
                    "only another user, or a group with an offNetworkAddress, can be reached off-network, and only a group alerted: check the site file.";
                case CONTRADICTORY_PRIORITY ->
                    "imminent peril is for groups only: use --emergency for a user.";
                default ->
                    "the site file does not allow it ("
                        + refused.detail()
                        + "): ask the administrator.";
              });
    }
  }

  /** One who has begun is waited for, even while they are out of reach. */
  private boolean isDealtWith(Target to) {
    List<McDataId> members =
        directory.groups().stream()
            .filter(group -> group.id().equals(to.id()))
            .map(Profile.GroupView::members)
            .findFirst()
            .orElse(List.of(to.id()));
    List<McDataId> done =
        those(DeliveryState.DOWNLOADED, DeliveryState.REJECTED, DeliveryState.DEFERRED);
    return those(DeliveryState.ACCEPTED).isEmpty()
        && members.stream().filter(reach.users()::contains).allMatch(done::contains);
  }

  private List<McDataId> those(DeliveryState... states) {
    return reported.keySet().stream()
        .filter(user -> List.of(states).contains(reported.get(user)))
        .toList();
  }

  private boolean await(Duration longest, BooleanSupplier condition) {
    long deadline = System.nanoTime() + longest.toNanos();
    while (!condition.getAsBoolean() && System.nanoTime() - deadline < 0) {
      checkpoint.run();
      LockSupport.parkNanos(TICK.toNanos());
    }
    return condition.getAsBoolean();
  }
}
