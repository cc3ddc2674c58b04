package org.mcdata.console.composer;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.files.PathForm;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;

/** The strip that names the attached files, and the ways to attach one: by path, drop and paste. */
final class AttachmentsView extends VBox {
  private static final PseudoClass DROPPING = PseudoClass.getPseudoClass("dropping");

  private final Attachments attachments;
  private final Frame frame;
  private final Action attach;
  private final List<Action> actions;

  AttachmentsView(Attachments attachments, Frame frame, BooleanExpression open) {
    this.attachments = attachments;
    this.frame = frame;
    ObservableValue<Boolean> any = attachments.shown().map(files -> !files.isEmpty());
    attach = Action.of("attach", "Shortcut+F", this::askForPath).when(open);
    Action mandatory = toggle("mandatory", "Shortcut+Shift+M", attachments.mandatory()).when(any);
    Action streamed = toggle("streamed", "Shortcut+Shift+S", attachments.streamed()).when(any);
    Action kept = toggle("kept", "Shortcut+Shift+P", attachments.stored()).when(any);
    actions = List.of(attach, mandatory, streamed, kept);
    Button remove = Action.of("detach", "Esc", attachments::clear).button(Icon.CLOSE);
    Label names = Nodes.wide(Nodes.label(""));
    names.textProperty().bind(attachments.shown().map(Attachments::describe));
    setId("attachments");
    getChildren()
        .addAll(
            Nodes.row("top", Icon.ATTACHMENT.node(), names, remove),
            Nodes.styled(
                new FlowPane(
                    box(mandatory, attachments.mandatory()),
                    box(streamed, attachments.streamed()),
                    box(kept, attachments.stored())),
                "options"));
    Nodes.shownWhen(any, this);
  }

  Action attach() {
    return attach;
  }

  List<Action> actions() {
    return actions;
  }

  /** Attaches what the clipboard holds, unless that is text. Says whether it did. */
  boolean paste() {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    if (!attach.isEnabled()) {
      return false;
    } else if (clipboard.hasFiles()) {
      report(attachments.add(paths(clipboard.getFiles())));
      return true;
    }
    Image picture = clipboard.hasString() ? null : clipboard.getImage();
    if (picture != null) {
      report(attachments.addPicture(picture));
    }
    return picture != null;
  }

  /** {@code dropped} runs after each drop. */
  void acceptDropsOn(Node area, Runnable dropped) {
    area.addEventFilter(
        DragEvent.DRAG_OVER,
        event -> {
          if (event.getDragboard().hasFiles() && attach.isEnabled()) {
            event.acceptTransferModes(TransferMode.COPY);
            area.pseudoClassStateChanged(DROPPING, true);
          }
        });
    area.setOnDragExited(event -> area.pseudoClassStateChanged(DROPPING, false));
    area.addEventFilter(
        DragEvent.DRAG_DROPPED,
        event -> {
          report(attachments.add(paths(event.getDragboard().getFiles())));
          event.setDropCompleted(true);
          event.consume();
          dropped.run();
        });
  }

  private void askForPath() {
    frame
        .sheets()
        .open(
            Words.of("path.attach.title"),
            new PathForm(
                "attach",
                frame.sheets(),
                (chooser, window) ->
                    requireNonNullElse(chooser.showOpenMultipleDialog(window), List.of()),
                attachments::add));
  }

  private void report(CompletableFuture<?> attaching) {
    attaching.whenComplete(
        (attached, failure) -> {
          if (failure != null) {
            frame.tell(Words.explain(failure));
          }
        });
  }

  private static List<Path> paths(List<File> files) {
    return files.stream().map(File::toPath).toList();
  }

  private static Action toggle(String id, String key, BooleanProperty option) {
    return Action.of(id, key, () -> option.set(!option.get()));
  }

  private static Node box(Action action, BooleanProperty option) {
    CheckBox box = new CheckBox(Words.of("button." + action.id()));
    box.setId(action.id());
    box.setTooltip(new Tooltip(action.title()));
    box.selectedProperty().bindBidirectional(option);
    return Nodes.row("option", box, Nodes.label(action.keyText(), "key-hint"));
  }
}
