package org.mcdata.packaging;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.mcdata.engine.client.ClientListener;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.McDataClient;
import org.mcdata.engine.model.McDataId;

/** A small site, and the commands that serve it and sign in to it. */
final class Station {
  static final String SITE =
      """
      {
        "domain": "fire.example",
        "users": [
          {"name": "control", "displayName": "Control 1", "role": "dispatcher", "password": "the-passphrase"},
          {"name": "engine1", "displayName": "Engine 1", "role": "field", "password": "the-passphrase"},
          {"name": "admin", "role": "administrator", "password": "the-passphrase"},
          {"name": "rescue1", "role": "field", "password": "the-passphrase"},
          {"name": "engine2", "role": "field", "password": "the-passphrase"},
          {"name": "engine3", "role": "field", "password": "the-passphrase"},
          {"name": "engine4", "role": "field", "password": "the-passphrase"},
          {"name": "medic1", "role": "field", "password": "the-passphrase"},
          {"name": "medic2", "role": "field", "password": "the-passphrase"},
          {"name": "medic4", "role": "field", "password": "the-passphrase"},
          {"name": "medic3", "role": "field", "password": "the-passphrase", "maxOneToOneBytes": 10000}
        ],
        "aliases": [{"name": "commander", "users": ["rescue1"]}, {"name": "duty", "displayName": "Duty officer", "users": ["admin"]}],
        "groups": [
          {"name": "fire", "members": ["control", "engine1", "engine2", "engine3", "engine4"]},
          {"name": "rescue", "members": ["admin", "rescue1"], "statuses": {"3": "On scene"}},
          {"name": "medical", "members": ["medic3"]}
        ]
      }
      """;
  static final String PASSWORD = "the-passphrase";

  private Station() {}

  /** Serves from {@code data} in the home folder, on free loopback ports. */
  static ProcessBuilder serve(Path home) throws IOException {
    Path site = Files.writeString(home.resolve("site.json"), SITE);
    return Launcher.command(
        home,
        "serve",
        "--data",
        "data",
        "--site",
        site,
        "--sip-port",
        0,
        "--http-port",
        0,
        "--msrp-port",
        0);
  }

  static URI urlOf(Run server) {
    return URI.create(server.ready().out().split("\\s")[1]);
  }

  static ProcessBuilder client(Path home, URI server, String command, String user, Object... more) {
    Object[] arguments =
        Stream.concat(Stream.of(command, "--server", server, "--user", user), Stream.of(more))
            .toArray();
    ProcessBuilder builder = Launcher.command(home, arguments);
    builder.environment().put("MCDATA_PASSWORD", PASSWORD);
    return builder;
  }

  /** A client in the test's own process, signed in and affiliated. */
  static McDataClient radio(URI server, String user, ClientListener listener) {
    McDataClient client = McDataClient.connect(ClientSettings.of(server, user, PASSWORD), listener);
    client.ready().orTimeout(Run.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    return client;
  }

  static McDataId id(String name) {
    return McDataId.of(name, "fire.example");
  }
}
