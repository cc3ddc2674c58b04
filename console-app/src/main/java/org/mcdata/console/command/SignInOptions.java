package org.mcdata.console.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.app.Launch;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.model.Problem;
import picocli.CommandLine.Option;

/** Which server a client signs in to, and as whom. */
@SuppressWarnings("NullAway.Init") // picocli sets the required options.
final class SignInOptions {
  static final String PASSWORD_VARIABLE = "MCDATA_PASSWORD";
  static final String PASSWORD_HELP =
      "%nThe password comes from " + PASSWORD_VARIABLE + ", or is asked for.";

  @Option(
      names = "--server",
      required = true,
      paramLabel = "URL",
      converter = Converters.ToServer.class,
      description = "The server's HTTP address, like http://host:8080.")
  private URI server;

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

  /** Asks for the password on the terminal if the environment has none. */
  ClientSettings settings() {
    String password = passwordFromEnvironment();
    ClientSettings settings =
        ClientSettings.of(server, user, password == null ? prompt() : password);
    return sip == null ? settings : settings.withSip(sip);
  }

  /** The same at every run for this user, server and purpose. */
  UUID clientId(String purpose) {
    return UUID.nameUUIDFromBytes(
        String.join("\n", server.getAuthority(), user, purpose).getBytes(UTF_8));
  }

  /** The window asks for the password if the environment has none. */
  Launch launch(Path data) {
    return new Launch.Join(data, server, sip, user, passwordFromEnvironment());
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
}
