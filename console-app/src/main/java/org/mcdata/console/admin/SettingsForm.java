package org.mcdata.console.admin;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;

/**
 * Settings under their headings, in two columns where there is room. Its rows are made once and
 * then show one draft after another, so that moving through a list stays quick.
 */
final class SettingsForm extends ScrollPane {
  /** The width from which there are two columns, in multiples of the text's size. */
  private static final int TWO_COLUMNS = 90;

  private static final double MARGIN = 40;

  private final List<SettingRow> rows = new ArrayList<>();
  private final Map<String, VBox> sections = new LinkedHashMap<>();
  private final VBox left = Nodes.wide(new VBox());
  private final VBox right = Nodes.wide(new VBox());
  private final HBox columns = Nodes.styled(new HBox(left, right), "setting-columns");
  private final Label nothing = Nodes.label(Words.of("admin.noSetting"), "muted", "placeholder");

  SettingsForm(List<Slot> slots, Function<Slot, SettingRow> draw) {
    for (Slot slot : slots) {
      SettingRow row = draw.apply(slot);
      row.managedProperty().bind(row.visibleProperty());
      row.onKeyboard(() -> reveal(row));
      rows.add(row);
      sections
          .computeIfAbsent(slot.setting().section(), SettingsForm::section)
          .getChildren()
          .add(row);
    }
    left.setPrefWidth(0);
    right.setPrefWidth(0);
    nothing.managedProperty().bind(nothing.visibleProperty());
    nothing.setVisible(false);
    Nodes.named("settings", this);
    setContent(new VBox(nothing, columns));
    setFitToWidth(true);
    setHbarPolicy(ScrollBarPolicy.NEVER);
    nothing
        .fontProperty()
        .flatMap(font -> widthProperty().greaterThan(TWO_COLUMNS * font.getSize()))
        .subscribe(this::arrange);
  }

  /** The slots are of the settings that it was made for. */
  void show(List<Slot> slots) {
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i).show(slots.get(i));
    }
  }

  /** Leaves those settings that hold every word. */
  void narrow(String query) {
    Predicate<String> wanted = Catalogue.holding(query);
    rows.forEach(row -> row.setVisible(wanted.test(row.folded())));
    sections
        .values()
        .forEach(
            section ->
                section.setVisible(
                    section.getChildren().stream().skip(1).anyMatch(Node::isVisible)));
    nothing.setVisible(rows.stream().noneMatch(Node::isVisible));
    hideEmptyColumns();
  }

  Optional<SettingRow> rowWithKeyboard() {
    return rows.stream().filter(SettingRow::hasKeyboard).findFirst();
  }

  /** Gives the keyboard to the first field that the test accepts. False if there is none. */
  boolean focus(Predicate<Setting> wanted) {
    Optional<SettingRow> found =
        rows.stream()
            .filter(row -> row.canTakeKeyboard() && wanted.test(row.slot().setting()))
            .findFirst();
    found.ifPresent(
        row -> {
          row.takeKeyboard();
          reveal(row);
        });
    return found.isPresent();
  }

  private void arrange(boolean two) {
    Optional<SettingRow> focused = rowWithKeyboard();
    left.getChildren().clear();
    right.getChildren().clear();
    int above = 0;
    for (VBox section : sections.values()) {
      int size = section.getChildren().size() - 1;
      (two && above > 0 && above + size / 2 >= rows.size() / 2 ? right : left)
          .getChildren()
          .add(section);
      above += size;
    }
    hideEmptyColumns();
    columns.applyCss();
    focused.ifPresent(SettingRow::takeKeyboard);
  }

  private void hideEmptyColumns() {
    for (VBox column : List.of(left, right)) {
      column.setVisible(column.getChildren().stream().anyMatch(Node::isVisible));
      column.setManaged(column.isVisible());
    }
  }

  private void reveal(SettingRow row) {
    applyCss();
    layout();
    double shown = getViewportBounds().getHeight();
    double hidden = getContent().getLayoutBounds().getHeight() - shown;
    if (hidden > 0) {
      double top = getContent().sceneToLocal(row.localToScene(0, 0)).getY();
      double offset =
          Math.min(
              top - MARGIN, Math.max(getVvalue() * hidden, top + row.getHeight() + MARGIN - shown));
      setVvalue(Math.max(0, Math.min(1, offset / hidden)));
    }
  }

  private static VBox section(String heading) {
    VBox section = new VBox(Nodes.label(heading.toUpperCase(Locale.ROOT), "heading"));
    section.managedProperty().bind(section.visibleProperty());
    return section;
  }
}
