package org.mcdata.console.files;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** Asks for a file by its typed path, or by the desktop's chooser. A failure keeps the path. */
public final class PathForm extends VBox {
  private final TextField path = Nodes.named("path", new TextField());
  private final StringProperty problem = new SimpleStringProperty("");
  private final BooleanProperty working = new SimpleBooleanProperty();
  private final Sheets sheets;
  private final Function<List<Path>, CompletableFuture<?>> use;

  /**
   * {@code id} names its texts in the bundle, under {@code path.}.
   *
   * @param choose shows the chooser, and gives what was chosen
   * @param use fails with a {@link Problem}, or else the sheet closes
   */
  public PathForm(
      String id,
      Sheets sheets,
      BiFunction<FileChooser, Window, List<File>> choose,
      Function<List<Path>, CompletableFuture<?>> use) {
    this.sheets = sheets;
    this.use = use;
    Runnable chooser =
        () -> {
          FileChooser dialog = new FileChooser();
          dialog.setTitle(Words.of("path." + id + ".title"));
          submit(choose.apply(dialog, getScene().getWindow()).stream().map(File::toPath).toList());
        };
    Action browse = Action.of("browse", "Alt+B", chooser).when(working.not());
    Action confirm = Action.of("confirm", "Enter", this::submitTyped).when(working.not());
    Button button = Nodes.styled(confirm.button(), "accent");
    button.setText(Words.of("path." + id + ".button"));
    button.setAccessibleText(button.getText());
    path.setPromptText(Words.of("name.path"));
    path.setOnAction(event -> submitTyped());
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (browse.key().match(event) && browse.isEnabled()) {
            event.consume();
            chooser.run();
          }
        });
    getStyleClass().add("question");
    getChildren()
        .addAll(
            Nodes.paragraph(Words.of("path." + id + ".help"), "muted"),
            path,
            Nodes.showing(problem, Nodes.paragraph("", "problem")),
            Nodes.row(
                "buttons",
                Nodes.shownWhen(working, Nodes.label(Words.of("path.working"), "muted")),
                browse.button(),
                button));
  }

  void suggest(Path suggestion) {
    path.setText(suggestion.toString());
    path.selectAll();
  }

  /** As a file manager copies it, in quotes, or as a shell would take it, from {@code ~}. */
  public static Path parse(String typed) {
    String bare = typed.strip().replaceFirst("^\"(.*)\"$", "$1");
    return Path.of(
            bare.startsWith("~/") ? System.getProperty("user.home") + bare.substring(1) : bare)
        .toAbsolutePath();
  }

  private void submitTyped() {
    if (path.getText().isBlank()) {
      problem.set(Words.of("path.required"));
      return;
    }
    try {
      submit(List.of(parse(path.getText())));
    } catch (InvalidPathException e) {
      problem.set(Words.of("path.invalid"));
    }
  }

  private void submit(List<Path> paths) {
    if (paths.isEmpty() || working.get()) {
      return;
    }
    working.set(true);
    problem.set("");
    use.apply(paths)
        .whenComplete(
            (done, failure) -> {
              if (failure != null) {
                Platform.runLater(() -> refuse(paths.get(0), failure));
              } else if (Sheets.shows(this)) {
                sheets.close();
              }
            });
  }

  private void refuse(Path tried, Throwable failure) {
    working.set(false);
    problem.set(Words.explain(failure));
    path.setText(tried.toString());
    path.requestFocus();
    path.end();
  }
}
