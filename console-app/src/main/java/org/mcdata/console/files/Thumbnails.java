package org.mcdata.console.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javafx.application.Platform;
import org.mcdata.console.files.Pictures.Thumbnail;
import org.mcdata.console.ui.Background;

/** Makes thumbnails one at a time, and remembers the last few. For the screen's thread. */
final class Thumbnails {
  private static final int REMEMBERED = 100;
  private static final Executor DECODER =
      Executors.newSingleThreadExecutor(Background.daemons("console-thumbnails"));

  private final Map<Path, CompletableFuture<Thumbnail>> made = new LinkedHashMap<>(16, 0.75f, true);

  /** Completes on the screen's thread, and at once if it is remembered. */
  CompletableFuture<Thumbnail> of(Path file) {
    CompletableFuture<Thumbnail> thumbnail =
        made.computeIfAbsent(
            file,
            unused ->
                CompletableFuture.supplyAsync(() -> Pictures.thumbnail(file), DECODER)
                    .thenApplyAsync(done -> done, Platform::runLater));
    if (made.size() > REMEMBERED) {
      made.remove(made.keySet().iterator().next());
    }
    return thumbnail;
  }

  void forget(Path file) {
    made.remove(file);
  }
}
