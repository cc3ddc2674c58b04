package org.mcdata.console.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;

/**
 * Shows one panel at a time over the views, when the user asks for it. Unlike a dialog it leaves
 * the banners in sight. Escape closes it and gives the keyboard back.
 */
public final class Sheets extends StackPane {
  private final Node covered;
  private @Nullable Node focusBefore;

  public Sheets(Node covered) {
    super(covered);
    this.covered = covered;
    setMinSize(0, 0);
  }

  public boolean isOpen() {
    return getChildren().size() > 1;
  }

  /** The first control of the content gets the keyboard. */
  public void open(String title, Node content) {
    if (!isOpen()) {
      focusBefore = getScene().getFocusOwner();
    }
    Button close = Action.of("closeSheet", "Esc", this::close).button();
    close.setFocusTraversable(false);
    VBox sheet =
        Nodes.column(
            "sheet",
            Nodes.row(
                "sheet-head", Nodes.wide(Nodes.label(title, "title")), Nodes.styled(close, "flat")),
            Nodes.tall(content));
    sheet.setAccessibleText(title);
    sheet.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    sheet.setMinSize(0, 0);
    StackPane scrim = Nodes.styled(new StackPane(sheet), "scrim");
    scrim.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            close();
          }
        });
    scrim.setOnMouseClicked(
        event -> {
          if (scrim.equals(event.getTarget())) {
            close();
          }
        });
    getChildren().remove(1, getChildren().size());
    getChildren().add(scrim);
    scrim.applyCss();
    firstControl(content).orElse(close).requestFocus();
    covered.setDisable(true);
  }

  /** Opens a {@link Picker}, which closes when a choice is made. */
  public void pick(String title, String prompt, Function<String, List<Choice>> search) {
    open(title, new Picker(prompt, search, this::close));
  }

  /** A {@link #pick} among a fixed list. */
  public void pick(String title, List<Choice> choices) {
    pick(title, Words.of("menu.prompt"), typed -> Choice.matching(typed, choices));
  }

  /** The first answer is the safe one, and has the keyboard. */
  public void ask(String title, String question, Action safe, Action other) {
    Label text = Nodes.paragraph(question);
    text.setId("question");
    VBox content =
        Nodes.column(
            "question",
            text,
            Nodes.row("buttons", Nodes.styled(safe.button(), "accent"), other.button()));
    content.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event ->
            Stream.of(safe, other)
                .filter(answer -> answer.key().match(event))
                .findFirst()
                .ifPresent(answer -> answer.work().run()));
    open(title, content);
  }

  /** Asks before work that cannot be undone. {@code id} names the action that does it. */
  public void confirm(String title, String question, String id, Runnable work) {
    ask(
        title,
        question,
        Action.of("goBack", "Alt+N", this::close),
        Action.of(
            id,
            "Alt+Y",
            () -> {
              close();
              work.run();
            }));
  }

  /** Whether the content is still on show, which it may not be when slow work ends. */
  public static boolean shows(Node content) {
    return content.getScene() != null;
  }

  public void close() {
    covered.setDisable(false);
    if (focusBefore != null) {
      focusBefore.requestFocus();
      focusBefore = null;
    }
    getChildren().remove(1, getChildren().size());
  }

  private static Optional<Node> firstControl(Node node) {
    if (node.isFocusTraversable() && !node.isDisabled()) {
      return Optional.of(node);
    }
    return node instanceof Parent parent
        ? parent.getChildrenUnmodifiable().stream()
            .map(Sheets::firstControl)
            .flatMap(Optional::stream)
            .findFirst()
        : Optional.empty();
  }
}
