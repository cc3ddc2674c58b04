package org.mcdata.console.trust;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.UntrustedCertificate;
import org.mcdata.engine.net.tls.Trust;
import org.slf4j.LoggerFactory;

/**
 * The console's trust in one server: a chain and name that check, or the certificate that a person
 * has confirmed. Any other is refused, and held up for the screen to show.
 */
public final class ServerTrust {
  private final URI server;
  private final KnownServers known;
  private final Executor screen;
  private final ObjectProperty<@Nullable UntrustedCertificate> offered =
      new SimpleObjectProperty<>();

  public ServerTrust(URI server, KnownServers known, Executor screen) {
    this.server = server;
    this.known = known;
    this.screen = screen;
  }

  /** For the client's settings. Blocks on the disk. */
  public Trust trust() {
    return known
        .authoritiesOf(server)
        .flatMap(ServerTrust::authorities)
        .orElse(Trust.SYSTEM)
        .orConfirmed(this::isConfirmed);
  }

  URI server() {
    return server;
  }

  Optional<Fingerprint> pin() {
    return known.pinOf(server);
  }

  /** The certificate that waits for a person, or null. */
  ObservableValue<@Nullable UntrustedCertificate> offered() {
    return offered;
  }

  /** Takes the certificate that the person saw, which another may have replaced since. */
  void confirm(UntrustedCertificate seen) {
    known.pin(server, seen.info().fingerprint());
    LoggerFactory.getLogger(ServerTrust.class)
        .info("Certificate {} was confirmed for {}", seen.info().fingerprint(), server);
    withdraw();
  }

  /** The server presents a trusted certificate again. */
  void withdraw() {
    offered.set(null);
  }

  private boolean isConfirmed(UntrustedCertificate presented) {
    screen.execute(() -> show(presented));
    return isPinned(presented);
  }

  /** Judged again here, since the person may have confirmed it meanwhile. */
  private void show(UntrustedCertificate presented) {
    UntrustedCertificate shown =
        pin().isPresent()
            ? new UntrustedCertificate(presented.info(), UntrustedCertificate.Reason.CHANGED)
            : presented;
    if (isPinned(presented)) {
      withdraw();
    } else if (!shown.equals(offered.get())) {
      offered.set(shown);
    }
  }

  private boolean isPinned(UntrustedCertificate presented) {
    return pin().equals(Optional.of(presented.info().fingerprint()));
  }

  /** A file that has gone must not lock the dispatcher out: they are asked to confirm instead. */
  private static Optional<Trust> authorities(Path file) {
    try {
      return Optional.of(Trust.authorities(file));
    } catch (Problem fault) {
      LoggerFactory.getLogger(ServerTrust.class).warn("{}", fault.getMessage());
      return Optional.empty();
    }
  }
}
