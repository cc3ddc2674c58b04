package org.mcdata.engine.client.offnetwork;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.FileTransfers;
import org.mcdata.engine.client.OffNetworkClient;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.Outcome;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.client.emergency.AlarmActions;
import org.mcdata.engine.model.Alarm;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.DispositionRequest;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Permission;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.Loop;
import org.mcdata.engine.net.Scheduler;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.udp.Medium;
import org.mcdata.engine.net.udp.MulticastMedium;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.OffNetworkAlert;
import org.mcdata.engine.wire.binary.OffNetworkNotification;
import org.mcdata.engine.wire.binary.OffNetworkSds;
import org.mcdata.engine.wire.binary.PeerMessage;

/** Builds an off-network device's parts, and hands each call and each datagram to its own. */
public final class Station implements OffNetworkClient {
  /** Apart from the clients' loops, so that a flood here delays nothing of a server's. */
  private static final Loop LOOP = Loop.named("mcdata-off-network");

  private static final Duration TELL_REACH = Duration.ofMillis(500);
  private static final long CLOSE_MILLIS = 1_800;

  private final Host host;
  private final Air air;
  private final Neighbours neighbours;
  private final Departures departures;
  private final Arrivals arrivals;
  private final OwnAlert ownAlert;
  private final HeardAlerts alerts;
  private final FileShelf shelf;
  private final PeerFiles files;
  private final Doorway doorway;
  private final boolean receives;
  private Reach told = Reach.NOBODY;

  Station(OffNetworkSettings settings, Host host, Scheduler scheduler, Disk disk, Medium medium) {
    this.host = host;
    receives = settings.receives();
    air = new Air(scheduler, new Rules(settings.profile()), host.callbacks(), medium);
    neighbours = new Neighbours(air, receives);
    departures = new Departures(air, neighbours, settings.sent());
    arrivals = new Arrivals(air, neighbours, departures, this::deliver);
    ownAlert = new OwnAlert(air, host.emergency());
    alerts = new HeardAlerts(air, neighbours, this::deliver);
    shelf = new FileShelf(air, disk, neighbours, departures);
    files = new PeerFiles(air, disk, neighbours, shelf, this::sending);
    doorway = new Doorway(air);
  }

  public static OffNetworkClient alone(OffNetworkSettings settings, ClientListener listener) {
    return open(
        settings, Host.alone(LOOP, settings.profile(), new Callbacks(listener)), opened -> {});
  }

  /** {@code first} is given the station before it hears anything. */
  static Station open(OffNetworkSettings settings, Host host, Consumer<Station> first) {
    Rules rules = new Rules(settings.profile());
    if (!rules.may(Permission.OFF_NETWORK)) {
      throw new Problem("This user may not work off-network: ask the administrator.");
    }
    Set<InetSocketAddress> groups = new HashSet<>(Neighbours.discoveryAddresses(rules));
    groups.addAll(rules.groupAddresses());
    CompletableFuture<Station> built = new CompletableFuture<>();
    Medium medium =
        MulticastMedium.open(
            LOOP,
            settings.networkInterface(),
            groups,
            settings.receives() ? OptionalInt.of(Air.PORT) : OptionalInt.empty(),
            (datagram, from) ->
                Optional.ofNullable(built.getNow(null))
                    .ifPresent(station -> station.receive(datagram, from)));
    Station station = new Station(settings, host, LOOP, Disk.beside(LOOP), medium);
    first.accept(station);
    LOOP.execute(
        () -> {
          station.start();
          built.complete(station);
        });
    return station;
  }

  void start() {
    neighbours.start();
    departures.start();
    shelf.start();
    air.every(TELL_REACH, this::tellReach);
  }

  void receive(Bytes octets, InetSocketAddress from) {
    Datagram datagram = doorway.read(octets, from).orElse(null);
    if (datagram instanceof OffNetworkSds message) {
      onMessage(message.sender(), message.sds(), from);
    } else if (datagram instanceof OffNetworkNotification notification) {
      departures.onNotification(notification.said(), from);
    } else if (datagram instanceof OffNetworkAlert alert) {
      onAlert(alert, from);
    } else if (datagram instanceof PeerMessage own) {
      onPeerMessage(own, from);
    }
  }

  Rules rules() {
    return air.rules;
  }

  /** Tells the crew that this user has seen its alarm. */
  void acknowledge(Alarm alarm) {
    Sds seen =
        AlarmActions.seenBy(
            air.rules.profile().self().displayName(), alarm.origin().user(), air.now());
    air.scheduler.execute(() -> departures.send(seen.asking(DispositionRequest.DELIVERY)));
  }

