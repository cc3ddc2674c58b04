package org.mcdata.console.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.client.ClientSettings;
import org.mcdata.engine.client.ProviderSignIn;
import org.mcdata.engine.net.tls.Trust;

/**
 * Who signs in, and where.
 *
 * @param site what identifies the server from one start to the next
 * @param sip where SIP goes, for a server that does not tell
 * @param provider in place of the password
 */
public record Login(
    String site,
    List<URI> servers,
    @Nullable InetSocketAddress sip,
    String user,
    String password,
    Trust trust,
    @Nullable ProviderSignIn provider) {
  private static final Duration KEEP_ALIVE = Duration.ofSeconds(3);
  private static final int READABLE_LENGTH = 32;

  /** With the system's trust. */
  public Login(
      String site, URI server, @Nullable InetSocketAddress sip, String user, String password) {
    this(site, List.of(server), sip, user, password, Trust.SYSTEM, null);
  }

  /** The folder of this user's store. The hash keeps apart names that read alike. */
  public static Path folder(Path data, String site, String user) {
    String readable = user.replaceAll("[^A-Za-z0-9]", "_");
    UUID hash = UUID.nameUUIDFromBytes((site + '\n' + user).getBytes(UTF_8));
    return data.resolve("console")
        .resolve(readable.substring(0, Math.min(readable.length(), READABLE_LENGTH)) + '-' + hash);
  }

  /** The same for every spelling of one address. */
  public static String siteOf(URI server) {
    return String.valueOf(server.getAuthority()).toLowerCase(Locale.ROOT);
  }

  ClientSettings settings() {
    ClientSettings settings =
        ClientSettings.of(servers, user, password)
            .withTrust(trust)
            .withEvents()
            .withBatches()
            .withKeepAlive(KEEP_ALIVE);
    if (provider != null) {
      settings = settings.withProvider(provider);
    }
    return sip == null ? settings : settings.withSip(sip);
  }

  @Override
  public String toString() {
    return user + " at " + servers;
  }
}
