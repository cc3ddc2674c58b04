package org.mcdata.console.admin;

import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.mcdata.console.admin.Devices.Row;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Scripts;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.DeviceAction.Kind;
import org.mcdata.engine.model.admin.KnownDevice;

/** The devices, with signing out, disabling and enabling. */
final class DevicesPage extends VBox implements Page {
  /** The server tells of sign-ins, but not each time that it hears from a device. */
  private static final Duration REFRESH = Duration.ofSeconds(10);

  private final Devices devices;
  private final Saving saving;
  private final UUID own;
  private final TextTable<Row> table =
      new TextTable<>("devices", FXCollections.observableArrayList());
  private final TextField search;
  private final Label summary = Nodes.label("", "muted", "detail");
  private final List<Action> actions;

  /** {@code own} is this console's client ID. */
  DevicesPage(Devices devices, Saving saving, UUID own) {
    this.devices = devices;
    this.saving = saving;
    this.own = own;
    search = Page.searchField("findDevice", devices.query(), table::enter);
    add("user", 19, device -> device.user().name());
    add("state", 17, Devices::state);
    add("address", 19, device -> device.address() + " · " + device.transport());
    add("signedIn", 13, device -> Words.time(device.signedInAt()));
    add("heard", 12, device -> device.lastHeard() == null ? "" : Words.time(device.lastHeard()));
    add("device", 20, this::nameOf);
    Label empty = Nodes.paragraph("", "muted", "placeholder");
    empty
        .textProperty()
        .bind(
            devices
                .known()
                .value()
                .map(known -> Words.of("picker.empty"))
                .orElse(Words.of("admin.loading")));
    table.setPlaceholder(empty);
    Action signOut = action("signDeviceOut", "F3", Kind.SIGN_OUT, KnownDevice::isSignedIn);
    Action disable = action("disableDevice", "F6", Kind.DISABLE, device -> !device.disabled());
    Action enable = action("enableDevice", "F4", Kind.ENABLE, KnownDevice::disabled);
    actions =
        List.of(
            signOut, enable, disable, Action.of("findEntry", "Shortcut+F", search::requestFocus));
    summary.setId("deviceSummary");
    setMinSize(0, 0);
    getChildren()
        .addAll(
            Nodes.row(
                "admin-head",
                search,
                Nodes.wide(summary),
                Nodes.unfocused(signOut.button()),
                Nodes.unfocused(enable.button()),
                Nodes.unfocused(disable.button())),
            Nodes.tall(table));
    devices.shown().subscribe(this::show);
    Nodes.every(REFRESH, this, devices.known()::load);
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
    return devices.known();
  }

  @Override
  public void enter() {
    search.requestFocus();
  }

  private void add(String id, int percent, Function<KnownDevice, String> text) {
    table.add(id, percent, row -> text.apply(row.device()));
  }

  private boolean isOwn(KnownDevice device) {
    return device.clientId().endsWith(own.toString());
  }

  private String nameOf(KnownDevice device) {
    return isOwn(device) ? Words.of("admin.device.own") : Devices.tag(device.clientId());
  }

  /** Never on this console, which would then have no way to undo it. */
  private Action action(String id, String key, Kind kind, Predicate<KnownDevice> possible) {
    ObservableValue<Row> selected = table.getSelectionModel().selectedItemProperty();
    return Action.of(
            id,
            key,
            () -> {
              KnownDevice device = selected.getValue().device();
              String who = Scripts.legible(device.user().name());
              saving.ask(
                  Words.of("ask.device." + kind + ".title", who, Words.line(nameOf(device), 14)),
                  "device." + kind,
                  Words.of("ask.device." + kind + ".done", who),
                  reason -> devices.act(device, kind, reason));
            })
        .when(
            selected.map(row -> !isOwn(row.device()) && possible.test(row.device())).orElse(false));
  }

  /** The selection stays with its device, and never passes to another. */
  private void show(List<Row> rows) {
    Row selected = table.getSelectionModel().getSelectedItem();
    table.getItems().setAll(rows);
    table.getSelectionModel().clearSelection();
    rows.stream()
        .filter(row -> selected != null && row.isSame(selected))
        .findFirst()
        .ifPresent(table.getSelectionModel()::select);
    summary.setText(devices.known().value().get() == null ? "" : devices.summary());
  }
}