  /** Cancels its alert for everyone. */
  void end(Alarm alarm) {
    Alarm.Origin origin = alarm.origin();
    if (alarm.isOutstandingAlert() && air.rules.may(Permission.CANCEL_ANY_ALERT)) {
      air.scheduler.execute(
          () -> {
            alerts.ended(origin.user(), origin.target());
            ownAlert.cancelFor(origin.user(), origin.target());
          });
    }
  }

  @Override
  public Sds compose(Target to, List<Payload> payloads) {
    return host.emergency().mark(host.conversations().compose(to, payloads));
  }

  @Override
  public CompletableFuture<Outcome> send(Sds given) {
    if (given.file().isPresent()) {
      throw new IllegalArgumentException("a file is sent by files(), which needs its path");
    }
    Sds sds = sending(given);
    return air.call(
        () -> {
          if (sds.alert()) {
            ownAlert.raise(
                sds.to() instanceof Target.ToGroup ? sds.to().id() : null,
                sds.position().orElse(null));
          }
          return departures.send(sds);
        });
  }

  @Override
  public CompletableFuture<Outcome> markRead(ReceivedSds message) {
    return air.call(() -> arrivals.read(message));
  }

  @Override
  public CompletableFuture<Outcome> raiseAlert(
      @Nullable McDataId group, @Nullable Position position) {
    return air.call(() -> ownAlert.raise(group, position));
  }

  @Override
  public CompletableFuture<Outcome> cancelAlert(@Nullable McDataId group) {
    return air.call(() -> ownAlert.cancel(group));
  }

  @Override
  public FileTransfers files() {
    return files;
  }

  @Override
  public void close() {
    CompletableFuture.supplyAsync(this::leave, air.scheduler)
        .thenCompose(quiet -> quiet)
        .completeOnTimeout(false, CLOSE_MILLIS, TimeUnit.MILLISECONDS)
        .whenCompleteAsync(
            (orderly, failure) -> {
              air.close();
              shelf.close();
            },
            air.scheduler)
        .join();
  }

  private CompletableFuture<Boolean> leave() {
    departures.stop();
    ownAlert.stop();
    return air.stopGiving()
        .thenCompose(
            answered -> {
              arrivals.flush();
              neighbours.leave();
              tellReach();
              return air.whenQuiet().thenApply(quiet -> true);
            });
  }

  /** Multicast brings a device's own words back to it. */
  private boolean isOwn(McDataId sender) {
    return sender.equals(air.rules.self());
  }

  private void onMessage(McDataId sender, Sds sds, InetSocketAddress from) {
    if (receives && !isOwn(sender)) {
      arrivals.onMessage(sender, sds, from);
    }
  }

  private void onAlert(OffNetworkAlert said, InetSocketAddress from) {
    if (isOwn(said.sender())) {
      return;
    }
    if (isOwn(said.user())) {
      ownAlert.onAnswer(said);
    } else if (receives
        && (said.step() == OffNetworkAlert.Step.ALERT
            || said.step() == OffNetworkAlert.Step.CANCEL)) {
      alerts.onAlert(said, from);
    }
  }

  private void onPeerMessage(PeerMessage message, InetSocketAddress from) {
    if (message instanceof PeerMessage.Hello hello && !isOwn(hello.user())) {
      neighbours.onHello(hello, from);
    } else if (message instanceof PeerMessage.FileOffer offer) {
      onMessage(offer.sender(), PeerFiles.received(offer.offer()), from);
    } else if (message instanceof PeerMessage.FileAnswer answer) {
      shelf.onAnswer(answer);
    } else if (message instanceof PeerMessage.PartsWanted wanted) {
      shelf.onWanted(wanted, from);
    } else if (message instanceof PeerMessage.FilePart part) {
      files.onPart(part, from);
    } else if (message instanceof PeerMessage.FileWithdrawn withdrawn) {
      files.onWithdrawn(withdrawn.file(), from);
    }
  }

  /** The alarm comes first, since it must not be lost with a message that cannot be kept. */
  private void deliver(ReceivedSds message, ClientListener listener) {
    host.conversations().note(message.replyTarget(), message.sds());
    if (message.sds().isUrgent()) {
      host.witness().hear(message, listener);
    }
    listener.messageReceived(message);
  }

  private void deliver(Alert alert, ClientListener listener) {
    host.witness().hear(alert, listener);
    listener.alertReceived(alert);
  }

  private Sds sending(Sds given) {
    Sds sds = host.emergency().sending(given);
    host.conversations().note(sds.to(), sds);
    return sds;
  }

  private void tellReach() {
    Reach now = new Reach(neighbours.inReach(), air.dropped());
    if (!now.equals(told)) {
      told = now;
      air.callbacks.tell(listener -> listener.reachChanged(now));
    }
  }
}
