package org.mcdata.console.map;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.engine.model.Problem;

class LayersTest {
  private static final Tile NORTH_EAST = new Tile(1, 1, 0);
  private static final int SIDE = Tile.PIXELS;

  @TempDir Path folder;

  @Test
  void aTileIsFoundByItsRowFromTheSouthAndEnlargedPastTheLastZoom() throws Exception {
    Mbtiles file = (Mbtiles) Layer.open(mbtiles("town #1 100%.mbtiles", blackWestWhiteEast()));

    assertThat(file.attribution()).isEqualTo("© Survey");
    assertThat(file.find(new Tile(1, 1, 1))).isEmpty();
    Layers layers = new Layers("", paths -> {}, Runnable::run);
    layers.put(folder, file);
    assertThat(Stream.of(0, 1, 9).map(layers::isBlankAt)).containsExactly(true, false, false);
    assertThat(middleOf(new Tile(3, 5, 1), file) & 0xff).isLessThan(60);
    assertThat(middleOf(new Tile(3, 6, 1), file) & 0xff).isGreaterThan(240);
    file.close();
  }

  @Test
  void aVectorOrDamagedFileIsRefusedWithItsCause() throws Exception {
    Path cut = mbtiles("cut.mbtiles", blackWestWhiteEast());
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 5_000));

    refused(cut, "cut.mbtiles is damaged");
    refused(mbtiles("roads.mbtiles", new byte[] {0x1f, (byte) 0x8b, 8, 0}), "holds vector tiles");
    refused(mbtiles("new.mbtiles", "RIFF....WEBP".getBytes(UTF_8)), "holds WebP tiles");
    refused(
        mbtiles("half.mbtiles", Arrays.copyOf(blackWestWhiteEast(), 60)),
        "half.mbtiles is damaged");
    refused(
        Files.writeString(folder.resolve("page.mbtiles"), "<html>"), "does not begin as an SQLite");
    refused(folder.resolve("gone.mbtiles"), "There is no file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'type':'Point','crs':{'properties':{'name':'urn:ogc:def:crs:EPSG::27700'}},'coordinates':[1,2]}|EPSG::27700",
        "{'type':'Point','coordinates':[334000,390000]}|another coordinate system",
        "{'type':'Point','coordinates':[-33.9,151.2]}|latitude before longitude",
        "{'type':'Point','coordinates':[null,1]}|not two numbers",
        "{'type':'LineString','coordinates':[1,2]}|not two numbers",
        "{'type':'FeatureCollection','features':[]}|holds no points",
        "{'type':'Topology'}|not GeoJSON: something in it has the type “Topology”",
        "{'type':'Feature',|stops being JSON at line 1"
      })
  void anOverlayThatWouldMisleadIsRefused(String json, String cause) throws IOException {
    refused(Files.writeString(folder.resolve("area.geojson"), json.replace('\'', '"')), cause);
  }

  @Test
  void aPolygonAcross180IsPaintedOnBothSidesAndNotRoundTheWorld() throws IOException {
    String json =
        """
        \uFEFF{"type": "Feature ", "properties": {"natural": "water", "name": "Strait"}, "geometry":
         {"type": "Polygon", "coordinates": [[[160, 5], [-160, 5], [-160, -30], [160, -30], [160, 5]]]}}""";
    Overlay overlay = (Overlay) Layer.open(Files.writeString(folder.resolve("sea.json"), json));

    assertThat(Stream.of(15, 0, 8))
        .map(
            x ->
                new TilePainter(new Tile(4, x, 8), Palette.LIGHT, 1)
                    .paint(List.of(), List.of(overlay)))
        .map(pixels -> pixels[SIDE * SIDE / 2 + SIDE / 2] & 0xffffff)
        .containsExactly(0xc2d7e8, 0xc2d7e8, 0xeceef0);
  }

  @Test
  void onlyAFileThatOpensIsRememberedAndOneThatHasGoneIsReported() throws IOException {
    Path good =
        Files.writeString(
            folder.resolve("a.geojson"), "{\"type\":\"Point\",\"coordinates\":[1,2]}");
    List<String> remembered = new CopyOnWriteArrayList<>();
    Layers layers = new Layers("", remembered::add, Runnable::run);
    layers.add(good).join();
    assertThatThrownBy(layers.add(folder.resolve("b.geojson"))::join)
        .hasCauseInstanceOf(Problem.class);
    assertThat(remembered).containsExactly(good.toString());

    Files.delete(good);
    Layers later = new Layers(remembered.get(0), remembered::add, Runnable::run);
    CompletableFuture<String> fault = new CompletableFuture<>();
    later.onChange(() -> fault.complete(later.faults()));
    later.start();
    assertThat(fault)
        .succeedsWithin(Duration.ofSeconds(20))
        .asString()
        .contains("There is no file");
    assertThat(later.files()).containsExactly(good);
  }

  @Test
  void aServerIsAskedForTheTileAboveOneThatItLacksAndItsFailureIsNamed() throws IOException {
    byte[] picture = blackWestWhiteEast();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          exchange.sendResponseHeaders(
              path.startsWith("/down") ? 503 : path.equals("/1/1/0.png") ? 200 : 404, 0);
          exchange.getResponseBody().write(picture);
          exchange.close();
        });
    server.start();
    try {
      String root = "http://127.0.0.1:" + server.getAddress().getPort();
      assertThat(TileServer.find(root + "/{z}/{x}/{y}.png", new Tile(3, 5, 1)))
          .map(Raster::tile)
          .contains(NORTH_EAST);
      assertThatThrownBy(() -> TileServer.find(root + "/down/{z}/{x}/{y}", NORTH_EAST))
          .hasMessageContaining("it refuses the request");
    } finally {
      server.stop(0);
    }
  }

  private static void refused(Path file, String cause) {
    assertThatThrownBy(() -> Layer.open(file))
        .isInstanceOf(Problem.class)
        .hasMessageContaining(cause);
  }

  private static int middleOf(Tile tile, Mbtiles file) {
    return new TilePainter(tile, Palette.LIGHT, 1)
        .paint(file.find(tile).stream().toList(), List.of())[SIDE * SIDE / 2 + SIDE / 2];
  }

  private static byte[] blackWestWhiteEast() throws IOException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, SIDE * SIDE)
        .forEach(i -> image.setRGB(i % SIDE, i / SIDE, i % SIDE < SIDE / 2 ? 0 : 0xffffff));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, "png", out);
    return out.toByteArray();
  }

  /** It has the north-eastern quarter of the world as its one tile. */
  private Path mbtiles(String name, byte[] tile) throws SQLException, IOException {
    Path made = folder.resolve("made");
    try (Connection database = DriverManager.getConnection("jdbc:sqlite:" + made);
        Statement sql = database.createStatement()) {
      sql.execute("PRAGMA synchronous = OFF");
      sql.execute("CREATE TABLE metadata (name, value)");
      sql.execute("INSERT INTO metadata VALUES ('attribution', '<a href=\"x\">&copy; Survey</a>')");
      sql.execute("CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)");
      sql.execute("INSERT INTO tiles VALUES (1, 1, 1, x'" + HexFormat.of().formatHex(tile) + "')");
    }
    return Files.move(made, folder.resolve(name));
  }
}
