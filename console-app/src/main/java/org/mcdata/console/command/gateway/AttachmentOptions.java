package org.mcdata.console.command.gateway;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.command.options.Converters;
import org.mcdata.console.gateway.Attachment;
import org.mcdata.console.gateway.TunDevice;
import org.mcdata.console.gateway.UdpForward;
import org.mcdata.engine.model.Problem;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** How a gateway's equipment reaches it. */
final class AttachmentOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--tun",
      paramLabel = "DEVICE",
      description =
          "Carries all that is routed to this TUN device, which it makes if need be. Linux only.")
  private @Nullable String device;

  @Option(
      names = "--address",
      paramLabel = "IP/PREFIX",
      description =
          "With --tun: gives the device this IPv4 address, like 10.9.0.1/24, and brings it up.")
  private @Nullable String address;

  @Option(
      names = "--udp",
      paramLabel = "[HOST:]PORT",
      description =
          "Carries the datagrams that come to this port, on loopback unless HOST is given.")
  private @Nullable String port;

  @Option(
      names = "--udp-to",
      paramLabel = "HOST:PORT",
      converter = Converters.ToHostAndPort.class,
      description = "Where datagrams from the link go (default: to whoever last sent to --udp).")
  private @Nullable InetSocketAddress equipment;

  Attachment open() {
    if ((device == null) == (port == null && equipment == null)
        || (device == null && address != null)) {
      throw wrong("Give either --tun, which --address goes with, or --udp and --udp-to");
    } else if (device != null) {
      return TunDevice.open(
          device,
          address == null
              ? null
              : network(address)
                  .orElseThrow(
                      () ->
                          wrong(
                              "--address takes an IPv4 address with its prefix, like 10.9.0.1/24")));
    }
    InetSocketAddress fixed = equipment == null ? null : resolved(equipment);
    if (port != null) {
      return UdpForward.open(resolved(ownPort(port)), fixed);
    }
    InetAddress host = requireNonNull(fixed).getAddress();
    return UdpForward.open(
        host.isLoopbackAddress() ? new InetSocketAddress(host, 0) : new InetSocketAddress(0),
        fixed);
  }

  private InetSocketAddress ownPort(String typed) {
    try {
      return new Converters.ToHostAndPort()
          .convert(typed.contains(":") ? typed : "127.0.0.1:" + typed);
    } catch (TypeConversionException e) {
      throw wrong("--udp takes a port, like 5000 or 192.168.1.2:5000");
    }
  }

  /** It is no converter, since those run before the log is set up, and Netty logs as it loads. */
  static Optional<TunDevice.Address> network(String typed) {
    String[] parts = typed.strip().split("/", -1);
    return parts.length == 2
            && parts[1].matches("3[0-2]|[12]\\d|[1-9]")
            && NetUtil.isValidIpV4Address(parts[0])
        ? Optional.of(
            new TunDevice.Address(
                (Inet4Address) NetUtil.createInetAddressFromIpAddressString(parts[0]),
                Integer.parseInt(parts[1])))
        : Optional.empty();
  }

  private static InetSocketAddress resolved(InetSocketAddress named) {
    InetSocketAddress found = new InetSocketAddress(named.getHostString(), named.getPort());
    if (found.isUnresolved()) {
      throw new Problem("The host " + named.getHostString() + " is not known: check its name.");
    }
    return found;
  }

  private ParameterException wrong(String cause) {
    return new ParameterException(command.commandLine(), cause);
  }
}
