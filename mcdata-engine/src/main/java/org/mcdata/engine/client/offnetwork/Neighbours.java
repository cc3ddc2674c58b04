package org.mcdata.engine.client.offnetwork;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.MulticastAddress;
import org.mcdata.engine.model.Reach;
import org.mcdata.engine.wire.binary.PeerMessage;

/**
 * Who is in reach, and at which addresses: what TS 23.282 7.16 asks of ProSe's discovery. Our own
 * devices say so. Another vendor's radio is known only by its messages.
 */
final class Neighbours {
  private static final Duration PERIOD = Duration.ofSeconds(3);
  private static final Duration SILENCE = Duration.ofSeconds(15);
  private static final Duration RADIO_SILENCE = Duration.ofMinutes(10);

  /** Apart from the groups' port, so that other vendors' radios never get it. */
  private static final int PORT = 8810;

  private static final MulticastAddress EVERYONE = new MulticastAddress("239.255.88.9");
  private static final MulticastAddress EVERYONE_ON_IPV6 = new MulticastAddress("ff05::8809");
  private static final int MAX_DEVICES = 4;

  /** A second, from one host. */
  private static final int GREETINGS = 100;

  private final Air air;
  private final Set<InetSocketAddress> everyone;
  private final Map<McDataId, Map<InetSocketAddress, Device>> devices = new HashMap<>();
  private final List<Runnable> followers = new ArrayList<>();
  private final Allowance greetings;
  private boolean listening;

  private record Device(Instant heard, boolean ours, boolean listening) {}

  Neighbours(Air air, boolean listening) {
    this.air = air;
    this.listening = listening;
    everyone = discoveryAddresses(air.rules);
    greetings = new Allowance(air.scheduler, GREETINGS, GREETINGS);
  }

  /** One for each version of IP that the groups use. */
  static Set<InetSocketAddress> discoveryAddresses(Rules rules) {
    Set<InetSocketAddress> all =
        rules.groupAddresses().stream()
            .map(group -> group.getAddress() instanceof Inet4Address ? EVERYONE : EVERYONE_ON_IPV6)
            .map(address -> new InetSocketAddress(address.address(), PORT))
            .collect(Collectors.toSet());
    return all.isEmpty() ? Set.of(new InetSocketAddress(EVERYONE.address(), PORT)) : all;
  }

  void start() {
    air.repeat(hello(true), everyone);
    air.every(
        PERIOD,
        () -> {
          devices
              .values()
              .removeIf(known -> known.values().removeIf(this::isSilent) && known.isEmpty());
          air.send(hello(false), everyone);
        });
  }

  void leave() {
    listening = false;
    air.repeat(hello(false), everyone);
  }

  /** Runs when a device has come into reach. */
  void follow(Runnable follower) {
    followers.add(follower);
  }

  void onHello(PeerMessage.Hello hello, InetSocketAddress from) {
    if (!greetings.take(from, 1)) {
      air.drop(Reach.Drop.FLOOD);
      return;
    }
    if (hello.asking()) {
      air.send(hello(false), List.of(from));
    }
    note(hello.user(), from, new Device(air.now(), true, hello.listening()));
  }

  /** For a standard message. */
  void heard(McDataId user, InetSocketAddress from) {
    if (!isOurs(user, from)) {
      note(user, from, new Device(air.now(), false, true));
    }
  }

  Set<McDataId> inReach() {
    return devices.keySet().stream()
        .filter(user -> !addressesOf(user).isEmpty())
        .collect(Collectors.toSet());
  }

  /** Where messages for the user go. Empty if they are not in reach. */
  List<InetSocketAddress> addressesOf(McDataId user) {
    return matching(user, Device::listening).stream()
        .flatMap(address -> replyTo(user, address).stream())
        .distinct()
        .toList();
  }

  /** The user's devices that take files. */
  List<InetSocketAddress> takersOf(McDataId user) {
    return matching(user, device -> device.ours() && device.listening());
  }

  /** Those that may have sent one. */
  List<InetSocketAddress> sourcesOf(McDataId user) {
    return matching(user, Device::ours);
  }

  /** The standard answers to its own port, but a radio may wait where it sent from. */
  List<InetSocketAddress> replyTo(McDataId user, InetSocketAddress from) {
    return isOurs(user, from) || from.getPort() == Air.PORT
        ? List.of(from)
        : List.of(new InetSocketAddress(from.getAddress(), Air.PORT), from);
  }

  /** Empty unless exactly one user has been heard from that host. */
  Optional<McDataId> userAt(InetAddress host) {
    List<McDataId> found =
        devices.keySet().stream()
            .filter(
                user ->
                    matching(user, any -> true).stream()
                        .anyMatch(at -> at.getAddress().equals(host)))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private void note(McDataId user, InetSocketAddress at, Device device) {
    if (air.rules.knows(user)) {
      Map<InetSocketAddress, Device> known =
          devices.computeIfAbsent(user, any -> new LinkedHashMap<>());
      Device before = known.remove(at);
      known.put(at, device);
      if (known.size() > MAX_DEVICES) {
        // Scripts that have come and gone must not push out the device that listens.
        known.remove(
            known.entrySet().stream()
                .min(Comparator.comparing(entry -> entry.getValue().listening()))
                .orElseThrow()
                .getKey());
      }
      if (before == null || before.ours() != device.ours()) {
        followers.forEach(Runnable::run);
      }
    }
  }

  private boolean isOurs(McDataId user, InetSocketAddress at) {
    return sourcesOf(user).contains(at);
  }

  private List<InetSocketAddress> matching(McDataId user, Predicate<Device> wanted) {
    return devices.getOrDefault(user, Map.of()).entrySet().stream()
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private boolean isSilent(Device device) {
    return !air.isWithin(device.ours() ? SILENCE : RADIO_SILENCE, device.heard());
  }

  private PeerMessage hello(boolean asking) {
    return new PeerMessage.Hello(air.rules.self(), listening, asking);
  }
}
