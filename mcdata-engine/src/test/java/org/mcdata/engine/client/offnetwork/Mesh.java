package org.mcdata.engine.client.offnetwork;

import static org.mcdata.engine.server.TestSite.id;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.OffNetworkSettings;
import org.mcdata.engine.client.core.Callbacks;
import org.mcdata.engine.model.Alert;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.model.ReceivedSds;
import org.mcdata.engine.model.Report;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.engine.net.ManualScheduler;
import org.mcdata.engine.net.stream.Disk;
import org.mcdata.engine.net.udp.Medium;
import org.mcdata.engine.server.TestSite;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.engine.wire.binary.Datagram;
import org.mcdata.engine.wire.binary.OffNetworkSds;

/** Devices on a link that is only a list, with a hand-moved clock and seeded loss. */
final class Mesh {
  static final InetSocketAddress OPS = new InetSocketAddress("239.255.1.1", Air.PORT);

  record Sent(Datagram datagram, InetSocketAddress from, InetSocketAddress to, Instant at) {}

  final ManualScheduler clock = new ManualScheduler();
  final List<Sent> sent = new ArrayList<>();
  private final List<Device> devices = new ArrayList<>();
  private final SiteFile site;
  private Random chance = new Random(1);
  private double loss;

  Mesh(TestSite site) {
    this.site = site.group("ops", "'offNetworkAddress': '239.255.1.1'").file();
  }

  /** What one device's program has been given. */
  final class Device implements ClientListener {
    final List<ReceivedSds> messages = new ArrayList<>();
    final List<Report> reports = new ArrayList<>();
    final List<Alert> alerts = new ArrayList<>();
    final List<Boolean> confirmations = new ArrayList<>();
    final InetSocketAddress address =
        new InetSocketAddress("192.0.2." + (devices.size() + 1), 40_000);
    final Station station;
    Reach reach = Reach.NOBODY;
    boolean inRange = true;
    boolean diskFull;

    Device(String name) {
      Profile profile = site.profileOf(name);
      Medium medium =
          new Medium() {
            @Override
            public void send(Bytes datagram, InetSocketAddress to) {
              if (inRange) {
                carry(datagram, address, to);
              }
            }

            @Override
            public void close() {
              inRange = false;
            }
          };
      station =
          new Station(
              new OffNetworkSettings("mesh", profile),
              Host.alone(clock, profile, new Callbacks(this, clock)),
              clock,
              new Disk(clock, clock),
              medium);
    }

    Sds text(Target to, String text) {
      return station.compose(to, List.of(new Payload.Text(text)));
    }

    List<String> texts() {
      return messages.stream().map(message -> message.sds().text()).toList();
    }

    @Override
    public void messageReceived(ReceivedSds message) {
      if (diskFull) {
        throw new Problem("The disk is full.");
      }
      messages.add(message);
    }

    @Override
    public void reportsReceived(List<Report> more) {
      reports.addAll(more);
    }

    @Override
    public void alertReceived(Alert alert) {
      alerts.add(alert);
    }

    @Override
    public void alertConfirmed(boolean active) {
      confirmations.add(active);
    }

    @Override
    public void reachChanged(Reach now) {
      reach = now;
    }
  }

  Device device(String name) {
    Device device = new Device(name);
    devices.add(device);
    device.station.start();
    pass(Duration.ofMillis(500));
    return device;
  }

  void lose(double share, long seed) {
    loss = share;
    chance = new Random(seed);
  }

  void pass(Duration time) {
    clock.advance(time);
  }

  void seconds(int count) {
    pass(Duration.ofSeconds(count));
  }

  /** As a radio that is not one of the devices would. */
  void inject(Bytes datagram, String host) {
    carry(datagram, new InetSocketAddress(host, Air.PORT), OPS);
  }

  static Bytes from(String name, Sds sds) {
    return new OffNetworkSds(id(name), sds).encode();
  }

  List<Sent> sent(Class<? extends Datagram> kind) {
    return sent.stream().filter(each -> kind.isInstance(each.datagram())).toList();
  }

  private void carry(Bytes datagram, InetSocketAddress from, InetSocketAddress to) {
    if (devices.stream().anyMatch(device -> device.address.equals(from))) {
      sent.add(new Sent(Datagram.decode(datagram), from, to, clock.instant()));
    }
    for (Device device : devices) {
      boolean addressed =
          to.getAddress().isMulticastAddress()
              || to.getAddress().equals(device.address.getAddress());
      if (addressed && device.inRange && chance.nextDouble() >= loss) {
        clock.after(Duration.ofMillis(1), () -> device.station.receive(datagram, from));
      }
    }
  }
}
