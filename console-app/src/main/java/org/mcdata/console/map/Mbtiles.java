package org.mcdata.console.map;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.slf4j.LoggerFactory;
import org.sqlite.SQLiteConfig;

/** A raster MBTiles file, which is only ever read. */
final class Mbtiles implements Layer {
  private static final int MAX_ATTRIBUTION = 300;

  private final String name;
  private final Connection database;
  private final String attribution;
  private final List<Spot> extent;
  private final int firstZoom;

  private Mbtiles(String name, Connection database) throws SQLException, IOException {
    this.name = name;
    this.database = database;
    Tile first = checkFirstTile();
    firstZoom = first.zoom();
    attribution = Words.line(plain(metadata("attribution")), MAX_ATTRIBUTION);
    List<Spot> bounds = bounds(metadata("bounds"));
    extent =
        bounds.isEmpty()
            ? List.of(
                new Spot(first.x() * first.span(), first.y() * first.span()),
                new Spot((first.x() + 1) * first.span(), (first.y() + 1) * first.span()))
            : bounds;
  }

  static Mbtiles open(Path file) {
    String name = String.valueOf(file.getFileName());
    SQLiteConfig config = new SQLiteConfig();
    config.setReadOnly(true);
    try {
      Connection database = config.createConnection("jdbc:sqlite:" + file.toUri());
      try {
        return new Mbtiles(name, database);
      } catch (SQLException | IOException | Problem e) {
        database.close();
        throw e;
      }
    } catch (SQLException | IOException e) {
      throw failure(name, e);
    }
  }

  /** The tile, or else the nearest one above it. Throws a {@link Problem} if that is damaged. */
  Optional<Raster> find(Tile wanted) {
    try {
      for (int zoom = wanted.zoom(); zoom >= 0; zoom--) {
        byte[] data = read(wanted.above(zoom));
        if (data != null) {
          return Optional.of(Raster.decode(wanted.above(zoom), data));
        }
      }
      return Optional.empty();
    } catch (SQLException | IOException e) {
      throw failure(name, e);
    }
  }

  @Override
  public List<Spot> extent() {
    return extent;
  }

  @Override
  public int firstZoom() {
    return firstZoom;
  }

  @Override
  public String attribution() {
    return attribution;
  }

  @Override
  public synchronized void close() {
    try {
      database.close();
    } catch (SQLException e) {
      LoggerFactory.getLogger(Mbtiles.class).warn("Cannot close {}: {}", name, e.getMessage());
    }
  }

  /** Attributions are written as HTML. */
  static String plain(String html) {
    return html.replaceAll("<[^<>]*>", "")
        .replace("&copy;", "©")
        .replace("&nbsp;", " ")
        .replace("&amp;", "&");
  }

  private synchronized byte @Nullable [] read(Tile tile) throws SQLException {
    if (database.isClosed()) {
      return null;
    }
    try (PreparedStatement query =
        database.prepareStatement(
            "SELECT substr(tile_data, 1, ?) FROM tiles"
                + " WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?")) {
      query.setInt(1, Raster.MAX_BYTES);
      query.setInt(2, tile.zoom());
      query.setInt(3, tile.x());
      query.setInt(4, flip(tile.zoom(), tile.y()));
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? row.getBytes(1) : null;
      }
    }
  }

  /** The format is told from a tile, since the metadata is often missing or wrong. */
  private Tile checkFirstTile() throws SQLException, IOException {
    try (Statement query = database.createStatement();
        ResultSet row =
            query.executeQuery(
                "SELECT zoom_level, tile_column, tile_row FROM tiles ORDER BY zoom_level LIMIT 1")) {
      if (!row.next()) {
        throw new Problem(Words.of("map.file.noTiles", name));
      }
      Tile tile = new Tile(row.getInt(1), row.getInt(2), flip(row.getInt(1), row.getInt(3)));
      byte[] data = requireNonNullElse(read(tile), new byte[0]);
      String start = HexFormat.of().formatHex(data, 0, Math.min(4, data.length));
      // Gzip, or a bare protocol buffer's first layer.
      if (start.matches("(1f8b|1a).*") || metadata("format").matches("(?i)pbf|mvt")) {
        throw new Problem(Words.of("map.file.vector", name));
      } else if (start.equals("52494646")) {
        throw new Problem(Words.of("map.file.webp", name));
      }
      return Raster.decode(tile, data).tile();
    }
  }

  private String metadata(String key) {
    try (PreparedStatement query =
        database.prepareStatement("SELECT substr(value, 1, 2000) FROM metadata WHERE name = ?")) {
      query.setString(1, key);
      try (ResultSet row = query.executeQuery()) {
        return row.next() ? requireNonNullElse(row.getString(1), "") : "";
      }
    } catch (SQLException e) {
      return ""; // The tiles are of use without it.
    }
  }

  /** The file counts its rows from the south. */
  private static int flip(int zoom, int row) {
    return (1 << zoom) - 1 - row;
  }

  private static List<Spot> bounds(String text) {
    if (!text.matches("(\\s*-?\\d+(\\.\\d+)?\\s*(,|$)){4}")) {
      return List.of();
    }
    double[] edges = Stream.of(text.split(",")).mapToDouble(Double::parseDouble).toArray();
    return List.of(Spot.of(edges[1], edges[0]), Spot.of(edges[3], edges[2]));
  }

  private static Problem failure(String name, Exception cause) {
    String said = String.valueOf(cause.getMessage());
    return new Problem(
        said.contains("no such")
            ? Words.of("map.file.notMbtiles", name)
            : Words.of("map.file.damaged", name, said.replaceFirst("^\\[.*\\((.*)\\)$", "$1")),
        cause);
  }
}
