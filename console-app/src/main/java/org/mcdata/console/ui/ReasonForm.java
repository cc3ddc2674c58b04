package org.mcdata.console.ui;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;

/**
 * Asks for a line of text, and stays open until the server has agreed. A failure keeps the text.
 */
public final class ReasonForm extends VBox {
  /** Gives why it failed, or nothing. */
  public interface Request extends Function<String, CompletableFuture<Optional<String>>> {}

  private final TextField text = Nodes.named("reason", new TextField());
  private final StringProperty problem = new SimpleStringProperty("");
  private final BooleanProperty waiting = new SimpleBooleanProperty();
  private final boolean required;
  private final int maxLength;
  private final Request request;

  /** {@code id} names its texts in the bundle, under {@code ask.}. */
  public ReasonForm(String id, boolean required, int maxLength, Request request) {
    this.maxLength = maxLength;
    this.required = required;
    this.request = request;
    Action confirm = Action.of("confirm", "Enter", this::submit).when(waiting.not());
    Button button = Nodes.styled(confirm.button(), "accent");
    button.setText(Words.of("ask." + id + ".button"));
    button.setAccessibleText(button.getText());
    text.setPromptText(Words.of("ask." + id + ".prompt"));
    text.setOnAction(event -> submit());
    getStyleClass().add("question");
    getChildren()
        .addAll(
            Nodes.paragraph(Words.of("ask." + id + ".help"), "muted"),
            text,
            Nodes.showing(problem, Nodes.paragraph("", "problem")),
            Nodes.row(
                "buttons",
                Nodes.shownWhen(waiting, Nodes.label(Words.of("ask.waiting"), "muted")),
                button));
    Words.find("ask." + id + ".stock").ifPresent(reasons -> add(stock(reasons)));
  }

  public StringProperty text() {
    return text.textProperty();
  }

  /** Puts more under the text. */
  public void add(Node extra) {
    getChildren().add(getChildren().size() - 2, extra);
  }

  /** The usual reasons, so that a hand on the mouse need not leave it. */
  private Node stock(String reasons) {
    FlowPane choices = Nodes.styled(new FlowPane(), "stock-reasons");
    for (String reason : reasons.lines().toList()) {
      Button choice = Nodes.unfocused(new Button(reason));
      choice.setOnAction(
          event -> {
            text.setText(reason);
            text.requestFocus();
            text.end();
          });
      choices.getChildren().add(choice);
    }
    return choices;
  }

  private void submit() {
    String reason = text.getText().strip();
    if (required && reason.isEmpty()) {
      problem.set(Words.of("ask.required"));
    } else if (reason.length() > maxLength) {
      problem.set(Words.of("ask.tooLong", maxLength, reason.length() - maxLength));
    } else if (!waiting.get()) {
      waiting.set(true);
      problem.set("");
      request
          .apply(reason)
          .thenAccept(
              failure -> {
                waiting.set(false);
                failure.ifPresent(problem::set);
              });
    }
  }
}
