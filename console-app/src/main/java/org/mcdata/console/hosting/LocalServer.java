package org.mcdata.console.hosting;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.CertificateInfo;
import org.mcdata.engine.model.ServedCertificate;
import org.mcdata.engine.net.tls.Pem;
import org.mcdata.engine.server.Backfill;
import org.mcdata.engine.server.McDataServer;
import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.SignedInDevice;
import org.mcdata.engine.server.certificate.CertificateKeeper;
import org.mcdata.engine.server.site.SiteFile;
import org.mcdata.store.server.ServerDatabase;

/** A server and its database, running in this process. */
public final class LocalServer implements AutoCloseable {
  private final ServerDatabase database;
  private final McDataServer server;

  private LocalServer(ServerDatabase database, McDataServer server) {
    this.database = database;
    this.server = server;
  }

  /**
   * Returns once the server takes requests. Its data goes in {@code server/} of the data folder.
   *
   * @param site what to add to or update in the stored site; a new data folder needs one
   * @throws Problem if a port is taken, or the folder or the site cannot be used
   */
  public static LocalServer start(Path dataFolder, ServerAddress address, @Nullable SiteFile site) {
    return start(dataFolder, address, site, database -> {});
  }

  /** Starts an exercise's server, whose archive has a past and which takes no backups by itself. */
  public static LocalServer startAfter(
      Stream<Backfill.Past> history, Path dataFolder, ServerAddress address, SiteFile site) {
    return start(
        dataFolder,
        address,
        site,
        database -> {
          database.markDisposable();
          Backfill.into(database, history);
        });
  }

  /** Adds to the archive of a server that is stopped. */
  public static void backfill(Path dataFolder, Stream<Backfill.Past> history) {
    try (ServerDatabase database = ServerDatabase.open(folderIn(dataFolder))) {
      Backfill.into(database, history);
    }
  }

  private static LocalServer start(
      Path dataFolder,
      ServerAddress address,
      @Nullable SiteFile site,
      Consumer<ServerDatabase> first) {
    ServerDatabase database = ServerDatabase.open(folderIn(dataFolder));
    try {
      first.accept(database);
      return new LocalServer(
          database, McDataServer.start(address, database, keyFile(dataFolder), site));
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  /** Where in a data folder the server keeps its database, files and keys. */
  public static Path folderIn(Path dataFolder) {
    return dataFolder.resolve("server");
  }

  /** The certificate that the server of this folder last presented, in whichever process. */
  public static CertificateInfo certificateIn(Path dataFolder) {
    Path file = keyFile(dataFolder).resolveSibling(CertificateKeeper.PUBLIC_FILE);
    return CertificateInfo.of(Pem.read(file).certificates().get(0));
  }

  /** Whether a server has been set up in this data folder. */
  public static boolean existsIn(Path dataFolder) {
    return Files.exists(keyFile(dataFolder));
  }

  /** The ports in use, which differ from those asked for where that was 0. */
  public ServerAddress address() {
    return server.address();
  }

  /** The HTTP address for a client on this machine. */
  public URI url() {
    return server.url();
  }

  /** The one presented now; empty in clear text. */
  public Optional<ServedCertificate> certificate() {
    return server.certificate();
  }

  /** Who would be cut off if the server stopped now. Blocks briefly. */
  public List<SignedInDevice> signedIn() {
    return server.signedIn();
  }

  @Override
  public void close() {
    server.close();
    database.close();
  }

  static Path keyFile(Path dataFolder) {
    return folderIn(dataFolder).resolve("server.key");
  }
}
