package org.mcdata.console.start;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Problem;

/** A card with labelled fields, one main button, and a line for progress or a problem. */
public final class Form extends VBox {
  private static final int MAX_LENGTH = 255;

  private final VBox fields = Nodes.column("fields");
  private final VBox question = Nodes.column("form-question");
  private final HBox buttons = Nodes.row("buttons");
  private final Label progress = Nodes.paragraph("", "muted");
  private final Label problem = Nodes.paragraph("", "problem");
  private final BooleanBinding busy = progress.textProperty().isNotEmpty();
  private final List<TextField> inputs = new ArrayList<>();
  private @Nullable Action answer;
  private @Nullable Button main;

  Form(String title, String introduction) {
    ProgressBar bar = new ProgressBar();
    bar.progressProperty()
        .bind(busy.map(waiting -> waiting ? ProgressBar.INDETERMINATE_PROGRESS : 0));
    bar.setMaxWidth(Double.MAX_VALUE);
    problem.setId("problem");
    getStyleClass().add("card-form");
    setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    getChildren()
        .addAll(
            Nodes.paragraph(title, "headline"),
            Nodes.paragraph(introduction, "muted"),
            fields,
            Nodes.shownWhen(Bindings.isNotEmpty(question.getChildren()), question),
            Nodes.shownWhen(problem.textProperty().isNotEmpty(), problem),
            Nodes.shownWhen(busy, Nodes.column("fields", bar, progress)),
            buttons);
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (answer != null && answer.key().match(event)) {
            event.consume();
            answer.work().run();
          }
        });
  }

  /** Ends the wait with a question under the fields. The keyboard stays where it is. */
  public void ask(Node content, Action yes) {
    progress.setText("");
    problem.setText("");
    answer = yes;
    question.getChildren().setAll(content, yes.button());
  }

  public boolean isAsking() {
    return answer != null;
  }

  public void withdrawQuestion() {
    if (question.isFocusWithin()) {
      focus();
    }
    answer = null;
    question.getChildren().clear();
  }

  /** A further setting, which is handed on as it changes. */
  public void tickBox(String id, boolean ticked, Consumer<Boolean> changed) {
    CheckBox box = Nodes.named(id, new CheckBox(Words.of("name." + id)));
    box.setSelected(ticked);
    box.selectedProperty().subscribe((before, now) -> changed.accept(now));
    // Enter would otherwise undo the tick, where everywhere else it sends the form.
    box.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && main != null) {
            event.consume();
            main.fire();
          }
        });
    add(box);
  }

  public void showProgress(String sentence) {
    withdrawQuestion();
    problem.setText("");
    progress.setText(sentence);
  }

  /** Ends the wait. All that was typed stays, with the password ready to be typed over. */
  public void showProblem(String sentence) {
    progress.setText("");
    problem.setText(sentence);
    inputs.stream()
        .filter(input -> input instanceof PasswordField && input.isFocused())
        .forEach(TextField::selectAll);
  }

  /** Gives the keyboard to the first empty field, or else to the last field or the first button. */
  public void focus() {
    Stream.<Node>concat(
            inputs.stream().filter(input -> input.getText().isEmpty()),
            inputs.stream().skip(Math.max(0, inputs.size() - 1)))
        .findFirst()
        .or(() -> Optional.ofNullable(lookup(".button")))
        .ifPresent(Node::requestFocus);
  }

  <T extends TextField> T field(String id, T input, String value) {
    Label label = Nodes.label(Words.of("name." + id));
    label.setLabelFor(input);
    input.setTextFormatter(
        new TextFormatter<String>(
            change -> change.getControlNewText().length() > MAX_LENGTH ? null : change));
    input.setText(value);
    inputs.add(Nodes.named(id, input));
    add(Nodes.column("field", label, input));
    return input;
  }

  void add(Node node) {
    fields.getChildren().add(node);
  }

  /**
   * The main button, which Enter presses. The work may throw a {@link Problem} for the form to
   * show.
   */
  void submit(String id, Runnable work) {
    Button button = Action.of(id, "Enter", () -> attempt(work)).button();
    button.setDefaultButton(true);
    main = button;
    buttons.getChildren().add(button);
  }

  void attempt(Runnable work) {
    try {
      work.run();
    } catch (Problem fault) {
      showProblem(Words.explain(fault));
    }
  }

  /** A further button, whose key works anywhere in the form. */
  public void offer(Action action) {
    buttons.getChildren().add(0, action.button());
    bind(action);
  }

  void bind(Action action) {
    addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (action.key().match(event)) {
            event.consume();
            action.work().run();
          }
        });
  }
}
