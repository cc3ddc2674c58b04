package org.mcdata.console.map;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;
import org.mcdata.engine.model.field.FieldSettings;
import org.slf4j.LoggerFactory;

/** What the map is made of on this console. It is read and changed on the screen's thread only. */
final class Layers {
  private static final int MAX_FILES = 20;

  private final Consumer<String> remember;
  private final Executor screen;
  private final List<Path> files = new ArrayList<>();
  private final Map<Path, Layer> opened = new HashMap<>();
  private final Map<Path, String> faults = new LinkedHashMap<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private FieldSettings.@Nullable TileServer server;
  private boolean started;

  /** The paths are a line each, here and for {@code remember}. Nothing is read before it starts. */
  Layers(String paths, Consumer<String> remember, Executor screen) {
    this.remember = remember;
    this.screen = screen;
    for (String line : paths.lines().filter(text -> !text.isBlank()).limit(MAX_FILES).toList()) {
      try {
        files.add(Path.of(line));
      } catch (InvalidPathException e) {
        LoggerFactory.getLogger(Layers.class).warn("Not a map's path: {}", line);
      }
    }
  }

  /** A remembered file that cannot be read stays listed, since its disk may come back. */
  void start() {
    List<Path> due =
        files.stream()
            .filter(file -> started ? faults.containsKey(file) : !opened.containsKey(file))
            .toList();
    started = true;
    for (Path file : due) {
      open(file)
          .whenCompleteAsync(
              (layer, failure) -> {
                if (failure == null && files.contains(file)) {
                  put(file, layer);
                } else if (failure == null) {
                  layer.close();
                } else if (files.contains(file)) {
                  faults.put(file, Words.explain(failure));
                  changed();
                }
              },
              screen);
    }
  }

  /** Fails with a {@link Problem}, and then changes nothing. A file on the list is read again. */
  CompletableFuture<Layer> add(Path file) {
    if (files.size() >= MAX_FILES && !files.contains(file)) {
      return CompletableFuture.failedFuture(new Problem(Words.of("map.file.tooMany", MAX_FILES)));
    }
    return open(file)
        .thenApplyAsync(
            layer -> {
              put(file, layer);
              save();
              return layer;
            },
            screen);
  }

  void remove(Path file) {
    files.remove(file);
    faults.remove(file);
    close(opened.remove(file));
    save();
    changed();
  }

  void useServer(FieldSettings.@Nullable TileServer named) {
    if (!Objects.equals(server, named)) {
      server = named;
      changed();
    }
  }

  Optional<String> serverUrl() {
    return Optional.ofNullable(server).map(FieldSettings.TileServer::url);
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  /** The lowest first. */
  <T extends Layer> List<T> all(Class<T> kind) {
    return files.stream().map(opened::get).filter(kind::isInstance).map(kind::cast).toList();
  }

  boolean isEmpty() {
    return opened.isEmpty() && server == null;
  }

  /** Whether there is nothing to show at that zoom, anywhere. */
  boolean isBlankAt(int zoom) {
    return server == null && opened.values().stream().allMatch(layer -> layer.firstZoom() > zoom);
  }

  String faults() {
    return String.join(" ", faults.values());
  }

  String attribution() {
    return Stream.concat(
            Stream.ofNullable(server).map(named -> Mbtiles.plain(named.attribution())),
            all(Layer.class).stream().map(Layer::attribution))
        .filter(text -> !text.isBlank())
        .distinct()
        .collect(Collectors.joining(" · "));
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Lets go of the files, which the next start opens again. */
  void close() {
    opened.values().forEach(Layers::close);
    opened.clear();
    started = false;
  }

  /** Shows a layer that is open already. */
  void put(Path file, Layer layer) {
    if (!files.contains(file)) {
      files.add(file);
    }
    faults.remove(file);
    close(opened.put(file, layer));
    changed();
  }

  private void save() {
    remember.accept(files.stream().map(Path::toString).collect(Collectors.joining("\n")));
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }

  private static CompletableFuture<Layer> open(Path file) {
    return Background.supply(() -> Layer.open(file));
  }

  private static void close(@Nullable Layer layer) {
    if (layer != null) {
      Background.THREADS.execute(layer::close);
    }
  }
}
