package org.mcdata.console.command.options;

import static java.util.Objects.requireNonNullElse;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.ServerAddress;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Where a server in this process listens. */
public final class HostingOptions {
  @Spec(Spec.Target.MIXEE)
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      converter = ToAddress.class,
      description = "The address to listen on (default: loopback, so this PC only).")
  private InetAddress bind = InetAddress.getLoopbackAddress();

  @Option(
      names = "--sip-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description =
          "For SIP (default: "
              + ServerAddress.DEFAULT_SIP_TLS_PORT
              + " with TLS, else "
              + ServerAddress.DEFAULT_SIP_PORT
              + " on UDP and TCP; 0: any free).")
  private @Nullable Integer sipPort;

  @Option(
      names = "--http-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description = "For sign-in, files and the API (default: ${DEFAULT-VALUE}; 0: any free).")
  private int httpPort = ServerAddress.DEFAULT_HTTP_PORT;

  @Option(
      names = "--msrp-port",
      paramLabel = "N",
      converter = Converters.ToPort.class,
      description =
          "For sessions and streamed files (default: any free; radios learn it from each call).")
  private int msrpPort;

  @Mixin private TlsOptions tls = new TlsOptions();

  public ServerAddress address() {
    Optional<CertificateSource> source = tls.sourceFor(bind, command.commandLine());
    int sip =
        requireNonNullElse(
            sipPort,
            source.isPresent()
                ? ServerAddress.DEFAULT_SIP_TLS_PORT
                : ServerAddress.DEFAULT_SIP_PORT);
    requireApart("SIP", sip, "HTTP", httpPort);
    requireApart("SIP", sip, "MSRP", msrpPort);
    requireApart("HTTP", httpPort, "MSRP", msrpPort);
    return new ServerAddress(bind, sip, httpPort, msrpPort, source);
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

  private static final class ToAddress implements ITypeConverter<InetAddress> {
    @Override
    public InetAddress convert(String value) {
      try {
        return InetAddress.getByName(value);
      } catch (UnknownHostException e) {
        throw Converters.notA(value, "an IP address or a known host name");
      }
    }
  }
}
