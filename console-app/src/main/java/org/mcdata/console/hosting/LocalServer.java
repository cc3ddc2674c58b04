package org.mcdata.console.hosting;

import org.mcdata.engine.server.ServerAddress;
import org.mcdata.engine.server.SignedInDevice;
import org.mcdata.engine.server.site.SiteFile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import java.nio.file.Path;
import java.net.URI;

/** A server and its database, running in this process. */
public final class LocalServer implements AutoCloseable {
  /**
   * Returns once the server takes requests. Its data goes in {@code server/} of the data folder.
   *
   * @param site what to add to or update in the stored site; a new data folder needs one
   * @throws Problem if a port is taken, or the folder or the site cannot be used
   */
  public static LocalServer start(Path dataFolder, ServerAddress address, @Nullable SiteFile site) {
    throw new UnsupportedOperationException();
  }

  /** Whether a server has been set up in this data folder. */
  public static boolean existsIn(Path dataFolder) {
    throw new UnsupportedOperationException();
  }

  /** The ports in use, which differ from those asked for where that was 0. */
  public ServerAddress address() {
    throw new UnsupportedOperationException();
  }

  /** The HTTP address for a client on this machine. */
  public URI url() {
    throw new UnsupportedOperationException();
  }

  /** Who would be cut off if the server stopped now. Blocks briefly. */
  public List<SignedInDevice> signedIn() {
    throw new UnsupportedOperationException();
  }

  @Override
  public void close() {}
}
