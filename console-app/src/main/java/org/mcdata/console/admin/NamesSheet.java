package org.mcdata.console.admin;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.mcdata.console.admin.Catalogue.Listed;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Lists;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteEntry;

/** Ticks users or groups for a list. Each tick goes into the draft at once. */
final class NamesSheet extends VBox {
  private final Slot slot;
  private final Set<String> first;
  private final Set<String> ticked = new HashSet<>();
  private final ObservableList<Listed> shown = FXCollections.observableArrayList();
  private final ListView<Listed> list =
      Lists.of(
          "choices",
          shown,
          this::draw,
          listed ->
              Words.of(
                  ticked.contains(listed.name()) ? "admin.ticked" : "admin.unticked",
                  listed.title()));
  private final TextField query = Nodes.named("query", new TextField());
  private final Label count = Nodes.label("", "muted");

  NamesSheet(Slot slot, Runnable close) {
    this.slot = slot;
    first = Set.copyOf(slot.names());
    ticked.addAll(first);
    query.setPromptText(Words.of("admin.prompt.names"));
    query.textProperty().subscribe(this::search);
    Lists.steerFrom(query, list, this::select, click -> toggle());
    list.setPlaceholder(Nodes.label(Words.of("picker.empty"), "muted"));
    Action all = Action.of("tickAll", "Alt+A", () -> tick(List.copyOf(shown), true));
    Action none = Action.of("untickAll", "Alt+X", () -> tick(List.copyOf(shown), false));
    Action done = Action.of("namesDone", "Shortcut+Enter", close);
    count.setId("tickCount");
    recount();
    getStyleClass().add("picker");
    getChildren()
        .addAll(
            query,
            Nodes.tall(list),
            Nodes.row(
                "buttons",
                Nodes.wide(count),
                Nodes.unfocused(all.button()),
                Nodes.unfocused(none.button()),
                Nodes.unfocused(Nodes.styled(done.button(), "accent"))));
    Nodes.withKeys(this, all, none, done, Action.of("tick", "Enter", this::toggle));
  }

  /** Those that were ticked at the start come first, and a tick moves nothing. */
  private void search(String text) {
    SiteEntry.Kind kind =
        slot.setting().form() == Setting.Form.GROUPS ? SiteEntry.Kind.GROUP : SiteEntry.Kind.USER;
    shown.setAll(
        slot.draft().site().search(kind, text).stream()
            .sorted(Comparator.comparing(listed -> !first.contains(listed.name())))
            .toList());
    select(0);
  }

  private void select(int index) {
    if (index >= 0 && index < shown.size()) {
      list.getSelectionModel().select(index);
      Lists.reveal(list, index);
    }
  }

  private void toggle() {
    Listed listed = list.getSelectionModel().getSelectedItem();
    if (listed != null) {
      tick(List.of(listed), !ticked.contains(listed.name()));
      query.selectAll();
    }
  }

  private void tick(List<Listed> some, boolean wanted) {
    // Another administrator may have changed the list under this sheet.
    ticked.clear();
    ticked.addAll(slot.names());
    some.stream().map(Listed::name).forEach(wanted ? ticked::add : ticked::remove);
    slot.setNames(ticked);
    list.refresh();
    recount();
  }

  private void recount() {
    count.setText(
        slot.effective().isEmpty()
            ? Words.of("admin.noList")
            : Words.of("admin.tickCount", ticked.size()));
  }

  private Node draw(Listed listed) {
    CheckBox box = Nodes.unfocused(new CheckBox());
    box.setSelected(ticked.contains(listed.name()));
    box.setAccessibleText(listed.title());
    box.setMouseTransparent(true);
    return Nodes.row(
        "choice",
        box,
        Nodes.wide(Nodes.label(listed.title())),
        Nodes.label(listed.detail(), "muted"));
  }
}
