package org.mcdata.console.command;

import java.net.InetAddress;
import java.util.Locale;
import org.mcdata.engine.server.ServerAddress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a server in this process listens. */
final class HostingOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      converter = Converters.ToAddress.class,
      description = "The address to listen on (default: loopback, so this PC only).")
  private InetAddress bind = InetAddress.getLoopbackAddress();

  @Option(
      names = "--sip-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description = "For SIP on UDP and TCP (default: ${DEFAULT-VALUE}; 0: any free).")
  private int sipPort = ServerAddress.DEFAULT_SIP_PORT;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description = "For sign-in and the API (default: ${DEFAULT-VALUE}; 0: any free).")
  private int httpPort = ServerAddress.DEFAULT_HTTP_PORT;

  @Option(
      names = "--msrp-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description =
          "For sessions and streamed files (default: any free; radios learn it from each call).")
  private int msrpPort;

  @Option(names = "--plain", description = "Allows clear text on an address other than loopback.")
  private boolean plain;

  ServerAddress address() {
    if (!bind.isLoopbackAddress() && !plain) {
      throw new ParameterException(
          command.commandLine(),
          "There is no TLS yet, so passwords and messages on "
              + bind.getHostAddress()
              + " would travel in clear text: add --plain if that is meant");
    }
    requireApart("SIP", sipPort, "HTTP", httpPort);
    requireApart("SIP", sipPort, "MSRP", msrpPort);
    requireApart("HTTP", httpPort, "MSRP", msrpPort);
    return new ServerAddress(bind, sipPort, httpPort, msrpPort);
  }

  private void requireApart(String one, int port, String other, int otherPort) {
    if (port == otherPort && port != 0) {
      throw new ParameterException(
          command.commandLine(),
          "%s and %s cannot share port %d: change --%s-port or --%s-port"
              .formatted(
                  one, other, port, one.toLowerCase(Locale.ROOT), other.toLowerCase(Locale.ROOT)));
    }
  }
}
