package org.mcdata.console.ui;

import java.time.InstantSource;
import java.time.ZoneId;
import java.util.function.Consumer;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.mcdata.engine.model.Problem;

/** Asks for a start and an end. What cannot be read stays, with the reason under it. */
public final class SpanForm extends VBox {
  /** {@code use} may refuse the span with a {@link Problem}. */
  public SpanForm(
      Times.Span suggested, InstantSource clock, Consumer<Times.Span> use, Node... more) {
    TextField from = Nodes.named("spanFrom", new TextField(Times.typed(suggested.from())));
    TextField until = Nodes.named("spanUntil", new TextField(Times.typed(suggested.until())));
    until.setPromptText(Words.of("span.open"));
    StringProperty problem = new SimpleStringProperty("");
    Action confirm =
        Action.of(
            "useSpan",
            "Enter",
            () -> {
              try {
                use.accept(
                    Times.span(
                        from.getText(),
                        until.getText(),
                        clock.instant().atZone(ZoneId.systemDefault())));
              } catch (Problem refused) {
                problem.set(Words.explain(refused));
              }
            });
    getStyleClass().add("question");
    getChildren()
        .addAll(
            Nodes.paragraph(
                Words.of("span.help", Times.typed(clock.instant()), ZoneId.systemDefault().getId()),
                "muted"),
            Nodes.row("span", field(from), field(until)));
    getChildren().addAll(more);
    getChildren()
        .addAll(
            Nodes.showing(problem, Nodes.paragraph("", "problem")),
            Nodes.row("buttons", Nodes.styled(confirm.button(), "accent")));
    Nodes.withKeys(this, confirm);
  }

  private static Node field(TextField input) {
    return Nodes.wide(Nodes.column("field", Nodes.label(input.getAccessibleText()), input));
  }
}
