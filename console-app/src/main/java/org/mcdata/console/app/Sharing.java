package org.mcdata.console.app;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcdata.console.settings.Preference;
import org.mcdata.console.settings.Preferences;
import org.mcdata.engine.server.CertificateSource;
import org.mcdata.engine.server.ServerAddress;
import org.slf4j.LoggerFactory;

/** Whether other PCs may join the control room on this PC, and at which addresses. */
final class Sharing {
  private static final int MAX_ADDRESSES = 4;

  private final ServerAddress asked;
  private final Preferences preferences;

  Sharing(Launch launch, Preferences preferences) {
    this.preferences = preferences;
    asked =
        launch instanceof Launch.Remembered remembered
            ? remembered.hostAt()
            : new ServerAddress(
                InetAddress.getLoopbackAddress(),
                ServerAddress.DEFAULT_SIP_PORT,
                ServerAddress.DEFAULT_HTTP_PORT);
  }

  /** False if {@code --bind} has decided. */
  boolean isAChoice() {
    return asked.host().isLoopbackAddress();
  }

  boolean isOn() {
    return preferences.flag(Preference.SHARED, false);
  }

  void set(boolean on) {
    preferences.set(Preference.SHARED, on);
  }

  /** Where the server is to listen. */
  ServerAddress address() {
    if (!isOn() || !isAChoice()) {
      return asked;
    }
    boolean usualPort = asked.tls().isEmpty() && asked.sipPort() == ServerAddress.DEFAULT_SIP_PORT;
    return new ServerAddress(
        new InetSocketAddress(0).getAddress(),
        usualPort ? ServerAddress.DEFAULT_SIP_TLS_PORT : asked.sipPort(),
        asked.httpPort(),
        asked.msrpPort(),
        asked.tls().or(() -> Optional.of(new CertificateSource.Own())));
  }

  /** What to type on another PC, for a server bound to this host. Blocks. */
  static List<URI> addresses(InetAddress bound, URI local) {
    if (!bound.isAnyLocalAddress()) {
      return bound.isLoopbackAddress() ? List.of() : List.of(local);
    }
    List<URI> found = new ArrayList<>();
    try {
      for (NetworkInterface card : NetworkInterface.networkInterfaces().toList()) {
        if (card.isUp() && !card.isLoopback()) {
          card.inetAddresses()
              .filter(address -> !address.isLinkLocalAddress())
              .map(address -> address.getHostAddress().replaceFirst("%.*", ""))
              .map(host -> host.contains(":") ? '[' + host + ']' : host)
              .forEach(
                  host ->
                      found.add(
                          URI.create(local.getScheme() + "://" + host + ':' + local.getPort())));
        }
      }
    } catch (SocketException e) {
      LoggerFactory.getLogger(Sharing.class).warn("This PC's addresses cannot be listed", e);
    }
    // IPv4 first, as the easier to read out. A PC with no network yet is still open to one.
    return found.isEmpty()
        ? List.of(local)
        : found.stream().sorted(Comparator.comparing(URI::getHost)).limit(MAX_ADDRESSES).toList();
  }
}
