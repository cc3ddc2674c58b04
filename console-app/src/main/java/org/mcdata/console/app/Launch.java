package org.mcdata.console.app;

import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcdata.engine.model.Fingerprint;
import org.mcdata.engine.server.ServerAddress;

/** How the console was asked to start. */
public sealed interface Launch {
  /**
   * The first start offers a choice, and later ones ask to sign in to what was chosen.
   *
   * @param hostAt where a control room on this PC listens
   */
  record Remembered(Path data, ServerAddress hostAt) implements Launch {}

  /**
   * Joins a server.
   *
   * @param servers of one site, which this PC knows by the first
   * @param sip where SIP goes, for a server that does not tell
   * @param password asked for in the window if null
   * @param fingerprint pinned for this server from now on
   * @param authorities trusted for this server from now on
   */
  record Join(
      Path data,
      List<URI> servers,
      @Nullable InetSocketAddress sip,
      String user,
      @Nullable String password,
      @Nullable Fingerprint fingerprint,
      @Nullable Path authorities)
      implements Launch {
    /** With the trust that this PC already has. */
    Join(
        Path data,
        URI server,
        @Nullable InetSocketAddress sip,
        String user,
        @Nullable String password) {
      this(data, List.of(server), sip, user, password, null, null);
    }

    @Override
    public String toString() {
      return user + " at " + servers;
    }
  }

  /** Opens the training exercise. */
  record Training(Path data) implements Launch {}

  /** The data folder. */
  Path data();
}
