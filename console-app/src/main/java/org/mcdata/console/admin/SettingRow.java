package org.mcdata.console.admin;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;

/**
 * A setting's name and explanation, beside its control, its default and whatever is wrong with it.
 */
final class SettingRow extends VBox {
  private static final PseudoClass UNSAVED = PseudoClass.getPseudoClass("unsaved");

  private final Inputs.Input input;
  private final String folded;
  private final Label usual = Nodes.paragraph("", "muted", "detail");
  private final Label remark = Nodes.paragraph("", "problem");
  private final BooleanProperty resettable = new SimpleBooleanProperty();
  private final HBox foot;
  private Slot slot;
  private String shownText = "";
  private boolean showing;
  private boolean editing;

  /** {@code extras} stand under the control, in place of its default. */
  SettingRow(Slot first, Consumer<Slot> choose, List<Node> extras) {
    slot = first;
    Setting setting = first.setting();
    input = Inputs.of(setting, this::edit, choose);
    folded =
        Words.fold(
            String.join(
                " ", setting.section(), setting.label(), setting.explanation(), setting.key()));
    input.control().setId("setting-" + setting.key().replace('.', '-'));
    input.control().setAccessibleText(setting.label());
    input.control().setAccessibleHelp(setting.explanation());
    input.control().setMaxWidth(Double.MAX_VALUE);
    // Once the user has moved on, the field says how it was read: "90 s" becomes "1 min 30 s".
    input.control().focusedProperty().subscribe((before, focused) -> show(slot));
    Label name = Nodes.paragraph(setting.label(), "setting-name");
    name.setLabelFor(input.control());
    Button reset = Nodes.unfocused(Action.of("useDefault", "Shortcut+D", this::reset).button());
    foot =
        Nodes.row(
            "setting-foot",
            Nodes.wide(usual),
            Nodes.shownWhen(resettable, Nodes.styled(reset, "flat")));
    if (!extras.isEmpty()) {
      foot.getChildren().setAll(extras);
    }
    VBox words =
        Nodes.wide(new VBox(name, Nodes.paragraph(setting.explanation(), "muted", "detail")));
    words.setPrefWidth(0);
    getStyleClass().add("setting");
    getChildren()
        .addAll(
            Nodes.styled(
                new HBox(words, Nodes.column("setting-input", input.control(), foot)),
                "setting-line"),
            Nodes.shownWhen(remark.textProperty().isNotEmpty(), remark));
  }

  Slot slot() {
    return slot;
  }

  /** What a search for a setting looks in. */
  String folded() {
    return folded;
  }

  /** Not the row's own focus-within, which a combo box sets when it is first drawn. */
  void onKeyboard(Runnable listener) {
    input
        .control()
        .focusedProperty()
        .subscribe(
            (before, focused) -> {
              if (focused) {
                listener.run();
              }
            });
  }

  boolean hasKeyboard() {
    return input.control().equals(getScene() == null ? null : getScene().getFocusOwner());
  }

  boolean canTakeKeyboard() {
    return isVisible() && !slot.isLocked();
  }

  void takeKeyboard() {
    input.control().requestFocus();
  }

  void reset() {
    if (slot.canReset()) {
      slot.set(null);
    }
  }

  void show(Slot wanted) {
    boolean same = wanted.equals(slot) && wanted.text().equals(shownText);
    slot = wanted;
    shownText = wanted.text();
    // What is being typed stays as it is typed, unless the value itself has been changed.
    boolean typing =
        input.control() instanceof TextInputControl
            && (editing || (same && input.control().isFocused()));
    if (!typing) {
      showing = true;
      input.show().accept(slot);
      showing = false;
    }
    boolean plain = Set.of(Catalogue.PASSWORD, Catalogue.GROUPS).contains(slot.setting().key());
    resettable.set(slot.canReset() && !plain);
    usual.setText(
        resettable.get() && slot.usual().isPresent()
            ? Words.of(
                slot.profile() == Slot.ENTRY ? "admin.default" : "admin.otherwise",
                slot.describe(slot.usual()))
            : "");
    foot.setVisible(resettable.get() || !foot.getChildren().contains(usual));
    foot.setManaged(foot.isVisible());
    remark.setText(slot.remark());
    pseudoClassStateChanged(UNSAVED, slot.isUnsaved());
  }

  private void edit(Consumer<Slot> change) {
    if (!showing) {
      editing = true;
      change.accept(slot);
      editing = false;
    }
  }
}
