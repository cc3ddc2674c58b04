package org.mcdata.console.archive;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.NumberBinding;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.text.Font;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Tables;
import org.mcdata.console.ui.Times;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.store.Folder;
import org.mcdata.engine.model.store.StoredObject;

/** A page of a search, newest first. */
final class ResultTable extends TableView<ObjectProperty<Found>> {
  private static final PseudoClass GONE = PseudoClass.getPseudoClass("gone");

  private final Search search;
  private final Stores stores;
  private final ObjectProperty<List<StoredObject>> selected = new SimpleObjectProperty<>(List.of());
  private final InvalidationListener rowChanged = row -> publish();
  private @Nullable List<Object> place;
  private final DoubleProperty em = new SimpleDoubleProperty();
  private boolean replacing;

  ResultTable(Search search, Stores stores) {
    super(search.rows());
    this.search = search;
    this.stores = stores;
    Nodes.named("results", this);
    // The names get more room where there is some to spare.
    NumberBinding name =
        Bindings.min(
            em.multiply(11), Bindings.max(em.multiply(6), widthProperty().multiply(0.145)));
    NumberBinding time = em.multiply(9.4);
    add("when", object -> Nodes.label(Times.brief(object.at()), "muted"), time);
    add("from", object -> Highlights.line(ObjectWords.sender(object), words()), name);
    add("to", object -> Highlights.line(ObjectWords.name(object.to()), words()), name);
    add("said", this::said, Tables.room(this).subtract(time).subtract(name.multiply(2)));
    setRowFactory(table -> row());
    setMinSize(0, 0);
    getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
    getSelectionModel().getSelectedItems().addListener(rowChanged);
    search.onReplace(this::replace);
    stores.folders().subscribe((before, now) -> refresh());
  }

  /** Without those that have gone. */
  ReadOnlyObjectProperty<List<StoredObject>> selected() {
    return selected;
  }

  /** Whether rows that moved would move under the reader. */
  boolean isHeld() {
    return !getSelectionModel().isEmpty()
        || isHover()
        || (lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getPosition() > 0);
  }

  /** The columns grow with the text. */
  void fit(ObservableValue<Font> font) {
    em.bind(font.map(Font::getSize));
  }

  void enter() {
    requestFocus();
    if (getSelectionModel().isEmpty()) {
      getSelectionModel().selectFirst();
    }
  }

  /**
   * The same objects stay selected. If they have left the same page, the next takes their place.
   */
  private void replace(Runnable change) {
    Set<String> ids = selected.get().stream().map(StoredObject::id).collect(Collectors.toSet());
    int index = getSelectionModel().getSelectedIndices().stream().findFirst().orElse(-1);
    List<Object> before = place;
    place = List.of(search.asked(), search.offset());
    boolean same = place.equals(before);
    replacing = true;
    getSelectionModel().clearSelection();
    change.run();
    for (int i = 0; i < getItems().size(); i++) {
      getItems().get(i).addListener(rowChanged);
      if (ids.contains(getItems().get(i).get().object().id())) {
        getSelectionModel().select(i);
      }
    }
    if (getSelectionModel().isEmpty()
        && index >= 0
        && !getItems().isEmpty()
        && (same || isFocused())) {
      getSelectionModel().select(same ? Math.min(index, getItems().size() - 1) : 0);
    }
    if (!same) {
      scrollTo(Math.max(0, getSelectionModel().getSelectedIndex() - 3));
    }
    replacing = false;
    publish();
  }

  private void publish() {
    if (!replacing) {
      selected.set(
          getSelectionModel().getSelectedItems().stream()
              .filter(Objects::nonNull)
              .map(ObjectProperty::get)
              .filter(found -> !found.gone())
              .map(Found::object)
              .toList());
    }
  }

  private String words() {
    return search.asked().text();
  }

  private void add(String id, Function<StoredObject, Node> drawn, NumberBinding width) {
    TableColumn<ObjectProperty<Found>, Shown> column =
        Tables.column(Words.of("column." + id), width);
    column.setCellValueFactory(cell -> cell.getValue().map(found -> new Shown(found, words())));
    column.setCellFactory(
        unused ->
            Tables.cell(
                shown ->
                    id.equals("said") && shown.found().gone()
                        ? Nodes.row(
                            "said",
                            Nodes.whole(Words.of("archive.gone"), "flag"),
                            drawn.apply(shown.found().object()))
                        : drawn.apply(shown.found().object())));
    getColumns().add(column);
  }

  /** A cell is drawn again only if this differs. */
  private record Shown(Found found, String words) {}

  private Node said(StoredObject object) {
    HBox row = Nodes.row("said");
    if (Edits.isFlagged(object)) {
      row.getChildren().add(Nodes.styled(Icon.FLAG.node(), "flagged"));
    }
    String folder =
        object.folder().equals(Folder.INBOX) || search.asked().folder() != null
            ? ""
            : stores.folder(object.folder()).map(Stores::nameOf).orElse("");
    if (!folder.isEmpty()) {
      row.getChildren().add(Nodes.whole(Words.line(folder, 20), "flag"));
    }
    row.getChildren().addAll(Entries.marks(object));
    row.getChildren().add(Highlights.line(ObjectWords.text(object, stores.directory()), words()));
    return row;
  }

  private TableRow<ObjectProperty<Found>> row() {
    TableRow<ObjectProperty<Found>> row = new TableRow<>();
    row.itemProperty()
        .flatMap(item -> item)
        .subscribe(
            found -> {
              row.pseudoClassStateChanged(GONE, found != null && found.gone());
              row.setAccessibleText(
                  found == null ? null : ObjectWords.spoken(found.object(), stores.directory()));
            });
    return row;
  }
}
