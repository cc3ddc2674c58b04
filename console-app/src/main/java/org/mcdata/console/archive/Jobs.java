package org.mcdata.console.archive;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/**
 * The export or download that is running, or how the last one ended. The console stays usable
 * meanwhile.
 */
final class Jobs extends HBox {
  private static final Duration TICK = Duration.ofMillis(200);

  /** {@code share} is from 0 to 1, or negative if it is not known. */
  record Standing(String text, double share) {}

  /** What a job has written, and a sentence about that. */
  record Written(Path file, String sentence, boolean safeToOpen) {}

  private final Frame frame;
  private final Executor screen;
  private final StringProperty text = new SimpleStringProperty("");
  private final ProgressBar bar = Nodes.named("jobProgress", new ProgressBar());
  private final ObjectProperty<Runnable> cancelling = new SimpleObjectProperty<>();
  private final ObjectProperty<Written> written = new SimpleObjectProperty<>();
  private final List<Action> actions;
  private Runnable refresh = () -> {};

  Jobs(Frame frame, Executor screen, Consumer<URI> browser) {
    this.frame = frame;
    this.screen = screen;
    actions =
        List.of(
            Action.of("cancelJob", "Alt+C", () -> cancelling.get().run())
                .when(cancelling.isNotNull()),
            Action.of("openWritten", "Alt+O", () -> browser.accept(written.get().file().toUri()))
                .when(written.map(Written::safeToOpen).orElse(false)),
            Action.of(
                    "dismissJob",
                    "Alt+C",
                    () -> {
                      text.set("");
                      written.set(null);
                    })
                .when(cancelling.isNull().and(text.isNotEmpty())));
    setId("job");
    getStyleClass().addAll("row", "job");
    bar.setMinWidth(Region.USE_PREF_SIZE);
    getChildren()
        .addAll(
            Nodes.shownWhen(cancelling.isNotNull(), bar),
            Nodes.wide(Nodes.showing(text, Nodes.paragraph(""))));
    actions.forEach(action -> getChildren().add(action.buttonWhileEnabled()));
    Nodes.shownWhen(text.isNotEmpty(), this);
    Nodes.every(TICK, this, () -> refresh.run());
  }

  List<Action> actions() {
    return actions;
  }

  /** If another job is running, the user is told to wait instead. */
  void whenFree(Runnable work) {
    if (cancelling.get() == null) {
      work.run();
    } else {
      frame.tell(Words.of("job.busy"));
    }
  }

  void follow(CompletableFuture<Written> result, Supplier<Standing> standing, Runnable cancel) {
    written.set(null);
    cancelling.set(cancel);
    refresh =
        () -> {
          Standing now = standing.get();
          text.set(now.text());
          bar.setProgress(now.share());
        };
    refresh.run();
    result.whenCompleteAsync(
        (done, failure) -> {
          refresh = () -> {};
          cancelling.set(null);
          bar.setProgress(0);
          written.set(done);
          text.set(failure == null ? done.sentence() : explain(failure));
          if (getScene() == null) {
            frame.tell(text.get());
          }
        },
        screen);
  }

  private static String explain(Throwable failure) {
    return failure instanceof CancellationException
            || failure.getCause() instanceof CancellationException
        ? Words.of("job.cancelled")
        : Words.of("job.failed", Words.explain(failure));
  }
}
