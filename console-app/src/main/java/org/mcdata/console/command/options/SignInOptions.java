package org.mcdata.console.command.options;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Console;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.app.Launch;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.net.tls.Trust;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** Which server a client signs in to, and as whom. */
@SuppressWarnings("NullAway.Init") // picocli sets the required options.
public final class SignInOptions {
  private static final String PASSWORD_VARIABLE = "MCDATA_PASSWORD";
  public static final String PASSWORD_HELP =
      "%nThe password comes from " + PASSWORD_VARIABLE + ", or is asked for.";

  @Option(
      names = "--server",
      required = true,
      paramLabel = "URL",
      converter = ToServer.class,
      description = "The server's address, like https://host:8080. Repeat it for each standby.")
  private List<URI> servers;

  @Option(
      names = "--user",
      required = true,
      paramLabel = "NAME",
      description = "Who signs in. With --sip, give NAME@DOMAIN.")
  private String user;

  @Option(
      names = "--sip",
      paramLabel = "HOST:PORT",
      converter = Converters.ToHostAndPort.class,
      description = "Where SIP goes, for another vendor's server.")
  private @Nullable InetSocketAddress sip;

  @Option(
      names = "--fingerprint",
      paramLabel = "SHA256",
      converter = ToFingerprint.class,
      description = "Trusts the certificate with this fingerprint, as 'serve' prints it.")
  private @Nullable Fingerprint fingerprint;

  @Option(
      names = "--ca",
      paramLabel = "FILE",
      description = "Trusts the authorities in this file, in place of the system's.")
  private @Nullable Path authorities;

  /** Asks for the password on the terminal if the environment has none. */
  public ClientSettings settings() {
    Trust trust = trust();
    String password = passwordFromEnvironment();
    ClientSettings settings =
        ClientSettings.of(servers, user, password == null ? prompt() : password).withTrust(trust);
    return sip == null ? settings : settings.withSip(sip);
  }

  /** For a device that takes nothing from the user's queue, and affiliates only when told to. */
  public ClientSettings visitorSettings() {
    return settings().withoutReceiving().withGroups(group -> false);
  }

  private Trust trust() {
    if (fingerprint == null && authorities == null) {
      return Trust.SYSTEM;
    }
    URI server = servers.get(0);
    if (!server.getScheme().equalsIgnoreCase("https")) {
      throw new Problem(
          "--fingerprint and --ca are for TLS, and "
              + server
              + " is clear text: begin it with https://.");
    }
    if (authorities == null) {
      return Trust.pinned(requireNonNull(fingerprint));
    }
    Trust chains = Trust.authorities(authorities);
    return fingerprint == null ? chains : chains.orPinned(fingerprint);
  }

  /** The same at every run for this user, server and purpose. */
  public UUID clientId(String purpose) {
    return UUID.nameUUIDFromBytes(
        String.join("\n", servers.get(0).getAuthority(), user, purpose).getBytes(UTF_8));
  }

  /** The window asks for the password if the environment has none. */
  public Launch launch(Path data) {
    // A fault in the options is for the command line to report.
    ClientSettings.of(servers, user, "").withTrust(trust());
    return new Launch.Join(
        data, servers, sip, user, passwordFromEnvironment(), fingerprint, authorities);
  }

  @SuppressWarnings("SystemConsoleNull") // The launchers choose the console that can be null.
  private String prompt() {
    Console console = System.console();
    char[] typed = console == null ? null : console.readPassword("Password for %s: ", user);
    if (typed == null) {
      throw new Problem(
          "There is no password for "
              + user
              + " and no terminal to ask on: set "
              + PASSWORD_VARIABLE
              + ".");
    }
    return new String(typed);
  }

  private static @Nullable String passwordFromEnvironment() {
    String password = System.getenv(PASSWORD_VARIABLE);
    return password == null || password.isEmpty() ? null : password;
  }

  private static final class ToFingerprint implements ITypeConverter<Fingerprint> {
    @Override
    public Fingerprint convert(String value) {
      try {
        return Fingerprint.parse(value);
      } catch (IllegalArgumentException e) {
        throw Converters.notA(value, "a SHA-256 fingerprint, which has 64 hexadecimal digits");
      }
    }
  }

  private static final class ToServer implements ITypeConverter<URI> {
    @Override
    public URI convert(String value) {
      return Converters.withHost(value)
          .filter(url -> String.valueOf(url.getScheme()).matches("(?i)https?"))
          .orElseThrow(() -> Converters.notA(value, "an address like https://host:8080"));
    }
  }
}
