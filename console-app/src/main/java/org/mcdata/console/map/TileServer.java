package org.mcdata.console.map;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.util.Optional;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;

/** The tile server that the administrator has named. Nothing else is ever asked for a tile. */
final class TileServer {
  private static final int TIMEOUT_MILLIS = 5_000;
  private static final int MAX_LEVELS_UP = 6;

  private TileServer() {}

  /** Blocks. Looks above a tile that the server lacks, and throws a {@link Problem} if it fails. */
  static Optional<Raster> find(String template, Tile wanted) {
    try {
      for (int zoom = wanted.zoom(); zoom >= Math.max(0, wanted.zoom() - MAX_LEVELS_UP); zoom--) {
        Optional<Raster> found = fetch(template, wanted.above(zoom));
        if (found.isPresent()) {
          return found;
        }
      }
      return Optional.empty();
    } catch (java.net.UnknownHostException e) {
      throw new Problem(Words.of("map.server.failed", Words.of("map.server.unknown")), e);
    } catch (IOException | IllegalArgumentException e) {
      throw new Problem(Words.of("map.server.failed", String.valueOf(e.getMessage())), e);
    }
  }

  private static Optional<Raster> fetch(String template, Tile tile) throws IOException {
    URI uri =
        URI.create(
            template
                .replace("{z}", String.valueOf(tile.zoom()))
                .replace("{x}", String.valueOf(tile.x()))
                .replace("{y}", String.valueOf(tile.y())));
    if (!(uri.toURL().openConnection() instanceof HttpURLConnection request)) {
      throw new IOException(Words.of("map.server.notHttp"));
    }
    request.setConnectTimeout(TIMEOUT_MILLIS);
    request.setReadTimeout(TIMEOUT_MILLIS);
    request.setInstanceFollowRedirects(false);
    request.setRequestProperty("User-Agent", "MCData-Console");
    int status = request.getResponseCode();
    if (status == 200) {
      try (InputStream in = request.getInputStream()) {
        return Optional.of(Raster.decode(tile, in.readNBytes(Raster.MAX_BYTES)));
      }
    }
    request.disconnect();
    if (status == 204 || status == 400 || status == 404) {
      return Optional.empty();
    }
    LoggerFactory.getLogger(TileServer.class).info("The tile server answered {}", status);
    throw new IOException(Words.of("map.server.refuses"));
  }
}
