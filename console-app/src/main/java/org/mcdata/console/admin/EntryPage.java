package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.admin.Entries.Row;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.SiteEntry;

/** Users, groups or aliases beside the open one's form. The service has the form alone. */
final class EntryPage extends HBox implements Page {
  private final Entries entries;
  private final Fetched<Catalogue> site;
  private final Editor editor;
  private final ListView<Row> list;
  private final TextField search;
  private final Label count = Nodes.label("", "muted", "detail");
  private final Label empty = Nodes.paragraph("", "muted", "placeholder");
  private final List<Action> actions = new ArrayList<>();
  private @Nullable String revealed;

  /** {@code tools} act on the list as a whole. */
  EntryPage(Entries entries, Fetched<Catalogue> site, Editor editor, List<Action> tools) {
    this.entries = entries;
    this.site = site;
    this.editor = editor;
    list =
        Lists.of(
            "entries", entries.rows(), EntryPage::draw, row -> row.title() + ", " + row.detail());
    search = Page.searchField("findEntry", entries.query(), list::requestFocus);

    actions.addAll(editor.actions());
    editor.setPrefWidth(0);
    if (hasList()) {
      getChildren().add(sidePanel(tools));
    }
    getChildren().add(Nodes.wide(editor));
    setMinSize(0, 0);
    entries.onChange(this::refresh);
    refresh();
  }

  @Override
  public Node node() {
    return this;
  }

  @Override
  public List<Action> actions() {
    return actions;
  }

  @Override
  public Fetched<?> source() {
    return site;
  }

  @Override
  public void enter() {
    if (hasList()) {
      search.requestFocus();
    } else {
      editor.find();
    }
  }

  private boolean hasList() {
    return entries.kind() != SiteEntry.Kind.SERVICE;
  }

  private Node sidePanel(List<Action> tools) {
    Action add =
        Action.of(
                "addEntry",
                "Shortcut+N",
                () -> {
                  entries.add();
                  editor.goTo(Slot.ENTRY, Catalogue.NAME);
                })
            .when(site.value().isNotNull());
    actions.addAll(
        List.of(
            add,
            Action.of(
                "findEntry",
                "Shortcut+F",
                () -> {
                  search.requestFocus();
                  search.selectAll();
                }),
            Action.of("backToList", "Esc", list::requestFocus).when(editor.focusWithinProperty()),
            Action.of("previousEntry", "Alt+Up", () -> entries.step(-1)),
            Action.of("nextEntry", "Alt+Down", () -> entries.step(1))));
    actions.addAll(tools);
    list.setPlaceholder(empty);
    list.setPrefHeight(0);
    // The list moves its own selection when its rows are replaced, which is not the user's doing.
    list.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> openSelected());
    list.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER) {
            event.consume();
            editor.enter();
          } else {
            Platform.runLater(this::openSelected);
          }
        });
    HBox foot = Nodes.row("side-tools");
    tools.forEach(
        tool -> foot.getChildren().add(Nodes.unfocused(Nodes.styled(tool.button(), "flat"))));
    count.setId("entryCount");
    return Nodes.styled(
        new VBox(
            Nodes.column(
                "panel-head",
                search,
                Nodes.row("answers", Nodes.wide(count), Nodes.unfocused(add.button()))),
            Nodes.tall(list),
            foot),
        "side-panel",
        "admin-side");
  }

  private void openSelected() {
    int selected = list.getSelectionModel().getSelectedIndex();
    if (selected >= 0 && selected != entries.place()) {
      entries.open(entries.rows().get(selected).name());
    }
  }

  private void refresh() {
    int place = entries.place();
    list.getSelectionModel().clearAndSelect(place);
    Draft open = entries.draft().orElse(null);
    // Another administrator's change does not scroll the list.
    if (place >= 0 && open != null && !open.stored().name().equals(revealed)) {
      revealed = open.stored().name();
      Lists.reveal(list, place);
    }
    int all = entries.site().map(known -> known.count(entries.kind())).orElse(0);
    String total =
        Words.of("admin.count." + (hasList() ? entries.kind() : SiteEntry.Kind.USER), all);
    count.setText(
        entries.site().isEmpty()
            ? ""
            : entries.query().get().isBlank()
                ? total
                : Words.of("admin.found", entries.rows().size(), total));
    empty.setText(
        Words.of(
            entries.site().isEmpty()
                ? "admin.loading"
                : all == 0 ? "admin.noneYet" : "picker.empty"));
  }

  private static Node draw(Row row) {
    HBox first = Nodes.row("answers", Nodes.wide(Nodes.label(row.title())));
    if (row.unsaved()) {
      first.getChildren().add(Nodes.whole(Words.of("admin.unsaved"), "flag"));
    }
    return Nodes.column("conversation", first, Nodes.label(row.detail(), "muted", "detail"));
  }
}
