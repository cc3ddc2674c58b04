package org.mcdata.console.app;

import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.hosting.LocalServer;
import org.mcdata.console.trust.HostedServer;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.tls.Trust;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.SignedInDevice;
import org.mcdata.engine.server.site.SiteFile;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The server of this data folder: run by this program, or left running by an earlier one.
 *
 * <p>Its owner holds a lock on {@code host.lock} and writes to {@code host.url} its address, and
 * under that the one it is bound to. Once its window has closed it runs for as long as {@code
 * host.unattended} exists, so whoever may write to the folder may stop the server, and nobody else.
 * Every method may block.
 */
final class ControlRoom {
  private static final Logger LOG = LoggerFactory.getLogger(ControlRoom.class);
  private static final Duration POLL = Duration.ofMillis(300);

  private static final String ADDRESS = "host.url";
  private static final String UNATTENDED = "host.unattended";

  private record Owned(LocalServer server, FileChannel lock) {}

  private final Path data;
  private final URI url;
  private final InetAddress bound;
  private final @Nullable Owned owned;
  private final CountDownLatch stopped = new CountDownLatch(1);

  private ControlRoom(Path data, URI url, InetAddress bound, @Nullable Owned owned) {
    this.bound = bound;
    this.data = data;
    this.url = url;
    this.owned = owned;
  }

  /** Starts the server, or attaches to it if it is running. A new data folder needs a site. */
  static ControlRoom open(Path data, ServerAddress address, @Nullable SiteFile site) {
    try {
      Files.createDirectories(data);
      FileChannel lock =
          FileChannel.open(
              data.resolve("host.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      try {
        if (claim(lock)) {
          return start(data, address, site, lock);
        }
      } catch (IOException | RuntimeException e) {
        lock.close();
        throw e;
      }
      lock.close();
      List<String> lines = Files.readAllLines(data.resolve(ADDRESS));
      if (lines.size() < 2) {
        throw new Problem(Words.of("hosting.busy", data));
      }
      return new ControlRoom(
          data, URI.create(lines.get(0)), InetAddress.getByName(lines.get(1)), null);
    } catch (NoSuchFileException e) {
      throw new Problem(Words.of("hosting.busy", data), e);
    } catch (IOException e) {
      throw new Problem(Words.of("hosting.unwritable", data), e);
    }
  }

  URI url() {
    return url;
  }

  /** The console here trusts whichever certificate the data folder says is in use. */
  Trust trust() {
    return Trust.SYSTEM.orConfirmed(offered -> certificate().equals(Optional.of(offered.info())));
  }

  boolean isShared() {
    return !bound.isLoopbackAddress();
  }

  HostedServer.Invitation invitation() {
    return new HostedServer.Invitation(Sharing.addresses(bound, url), certificate());
  }

  private Optional<CertificateInfo> certificate() {
    if (owned != null) {
      return owned.server().certificate().map(ServedCertificate::info);
    }
    return url.getScheme().equals("https")
        ? Optional.of(LocalServer.certificateIn(data))
        : Optional.empty();
  }

  /** False for a server that an earlier console left running. */
  boolean isOwned() {
    return owned != null;
  }

  /** Whether its owner's window has closed, which leaves it to this console to stop it. */
  boolean isUnattended() {
    return Files.exists(data.resolve(UNATTENDED));
  }

  /** The names of those signed in from any device but this one. Only the owner can tell. */
  List<String> others(@Nullable UUID device) {
    return owned == null
        ? List.of()
        : owned.server().signedIn().stream()
            .filter(other -> device == null || !other.isClient(device))
            .map(SignedInDevice::displayName)
            .distinct()
            .toList();
  }

  /** Keeps an owned server running until another console asks it to stop. */
  void serveOn() {
    if (owned == null) {
      return;
    }
    try {
      boolean marked = markUnattended();
      while (!stopped.await(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
        if (marked && Files.notExists(data.resolve(UNATTENDED))) {
          stop();
        }
      }
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
    }
  }

  synchronized void stop() {
    if (stopped.getCount() == 0) {
      return;
    }
    try {
      if (owned == null) {
        Files.deleteIfExists(data.resolve(UNATTENDED));
      } else {
        owned.server().close();
        forget(data);
        owned.lock().close();
      }
    } catch (IOException e) {
      LOG.error("Cannot stop the server of {}", data, e);
    } finally {
      stopped.countDown();
    }
  }

  /** A full disk must not stop a server that the user chose to leave running. */
  private boolean markUnattended() {
    try {
      Files.writeString(data.resolve(UNATTENDED), "");
      return true;
    } catch (IOException e) {
      LOG.error("No later console will be able to stop the server of {}", data, e);
      return false;
    }
  }

  private static boolean claim(FileChannel lock) throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException heldByThisProgram) {
      return false;
    }
  }

  private static ControlRoom start(
      Path data, ServerAddress address, @Nullable SiteFile site, FileChannel lock)
      throws IOException {
    forget(data);
    LocalServer server = LocalServer.start(data, address, site);
    try {
      Files.writeString(
          data.resolve(ADDRESS), server.url() + "\n" + address.host().getHostAddress());
    } catch (IOException e) {
      server.close();
      throw e;
    }
    return new ControlRoom(data, server.url(), address.host(), new Owned(server, lock));
  }

  private static void forget(Path data) throws IOException {
    Files.deleteIfExists(data.resolve(ADDRESS));
    Files.deleteIfExists(data.resolve(UNATTENDED));
  }
}
