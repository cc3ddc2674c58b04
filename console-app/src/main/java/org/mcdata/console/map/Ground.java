package org.mcdata.console.map;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/**
 * The painted tiles of one map. They are made on other threads and handed out on the screen's.
 * Files and the server have threads of their own, so a dead server never holds up the files.
 */
final class Ground {
  /** Three screens of 1920 by 1080, in 42 MB. A larger screen keeps twice what it shows. */
  private static final int KEPT = 160;

  private static final Duration RETRY = Duration.ofSeconds(30);
  private static final Executor PAINTERS = pool(1, "map-tiles");
  private static final Executor FETCHERS = pool(4, "map-server");

  /** All that decides how a tile looks. A tile of an earlier recipe is thrown away. */
  private record Recipe(
      List<Mbtiles> files,
      List<Overlay> overlays,
      Optional<String> server,
      Palette palette,
      int density) {}

  private final Layers layers;
  private final Runnable arrived;
  private final Map<Tile, Image> painted = new LinkedHashMap<>(KEPT, 0.75f, true);
  private final Set<Tile> pending = new HashSet<>();
  private final Set<Tile> failed = new HashSet<>();
  private final StringProperty problem = new SimpleStringProperty("");
  private final javafx.animation.PauseTransition retry =
      new javafx.animation.PauseTransition(javafx.util.Duration.millis((double) RETRY.toMillis()));
  private volatile Recipe recipe;
  private volatile Set<Tile> wanted = Set.of();

  Ground(Layers layers, Runnable arrived) {
    this.layers = layers;
    this.arrived = arrived;
    recipe = recipe(layers, Palette.DARK, 1);
    retry.setOnFinished(
        event -> {
          problem.set("");
          arrived.run();
        });
  }

  /** Why some tile is missing, or empty. */
  ReadOnlyStringProperty problem() {
    return problem;
  }

  /** Starts to paint those that are missing, and gives up on any other. */
  void want(List<Tile> tiles, Palette palette, int density) {
    Recipe now = recipe(layers, palette, density);
    if (!now.equals(recipe)) {
      recipe = now;
      painted.clear();
      pending.clear();
      failed.clear();
      problem.set("");
    }
    wanted = Set.copyOf(tiles);
    for (Tile tile : tiles) {
      boolean due =
          !painted.containsKey(tile) || (problem.get().isEmpty() && failed.contains(tile));
      if (due && pending.add(tile)) {
        failed.remove(tile);
        Recipe used = recipe;
        PAINTERS.execute(() -> step(tile, used, () -> fromFiles(tile, used)));
      }
    }
  }

  @Nullable Image get(Tile tile) {
    return painted.get(tile);
  }

  private void fromFiles(Tile tile, Recipe used) {
    List<Raster> rasters = new ArrayList<>();
    for (Mbtiles file : used.files()) {
      try {
        file.find(tile).ifPresent(rasters::add);
      } catch (Problem e) {
        fail(tile, used, e);
      }
    }
    boolean complete =
        used.server().isEmpty() || rasters.stream().anyMatch(raster -> raster.tile().equals(tile));
    paint(tile, used, rasters);
    if (complete) {
      onScreen(used, () -> pending.remove(tile));
    } else {
      FETCHERS.execute(() -> step(tile, used, () -> fromServer(tile, used, rasters)));
    }
  }

  private void fromServer(Tile tile, Recipe used, List<Raster> rasters) {
    try {
      TileServer.find(used.server().orElseThrow(), tile)
          .ifPresent(
              fetched -> {
                rasters.add(0, fetched);
                paint(tile, used, rasters);
              });
    } catch (Problem e) {
      fail(tile, used, e);
    }
    onScreen(used, () -> pending.remove(tile));
  }

  private void step(Tile tile, Recipe used, Runnable work) {
    if (used.equals(recipe) && wanted.contains(tile)) {
      work.run();
    } else {
      onScreen(
          used,
          () -> {
            pending.remove(tile);
            painted.remove(tile);
          });
    }
  }

  private void paint(Tile tile, Recipe used, List<Raster> rasters) {
    rasters.sort(Comparator.comparing(raster -> raster.tile().zoom()));
    int side = Tile.PIXELS * used.density();
    int[] pixels =
        new TilePainter(tile, used.palette(), used.density()).paint(rasters, used.overlays());
    onScreen(
        used,
        () -> {
          WritableImage image = new WritableImage(side, side);
          image
              .getPixelWriter()
              .setPixels(0, 0, side, side, PixelFormat.getIntArgbPreInstance(), pixels, 0, side);
          painted.put(tile, image);
          while (painted.size()
              > Math.max(KEPT / used.density() / used.density(), 2 * wanted.size())) {
            Tile eldest = painted.keySet().iterator().next();
            painted.remove(eldest);
            failed.remove(eldest);
          }
        });
  }

  private void fail(Tile tile, Recipe used, Problem cause) {
    onScreen(
        used,
        () -> {
          failed.add(tile);
          problem.set(Words.explain(cause));
          retry.play();
        });
  }

  private void onScreen(Recipe used, Runnable work) {
    Platform.runLater(
        () -> {
          if (used.equals(recipe)) {
            work.run();
            arrived.run();
          }
        });
  }

  private static Recipe recipe(Layers layers, Palette palette, int density) {
    return new Recipe(
        layers.all(Mbtiles.class), layers.all(Overlay.class), layers.serverUrl(), palette, density);
  }

  private static Executor pool(int threads, String name) {
    return Executors.newFixedThreadPool(threads, Background.daemons(name));
  }
}
