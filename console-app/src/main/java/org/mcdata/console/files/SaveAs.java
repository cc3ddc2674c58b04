package org.mcdata.console.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Copies a downloaded file to where the user says. It replaces a file only when told twice. */
final class SaveAs {
  private final Frame frame;
  private final Path file;
  private @Nullable Path warnedOf;

  private SaveAs(Frame frame, Path file) {
    this.frame = frame;
    this.file = file;
  }

  static void ask(Frame frame, Path file) {
    PathForm form =
        new PathForm(
            "save",
            frame.sheets(),
            (chooser, window) -> {
              chooser.setInitialFileName(file.getFileName().toString());
              return Stream.ofNullable(chooser.showSaveDialog(window)).toList();
            },
            new SaveAs(frame, file)::save);
    frame.sheets().open(Words.of("path.save.title"), form);
    form.suggest(Path.of(System.getProperty("user.home")).resolve(file.getFileName()));
  }

  private CompletableFuture<?> save(List<Path> chosen) {
    return Background.supply(() -> copyTo(chosen.get(0)))
        .thenAcceptAsync(saved -> frame.tell(Words.of("told.saved", saved)), Platform::runLater);
  }

  private synchronized Path copyTo(Path chosen) {
    Path target = Files.isDirectory(chosen) ? chosen.resolve(file.getFileName()) : chosen;
    if (Files.exists(target) && !target.equals(warnedOf)) {
      warnedOf = target;
      throw new Problem(Words.of("path.save.exists", target));
    }
    try {
      return Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw new Problem(Words.of("told.notSaved", target), e);
    }
  }
}
