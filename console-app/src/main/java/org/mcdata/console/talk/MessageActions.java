package org.mcdata.console.talk;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import javafx.stage.FileChooser;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.history.PayloadText;
import org.mcdata.console.session.LiveState;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Background;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Bytes;
import org.mcdata.engine.model.Payload;
import org.mcdata.store.console.StoredMessage;

/** What can be done with the selected message, apart from answering it. */
final class MessageActions {
  private final ReadOnlyObjectProperty<StoredMessage> selected;
  private final LiveState state;
  private final Frame frame;
  private final Consumer<URI> browser;

  MessageActions(
      ReadOnlyObjectProperty<StoredMessage> selected,
      LiveState state,
      Frame frame,
      Consumer<URI> browser) {
    this.state = state;
    this.selected = selected;
    this.frame = frame;
    this.browser = browser;
  }

  List<Action> all() {
    return List.of(
        Action.of("copy", "Shortcut+Shift+C", this::copy).when(selected.isNotNull()),
        Action.of("openLink", "Shortcut+O", this::openLink)
            .when(
                selected
                    .map(message -> !PayloadText.webLinks(message.sds().payloads()).isEmpty())
                    .orElse(false)),
        Action.of("saveData", "Shortcut+S", this::saveData)
            .when(selected.map(message -> !data(message).isEmpty()).orElse(false)));
  }

  private void copy() {
    ClipboardContent content = new ClipboardContent();
    content.putString(PayloadText.all(selected.get().sds(), state.directory()));
    Clipboard.getSystemClipboard().setContent(content);
    frame.tell(Words.of("told.copied"));
  }

  /** Always asks, and names the host, which a link's own text can disguise. */
  private void openLink() {
    List<Choice> links =
        PayloadText.webLinks(selected.get().sds().payloads()).stream()
            .map(
                link ->
                    new Choice(
                        Icon.HYPERLINK,
                        link.toString(),
                        link.getHost(),
                        () -> browser.accept(link)))
            .toList();
    frame
        .sheets()
        .pick(
            Words.of("action.openLink"),
            Words.of("link.prompt"),
            query -> Choice.matching(query, links));
  }

  private void saveData() {
    StoredMessage message = selected.get();
    List<Bytes> parts = data(message);
    for (int i = 0; i < parts.size(); i++) {
      FileChooser chooser = new FileChooser();
      chooser.setTitle(Words.of("action.saveData"));
      chooser.setInitialFileName(
          "message-" + message.sds().sentAt().getEpochSecond() + '-' + (i + 1) + ".bin");
      File file = chooser.showSaveDialog(frame.window());
      if (file == null) {
        return;
      }
      Bytes part = parts.get(i);
      Background.supply(() -> write(file.toPath(), part))
          .thenAcceptAsync(frame::tell, Platform::runLater);
    }
  }

  private static String write(Path file, Bytes data) {
    try {
      Files.write(file, data.toArray());
      return Words.of("told.saved", file);
    } catch (IOException e) {
      return Words.of("told.notSaved", file);
    }
  }

  private static List<Bytes> data(StoredMessage message) {
    return message.sds().payloads().stream()
        .flatMap(
            payload -> {
              if (payload instanceof Payload.Binary binary) {
                return Stream.of(binary.data());
              }
              return payload instanceof Payload.Other other
                  ? Stream.of(other.data())
                  : Stream.empty();
            })
        .toList();
  }
}
