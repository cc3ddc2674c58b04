package org.mcdata.console.trust;

import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcdata.console.session.Login;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.Preferences;
import org.mcdata.engine.model.Fingerprint;

/** What this PC has been told to trust. It does not block, and is for any thread. */
public final class KnownServers {
  private static final int MAX_SERVERS = 100;

  private final Preferences preferences;

  public KnownServers(Preferences preferences) {
    this.preferences = preferences;
  }

  Optional<Fingerprint> pinOf(URI server) {
    return valueOf(Preference.PINS, server)
        .filter(hex -> hex.matches("[0-9A-F]{64}"))
        .map(Fingerprint::new);
  }

  /** In place of any earlier one, which is then no longer trusted. */
  public void pin(URI server, Fingerprint fingerprint) {
    put(Preference.PINS, server, fingerprint.hex());
  }

  /** The file that {@code --ca} last named for this server. */
  Optional<Path> authoritiesOf(URI server) {
    try {
      return valueOf(Preference.AUTHORITIES, server).map(Path::of);
    } catch (InvalidPathException mangled) {
      return Optional.empty();
    }
  }

  public void useAuthorities(URI server, Path file) {
    put(Preference.AUTHORITIES, server, file.toAbsolutePath().toString());
  }

  private Optional<String> valueOf(Preference list, URI server) {
    String start = startOf(server);
    return preferences
        .text(list)
        .lines()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .map(line -> line.substring(start.length()));
  }

  private synchronized void put(Preference list, URI server, String value) {
    String start = startOf(server);
    Stream<String> others = preferences.text(list).lines().filter(line -> !line.startsWith(start));
    preferences.set(
        list,
        Stream.concat(Stream.of(start + value), others)
            .limit(MAX_SERVERS)
            .collect(Collectors.joining("\n")));
  }

  private static String startOf(URI server) {
    return Login.siteOf(server) + ' ';
  }
}
