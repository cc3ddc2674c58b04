package org.mcdata.console.frame;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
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
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Picker;
import org.mcdata.console.ui.Words;

/**
 * Shows one panel at a time, over the view of the window that the user works in. Unlike a dialog it
 * leaves the banners in sight. Escape closes it and gives the keyboard back.
 */
public final class Sheets {
  private final Supplier<Cover> front;
  private @Nullable Cover inUse;
  private @Nullable Node focusBefore;

  /** The part of a window that a sheet covers. */
  public static final class Cover extends StackPane {
    private final Node covered;

    public Cover(Node covered) {
      super(covered);
      this.covered = covered;
      setMinSize(0, 0);
      // Whatever does not fit, it must never be drawn over an alarm's banner.
      layoutBoundsProperty()
          .subscribe(room -> setClip(new Rectangle(room.getWidth(), room.getHeight())));
    }

    boolean isCovered() {
      return getChildren().size() > 1;
    }

    private void clear() {
      getChildren().remove(1, getChildren().size());
    }
  }

  public Sheets(Supplier<Cover> front) {
    this.front = front;
  }

  public boolean isOpen() {
    return inUse != null;
  }

  /** The first control of the content gets the keyboard. */
  public void open(String title, Node content) {
    Cover cover = front.get();
    if (!cover.equals(inUse)) {
      close();
      focusBefore = cover.getScene().getFocusOwner();
      inUse = cover;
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
    cover.clear();
    cover.getChildren().add(scrim);
    scrim.applyCss();
    firstControl(content).orElse(close).requestFocus();
    cover.covered.setDisable(true);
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
    Cover cover = inUse;
    if (cover == null) {
      return;
    }
    inUse = null;
    cover.covered.setDisable(false);
    if (focusBefore != null) {
      focusBefore.requestFocus();
      focusBefore = null;
    }
    cover.clear();
  }

  void closeOver(Cover cover) {
    if (cover.equals(inUse)) {
      close();
    }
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
