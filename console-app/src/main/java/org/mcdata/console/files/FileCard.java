package org.mcdata.console.files;

import java.time.Duration;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.files.Pictures.Thumbnail;
import org.mcdata.console.session.Session;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.engine.model.Payload;
import org.mcdata.store.console.StoredMessage;

/** A message's file. It keeps one height from offer to thumbnail, so the list never jumps. */
public final class FileCard extends HBox {
  private static final Duration TICK = Duration.ofMillis(250);

  private final Session session;
  private final Thumbnails thumbnails;
  private final BiConsumer<Verb, StoredMessage> perform;
  private final boolean picture;
  private final StackPane preview = new StackPane();
  private final Label state = Nodes.label("", "muted", "detail", "file-state");
  private final ProgressBar progress = Nodes.named("fileProgress", new ProgressBar(0));
  private final HBox buttons = Nodes.row("file-buttons");
  private StoredMessage message;
  private List<Verb> verbs = List.of();
  private boolean previewed;

  FileCard(
      Session session,
      Thumbnails thumbnails,
      StoredMessage message,
      BiConsumer<Verb, StoredMessage> perform) {
    this.session = session;
    this.thumbnails = thumbnails;
    this.message = message;
    this.perform = perform;
    Payload.File offer = message.offered().offer();
    picture = Pictures.isPicture(offer);
    Label name = Nodes.label(FileWords.name(offer), "strong");
    // The extension is what must not be cut.
    name.setTextOverrun(javafx.scene.control.OverrunStyle.CENTER_ELLIPSIS);
    preview.getStyleClass().add(picture ? "preview" : "file-icon");
    preview.getChildren().add((picture ? Icon.PICTURE : Icon.FILE).node());
    Nodes.wide(progress).setPrefWidth(0);
    Label size = Nodes.whole(FileWords.size(offer), "detail");
    // A thumbnail leaves less width, and more height.
    Node about = picture ? new VBox(size, state) : Nodes.row("bottom", size, state);
    VBox facts = Nodes.wide(Nodes.column("file-facts", name, about, buttons));
    getStyleClass().addAll("row", "file");
    setMinWidth(0);
    getChildren().addAll(preview, facts);
    Nodes.every(
        TICK,
        this,
        () -> {
          if (FileWords.isMoving(this.message)) {
            showState();
          }
        });
  }

  public void show(StoredMessage now) {
    message = now;
    showState();
    List<Verb> applying = Stream.of(Verb.values()).filter(verb -> verb.appliesTo(now)).toList();
    if (!applying.equals(verbs)) {
      verbs = applying;
      buttons.getChildren().setAll(verbs.stream().map(this::button).toList());
      if (FileWords.isMoving(now)) {
        buttons.getChildren().add(0, progress);
      }
    }
    boolean onDisk = now.hasFileHere();
    if (picture && onDisk && !previewed) {
      thumbnails.of(session.files().folder().of(now)).thenAccept(this::draw);
    }
    previewed = onDisk;
  }

  private void showState() {
    state.setText(FileWords.state(session, message));
    progress.setProgress(FileWords.share(session, message));
  }

  /** The keyboard reaches these through the selected message. */
  private Button button(Verb verb) {
    Button button = Action.of(verb.id, verb.key, () -> perform.accept(verb, message)).button();
    button.setId(null);
    button.getStyleClass().add(verb.id);
    button.setGraphic(null);
    button.setFocusTraversable(false);
    return button;
  }

  private void draw(Thumbnail thumbnail) {
    if (thumbnail instanceof Thumbnail.Made made) {
      WritableImage image = new WritableImage(made.width(), made.height());
      image
          .getPixelWriter()
          .setPixels(
              0,
              0,
              made.width(),
              made.height(),
              PixelFormat.getIntArgbInstance(),
              made.pixels().duplicate(),
              made.width());
      ImageView view = Nodes.named("thumbnail", new ImageView(image));
      view.setPreserveRatio(true);
      view.fitWidthProperty().bind(preview.prefWidthProperty());
      view.fitHeightProperty().bind(preview.prefHeightProperty());
      preview.getChildren().setAll(view);
    } else if (thumbnail instanceof Thumbnail.Lacking lacking) {
      preview
          .getChildren()
          .setAll(Nodes.paragraph(lacking.reason(), "muted", "detail", "placeholder"));
    }
  }
}
