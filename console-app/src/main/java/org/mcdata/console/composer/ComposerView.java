package org.mcdata.console.composer;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextFormatter;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Marks;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.Urgency;

/** The text box and its buttons. Enter sends, and Shift+Enter starts a new line. */
public final class ComposerView extends VBox {
  private final TextArea box;
  private final AttachmentsView attachments;
  private final List<Action> actions;

  /** {@code onSent} runs when a message has been handed to the outbox. */
  public ComposerView(
      Session session, Composer composer, Frame frame, BooleanExpression open, Runnable onSent) {
    ComposerSheets sheets = new ComposerSheets(session, frame.sheets());
    attachments = new AttachmentsView(composer.attachments(), frame, open);
    box =
        Nodes.named(
            "composer",
            new TextArea() {
              @Override
              public void paste() {
                if (!attachments.paste()) {
                  super.paste();
                }
              }
            });
    Action send =
        Action.of(
                "send",
                "Enter",
                () -> {
                  composer
                      .send()
                      .whenComplete(
                          (stored, failure) -> {
                            if (failure != null) {
                              frame.tell(Words.explain(failure));
                            }
                          });
                  onSent.run();
                  focus();
                })
            .when(composer.canSend());
    Action edit = Action.of("editTemplates", "Shortcut+Shift+E", sheets::editTemplates);
    Action templates =
        Action.of("templates", "Shortcut+E", () -> sheets.pickTemplate(this::insert, edit))
            .when(open);
    Action groups =
        Action.of("moreGroups", "Shortcut+M", () -> sheets.chooseGroups(composer)).when(open);
    Action priority =
        Action.of("priority", "Shortcut+P", () -> sheets.pickPriority(composer)).when(open);
    actions =
        Stream.concat(Stream.of(templates, edit, groups, priority), attachments.actions().stream())
            .toList();
    setUpBox(composer, frame, send);

    Label size = Nodes.label("", "size");
    size.setId("size");
    size.textProperty().bind(composer.size());
    getStyleClass().add("composer");
    setMinHeight(USE_PREF_SIZE);
    getChildren()
        .addAll(
            context(composer),
            attachments,
            Nodes.showing(composer.obstacle(), Nodes.paragraph("", "problem")),
            box,
            Nodes.row(
                "tools",
                Nodes.styled(templates.button(), "flat"),
                Nodes.styled(attachments.attach().button(), "flat"),
                Nodes.styled(groups.button(), "flat"),
                Nodes.styled(priority.button(), "flat"),
                Nodes.styled(Nodes.whereItFits(size), "buttons"),
                Nodes.styled(send.button(), "accent")));
  }

  public List<Action> actions() {
    return actions;
  }

  /** Names the addressee in the empty box, as a guard against writing to the wrong one. */
  public void address(String name) {
    box.setPromptText(Words.of("composer.prompt", name));
    box.setAccessibleText(box.getPromptText());
  }

  /** Files that are dropped there are attached. */
  public void acceptDropsOn(Node area) {
    attachments.acceptDropsOn(area, this::focus);
  }

  public void focus() {
    box.requestFocus();
  }

  public void focusAtEnd() {
    box.end();
    focus();
  }

  private void setUpBox(Composer composer, Frame frame, Action send) {
    box.setWrapText(true);
    box.setPrefRowCount(2);
    box.textProperty().bindBidirectional(composer.text());
    box.setTextFormatter(
        new TextFormatter<String>(
            change -> {
              if (change.isAdded() && change.getControlNewText().length() > Payload.MAX_BYTES) {
                frame.tell(Words.of("composer.pasteTooLong", Payload.MAX_BYTES));
                return null;
              }
              return change;
            }));
    box.addEventFilter(KeyEvent.KEY_PRESSED, event -> typed(event, send));
  }

  /** What is special about the next message. Its urgency colours the whole composer. */
  private Node context(Composer composer) {
    Button cancel = Action.of("plainMessage", "Esc", composer::clearContext).button(Icon.CLOSE);
    cancel.setFocusTraversable(false);
    Label context = Nodes.showing(composer.context(), Nodes.wide(Nodes.label("")));
    Label mark = Marks.of(Urgency.NORMAL);
    composer
        .urgency()
        .subscribe(
            urgency -> {
              Marks.show(mark, urgency);
              Marks.colour(this, urgency);
            });
    return Nodes.shownWhen(
        context.visibleProperty().or(mark.visibleProperty()),
        Nodes.row("context", mark, context, Nodes.shownWhen(context.visibleProperty(), cancel)));
  }

  private void insert(String template) {
    int caret = box.getSelection().getStart();
    boolean needsSpace = caret > 0 && !Character.isWhitespace(box.getText().charAt(caret - 1));
    box.replaceSelection(needsSpace ? ' ' + template : template);
    focus();
  }

  private void typed(KeyEvent event, Action send) {
    if (event.getCode() == KeyCode.ENTER) {
      event.consume();
      if (event.isShiftDown()) {
        box.replaceSelection("\n");
      } else if (send.isEnabled()) {
        send.work().run();
      }
    } else if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
      // A text area takes Tab as text, and moves on only for Ctrl+Tab.
      event.consume();
      box.fireEvent(
          new KeyEvent(
              KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
    }
  }
}
