package org.mcdata.console.archive;

import java.util.List;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.mcdata.console.files.FileWords;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.Payload;
import org.mcdata.engine.model.store.Receipt;
import org.mcdata.engine.model.store.StoredObject;

/** Beside the table: the selected object in its conversation, its file, and who was sent it. */
final class PreviewPane extends StackPane {
  private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

  private final Preview preview;
  private final Search search;
  private final Stores stores;
  private final VBox lines = new VBox();
  private final ScrollPane around = Nodes.named("around", new ScrollPane(lines));

  PreviewPane(
      Preview preview, Search search, Stores stores, List<Action> onObject, List<Action> onFile) {
    this.preview = preview;
    this.search = search;
    this.stores = stores;
    ObservableValue<StoredObject> object = preview.object();
    Label title =
        Nodes.showing(
            object
                .map(
                    shown ->
                        Words.of(
                            "preview.title",
                            ObjectWords.sender(shown),
                            ObjectWords.name(shown.to())))
                .orElse(""),
            Nodes.paragraph("", "title"));
    title.setId("previewTitle");
    VBox head =
        Nodes.column(
            "panel-head",
            title,
            Nodes.showing(
                object.map(shown -> facts(shown, stores)).orElse(""),
                Nodes.paragraph("", "muted", "detail")),
            Nodes.showing(
                object
                    .map(shown -> shown.uploaded() ? Words.of("preview.uploaded") : "")
                    .orElse(""),
                Nodes.paragraph("", "problem")),
            buttons(onObject),
            file(object.map(shown -> shown.file().isPresent() ? shown : null), onFile));
    around.setFitToWidth(true);
    around.setFocusTraversable(true);
    around.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    around.setMinHeight(0);
    around.setPrefHeight(0);
    preview.around().addListener((InvalidationListener) list -> draw());
    VBox content =
        new VBox(
            head,
            Nodes.label(Words.of("preview.around"), "heading"),
            Nodes.showing(preview.aroundNote(), Nodes.paragraph("", "problem")),
            Nodes.tall(around),
            Nodes.shownWhen(
                object.map(shown -> shown.sds().isPresent()).orElse(false), delivery()));
    getStyleClass().addAll("side-panel", "archive-preview");
    getChildren()
        .addAll(
            Nodes.shownWhen(
                preview.object().isNull(),
                Nodes.paragraph(Words.of("preview.empty"), "muted", "placeholder")),
            Nodes.shownWhen(preview.object().isNotNull(), content));
    setMinHeight(0);
  }

  /** So that the arrows scroll the conversation. */
  void enter() {
    around.requestFocus();
  }

  private Node delivery() {
    ListView<Receipt> receipts =
        Lists.of(
            "archiveReceipts",
            preview.receipts(),
            receipt ->
                Nodes.row(
                    "person",
                    Nodes.wide(Nodes.label(ObjectWords.name(receipt.recipient()))),
                    Nodes.whole(ObjectWords.receipt(receipt), "muted", "detail")),
            receipt ->
                Words.of(
                    "quote", ObjectWords.name(receipt.recipient()), ObjectWords.receipt(receipt)));
    receipts.setPlaceholder(
        Nodes.showing(preview.receiptsNote(), Nodes.paragraph("", "muted", "detail")));
    receipts.prefHeightProperty().bind(heightProperty().multiply(0.22));
    receipts.minHeightProperty().bind(receipts.prefHeightProperty());
    Label heading =
        Nodes.showing(
            Bindings.size(preview.receipts()).map(count -> Words.of("preview.delivery", count)),
            Nodes.label("", "heading"));
    return new VBox(heading, receipts);
  }

  private void draw() {
    lines.getChildren().clear();
    Node hit = null;
    for (StoredObject object : preview.around()) {
      Node line = Entries.stacked(object, stores.directory(), search.asked().text());
      lines.getChildren().add(line);
      if (preview.object().get() != null && object.id().equals(preview.object().get().id())) {
        line.pseudoClassStateChanged(SELECTED, true);
        hit = line;
      }
    }
    if (hit != null && getScene() != null) {
      applyCss();
      layout();
      double sight = around.getViewportBounds().getHeight();
      Bounds place = hit.getBoundsInParent();
      double top = place.getMinY() - Math.max(0, (sight - place.getHeight()) / 2);
      around.setVvalue(Math.max(0, Math.min(1, top / Math.max(1, lines.getHeight() - sight))));
    }
  }

  private static String facts(StoredObject object, Stores stores) {
    return Stream.of(
            Times.full(object.at()),
            stores.path(object.folder()),
            Edits.isFlagged(object) ? Words.of("preview.flagged") : "")
        .filter(fact -> !fact.isEmpty())
        .reduce((all, fact) -> Words.of("pair", all, fact))
        .orElse("");
  }

  private static Node file(ObservableValue<StoredObject> object, List<Action> actions) {
    ObservableValue<Payload.File> file = object.map(shown -> shown.file().orElseThrow());
    Label name = Nodes.showing(file.map(FileWords::name).orElse(""), Nodes.label("", "strong"));
    name.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
    VBox card =
        Nodes.column(
            "file",
            name,
            Nodes.showing(
                object.map(StoredFiles::state).orElse(""), Nodes.paragraph("", "muted", "detail")),
            buttons(actions));
    card.setId("storedFile");
    return Nodes.shownWhen(file.map(any -> true).orElse(false), card);
  }

  private static Node buttons(List<Action> actions) {
    FlowPane buttons = Nodes.styled(new FlowPane(), "message-actions");
    for (Action action : actions) {
      buttons.getChildren().add(Nodes.unfocused(action.buttonWhileEnabled()));
    }
    return buttons;
  }
}
