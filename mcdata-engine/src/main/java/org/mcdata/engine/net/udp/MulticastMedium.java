package org.mcdata.engine.net.udp;

import java.io.File;
import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.StandardSocketOptions;
import java.nio.channels.DatagramChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.Loop;

/**
 * The sockets of one network interface. All is sent from a port of this device's own, so that
 * several devices can share a machine, and with it the ports that are listened on.
 */
public final class MulticastMedium implements Medium {
  private static final int TIME_TO_LIVE = 255;

  /** Windows gives multicast to the socket of the interface, and others to that of the group. */
  private static final boolean BINDS_TO_GROUPS = File.separatorChar == '/';

  private final Loop loop;
  private final NetworkInterface device;
  private final UdpPort.Receiver receiver;
  private final List<UdpPort> ports = new ArrayList<>();
  private final List<UdpPort> own = new ArrayList<>();

  private MulticastMedium(Loop loop, NetworkInterface device, UdpPort.Receiver receiver) {
    this.loop = loop;
    this.device = device;
    this.receiver = receiver;
  }

  /** Those that are up and have an address. */
  public static List<NetworkInterface> interfaces() {
    try {
      List<NetworkInterface> usable = new ArrayList<>();
      for (NetworkInterface device : NetworkInterface.networkInterfaces().toList()) {
        if (device.isUp() && device.inetAddresses().findAny().isPresent()) {
          usable.add(device);
        }
      }
      return usable;
    } catch (SocketException none) {
      return List.of();
    }
  }

  /**
   * Throws a {@link Problem} if the interface cannot be used.
   *
   * @param groups the multicast addresses to join, each with its port
   * @param directPort on which it also listens at the interface's own address, if any
   */
  public static Medium open(
      Loop loop,
      String name,
      Set<InetSocketAddress> groups,
      OptionalInt directPort,
      UdpPort.Receiver receiver) {
    MulticastMedium medium = new MulticastMedium(loop, named(name), receiver);
    try {
      for (InetAddress host : groups.stream().map(medium::hostFor).distinct().toList()) {
        medium.openOwn(host, directPort);
      }
      for (InetSocketAddress group : groups) {
        medium.join(group);
      }
      return medium;
    } catch (IOException e) {
      medium.close();
      throw new Problem(
          "The interface "
              + name
              + " cannot be used ("
              + e.getMessage()
              + "): check that it carries multicast, and that no other program has its ports.",
          e);
    }
  }

  @Override
  public void send(Bytes datagram, InetSocketAddress to) {
    own.stream()
        .filter(port -> isAlike(port.address().getAddress(), to.getAddress()))
        .forEach(port -> port.send(datagram, to));
  }

  @Override
  public void close() {
    ports.forEach(UdpPort::close);
  }

  private static NetworkInterface named(String name) {
    List<NetworkInterface> usable = interfaces();
    return usable.stream()
        .filter(device -> device.getName().equals(name) || name.equals(device.getDisplayName()))
        .findFirst()
        .orElseThrow(
            () ->
                new Problem(
                    "There is no interface '"
                        + name
                        + "' that is up and has an address: "
                        + (usable.isEmpty()
                            ? "connect one."
                            : "choose from "
                                + usable.stream()
                                    .map(NetworkInterface::getName)
                                    .sorted()
                                    .collect(Collectors.joining(", "))
                                + ".")));
  }

  private InetAddress hostFor(InetSocketAddress group) {
    return device
        .inetAddresses()
        .filter(host -> isAlike(host, group.getAddress()))
        .min(Comparator.comparing(InetAddress::isLinkLocalAddress))
        .orElseThrow(
            () ->
                new Problem(
                    "The interface "
                        + device.getName()
                        + " has no "
                        + (group.getAddress() instanceof Inet4Address ? "IPv4" : "IPv6")
                        + " address, which a group needs: give it one, or choose another interface."));
  }

  private void openOwn(InetAddress host, OptionalInt directPort) throws IOException {
    own.add(
        listen(
            host,
            socket ->
                socket
                    .setOption(StandardSocketOptions.IP_MULTICAST_IF, device)
                    .setOption(StandardSocketOptions.IP_MULTICAST_TTL, TIME_TO_LIVE)
                    .bind(new InetSocketAddress(host, 0))));
    if (directPort.isPresent()) {
      listen(host, socket -> share(socket, new InetSocketAddress(host, directPort.getAsInt())));
    }
  }

  private void join(InetSocketAddress group) throws IOException {
    InetAddress address = group.getAddress();
    InetAddress scoped =
        address instanceof Inet4Address
            ? address
            : Inet6Address.getByAddress(null, address.getAddress(), device.getIndex());
    InetSocketAddress bound =
        new InetSocketAddress(BINDS_TO_GROUPS ? scoped : hostFor(group), group.getPort());
    listen(address, socket -> share(socket, bound).join(address, device));
  }

  private UdpPort listen(InetAddress like, UdpPort.Binding binding) throws IOException {
    UdpPort port = UdpPort.open(like, binding).listen(loop, receiver);
    ports.add(port);
    return port;
  }

  private static DatagramChannel share(DatagramChannel socket, InetSocketAddress address)
      throws IOException {
    return socket.setOption(StandardSocketOptions.SO_REUSEADDR, true).bind(address);
  }

  private static boolean isAlike(InetAddress one, InetAddress other) {
    return one instanceof Inet4Address == other instanceof Inet4Address;
  }
}
