package org.mcdata.console.admin;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.Value;

/** The control for each form that a setting can have. */
final class Inputs {
  private static final int MAX_TYPED = 20_000;

  /** {@code show} makes the control say what the slot holds. */
  record Input(Control control, Consumer<Slot> show) {}

  /** Carries out what the user did to a control, on the slot that it is showing. */
  interface Edits extends Consumer<Consumer<Slot>> {}

  private Inputs() {}

  /** {@code choose} lets the user pick for a slot that is not typed. */
  static Input of(Setting setting, Edits edits, Consumer<Slot> choose) {
    return switch (setting.form()) {
      case FLAG -> flag(edits);
      case CHOICE -> choice(setting, edits);
      case NUMBER, BYTES, SECONDS, TEXT -> typed(new TextField(), edits);
      case STATUSES -> typed(lines(), edits);
      case USERS, GROUPS, TARGET, PROFILES -> picked(edits, choose);
    };
  }

  private static Input flag(Edits edits) {
    CheckBox box = new CheckBox();
    box.setOnAction(event -> edits.accept(slot -> slot.choose(new Value.Flag(box.isSelected()))));
    return new Input(
        box,
        slot -> {
          box.setSelected(slot.effective().equals(Optional.of(new Value.Flag(true))));
          box.setText(Words.of(box.isSelected() ? "admin.on" : "admin.off"));
          box.setDisable(slot.isLocked());
        });
  }

  private static Input choice(Setting setting, Edits edits) {
    List<String> captions = setting.choices().stream().map(ValueText::choice).toList();
    ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(captions));
    box.valueProperty()
        .subscribe(
            (before, now) -> {
              if (now != null) {
                edits.accept(
                    slot ->
                        slot.choose(new Value.Text(setting.choices().get(captions.indexOf(now)))));
              }
            });
    return new Input(
        box,
        slot -> {
          String caption = slot.describe(slot.effective());
          box.setValue(captions.contains(caption) ? caption : null);
          box.setDisable(slot.isLocked());
        });
  }

  private static Input typed(TextInputControl field, Edits edits) {
    Scripts.fitFont(field, field.textProperty());
    field.setTextFormatter(
        new TextFormatter<String>(
            change -> change.getControlNewText().length() > MAX_TYPED ? null : change));
    field.textProperty().subscribe((before, now) -> edits.accept(slot -> slot.type(now)));
    return new Input(
        field,
        slot -> {
          if (!field.getText().equals(slot.text())) {
            field.setText(slot.text());
          }
          field.setPromptText(prompt(slot));
          field.setEditable(!slot.isLocked());
          field.setFocusTraversable(!slot.isLocked());
        });
  }

  private static String prompt(Slot slot) {
    if (slot.setting().key().equals(Catalogue.PASSWORD)) {
      boolean has = slot.draft().stored().hasPassword();
      return Words.of(
          !has
              ? "admin.password.none"
              : slot.given().isPresent() ? "admin.password.going" : "admin.password.kept");
    } else if (slot.setting().form() == Setting.Form.STATUSES) {
      return Words.of("admin.statusExample");
    }
    return slot.isRequired() ? "" : slot.describe(slot.usual());
  }

  private static TextArea lines() {
    TextArea area = new TextArea();
    area.setPrefRowCount(4);
    // A text area takes Tab as text, and moves on only with Ctrl.
    area.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.TAB && !event.isControlDown() && !event.isShiftDown()) {
            event.consume();
            area.fireEvent(
                new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
          }
        });
    return area;
  }

  private static Input picked(Edits edits, Consumer<Slot> choose) {
    Button button = Nodes.styled(new Button(), "picked");
    button.setMnemonicParsing(false);
    button.setWrapText(true);
    button.setMinHeight(Region.USE_PREF_SIZE);
    button.setGraphic(Icon.ACTION.node());
    Scripts.fitFont(button, button.textProperty());
    button.setOnAction(event -> edits.accept(choose));
    return new Input(
        button,
        slot -> {
          button.setText(slot.describe(slot.effective()));
          button.setDisable(slot.isLocked());
        });
  }
}
