package org.mcdata.console.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Asks where to save something. It replaces a file only when told twice. */
public final class SaveAs {
  private final String name;
  private @Nullable Path warnedOf;

  private SaveAs(String name) {
    this.name = name;
  }

  /** Writes a file, on a thread that may block. */
  public interface Writing {
    void to(Path target) throws IOException;
  }

  /** For what is written in a moment. The sheet stays until it is done. */
  public static void write(Frame frame, String name, Writing writing) {
    ask(
        frame,
        name,
        target ->
            Background.supply(
                    () -> {
                      try {
                        writing.to(target);
                        return target;
                      } catch (IOException e) {
                        throw new Problem(Words.of("told.notSaved", target), e);
                      }
                    })
                .thenAcceptAsync(
                    saved -> frame.tell(Words.of("told.saved", saved)), Platform::runLater));
  }

  /** {@code use} is given a file in a folder that can be written, on the screen's thread. */
  public static void ask(Frame frame, String name, Function<Path, CompletableFuture<?>> use) {
    SaveAs asking = new SaveAs(name);
    PathForm form =
        new PathForm(
            "save",
            frame.sheets(),
            (chooser, window) -> {
              chooser.setInitialFileName(name);
              return Stream.ofNullable(chooser.showSaveDialog(window)).toList();
            },
            chosen ->
                Background.supply(() -> asking.check(chosen.get(0)))
                    .thenComposeAsync(use::apply, Platform::runLater));
    frame.sheets().open(Words.of("path.save.title"), form);
    form.suggest(asking.within(Path.of(System.getProperty("user.home"))));
  }

  static void ask(Frame frame, Path file) {
    write(
        frame,
        file.getFileName().toString(),
        target -> Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING));
  }

  private synchronized Path check(Path chosen) {
    Path target = Files.isDirectory(chosen) ? within(chosen) : chosen;
    Path folder = target.getParent();
    if (folder == null || !Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new Problem(Words.of("told.notSaved", target));
    } else if (Files.exists(target) && !target.equals(warnedOf)) {
      warnedOf = target;
      throw new Problem(Words.of("path.save.exists", target));
    }
    return target;
  }

  private Path within(Path folder) {
    try {
      return folder.resolve(name);
    } catch (InvalidPathException beyondThisLocale) {
      return folder.resolve(name.replaceAll("[^ -~]", "_"));
    }
  }
}
