package org.mcdata.console.admin;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.mcdata.console.frame.Frame;
import org.mcdata.console.frame.Sheets;
import org.mcdata.console.roster.Passwords;
import org.mcdata.console.ui.Action;
import org.mcdata.console.ui.Choice;
import org.mcdata.console.ui.Icon;
import org.mcdata.console.ui.Nodes;
import org.mcdata.console.ui.Words;
import org.mcdata.engine.model.admin.Setting;
import org.mcdata.engine.model.admin.SiteChange;
import org.mcdata.engine.model.admin.SiteEntry.Kind;
import org.mcdata.engine.model.admin.Value;

/** The form of the open entry, or of one of its profiles, with what can be done to it. */
final class Editor extends BorderPane {
  private final Entries entries;
  private final Frame frame;
  private final Saving saving;
  private final Map<List<Setting>, SettingsForm> forms = new HashMap<>();
  private final StringProperty wanted = new SimpleStringProperty("");
  private final TextField finder = Page.searchField("findSetting", wanted, this::enter);
  private final TextField reason = Nodes.named("changeReason", new TextField());
  private final Label title = Nodes.label("", "title");
  private final Label standing = Nodes.label("", "muted", "detail");
  private final StringProperty problem = new SimpleStringProperty("");
  private final BooleanProperty open = new SimpleBooleanProperty();
  private final BooleanProperty changed = new SimpleBooleanProperty();
  private final BooleanProperty removable = new SimpleBooleanProperty();
  private final BooleanProperty inProfile = new SimpleBooleanProperty();
  private final BooleanProperty hasPassword = new SimpleBooleanProperty();
  private final Action generate =
      Action.of("generatePassword", "Shortcut+P", this::generatePassword).when(open);
  private final Action dropPassword =
      Action.of(
              "dropPassword",
              "Shortcut+Shift+P",
              () ->
                  withSlot(
                      Catalogue.PASSWORD,
                      slot -> slot.set(slot.given().isEmpty() ? new Value.Text("") : null)))
          .when(hasPassword);
  private final List<Action> actions = new ArrayList<>();
  private @Nullable SettingsForm form;
  private @Nullable Draft shown;
  private int profile = Slot.ENTRY;

  Editor(Entries entries, Frame frame, Saving saving) {
    this.entries = entries;
    this.frame = frame;
    this.saving = saving;
    Action save = Action.of("saveEntry", "Shortcut+S", this::save).when(changed);
    Action discard = Action.of("discardEntry", "Shortcut+R", entries::discard).when(changed);
    Action remove = Action.of("removeEntry", "F6", this::remove).when(removable);
    Action back = Action.of("leaveProfile", "Esc", this::leaveProfile).when(inProfile);
    actions.addAll(
        List.of(
            save,
            discard,
            remove,
            back,
            Action.of("findSetting", "Shortcut+G", this::find),
            Action.of(
                    "useDefault",
                    "Shortcut+D",
                    () ->
                        form().flatMap(SettingsForm::rowWithKeyboard).ifPresent(SettingRow::reset))
                .when(open)));
    if (entries.kind() == Kind.USER) {
      actions.addAll(List.of(generate, dropPassword));
    }
    if (entries.kind() != Kind.SERVICE) {
      String key =
          switch (entries.kind()) {
            case USER -> Catalogue.GROUPS;
            case GROUP -> Catalogue.MEMBERS;
            default -> "users";
          };
      actions.add(
          Action.of("chooseMembers", "Shortcut+M", () -> withSlot(key, this::choose)).when(open));
    }
    reason.setPromptText(reason.getAccessibleText());
    reason.setTextFormatter(
        new TextFormatter<String>(
            change -> change.getControlNewText().length() > SiteChange.MAX_REASON ? null : change));
    title.setId("entryTitle");
    standing.setId("entryStanding");
    Label caveat = Nodes.showing(problem, Nodes.paragraph("", "problem", "caveat"));
    caveat.setId("entryProblem");
    HBox head =
        Nodes.row(
            "admin-head",
            Nodes.unfocused(back.buttonWhileEnabled()),
            Nodes.wide(new VBox(title, standing)),
            finder,
            Nodes.unfocused(remove.buttonWhileEnabled()));
    // The service has no list to hold the keyboard while it is being read.
    setTop(
        Nodes.shownWhen(
            entries.kind() == Kind.SERVICE ? new SimpleBooleanProperty(true) : open,
            new VBox(head, caveat)));
    setBottom(
        Nodes.shownWhen(
            open,
            Nodes.row(
                "admin-foot",
                Nodes.wide(reason),
                Nodes.unfocused(discard.button()),
                Nodes.unfocused(Nodes.styled(save.button(), "accent")))));
    setMinSize(0, 0);
    wanted.subscribe(query -> form().ifPresent(open -> open.narrow(query)));
    entries.onChange(this::refresh);
    sceneProperty().subscribe(this::refresh);
  }

  List<Action> actions() {
    return actions;
  }

  void find() {
    finder.requestFocus();
    finder.selectAll();
  }

  /** Gives the keyboard to the first field. */
  void enter() {
    if (form == null || !form.focus(setting -> true)) {
      finder.requestFocus();
    }
  }

  /** Shows every setting again, and gives the keyboard to one. */
  void goTo(int place, String key) {
    profile = place;
    wanted.set("");
    refresh();
    applyCss();
    layout();
    form().ifPresent(open -> open.focus(setting -> setting.key().equals(key)));
  }

  private Optional<SettingsForm> form() {
    return Optional.ofNullable(form);
  }

  private void refresh() {
    if (getScene() == null) {
      return;
    }
    Draft draft = entries.draft().orElse(null);
    if (draft == null
        || !draft.equals(shown)
        || profile >= new FurtherProfiles(draft).all().size()) {
      profile = Slot.ENTRY;
    }
    if (!Objects.equals(draft, shown)) {
      reason.clear();
    }
    shown = draft;
    open.set(draft != null);
    inProfile.set(profile != Slot.ENTRY);
    changed.set(draft != null && draft.isChanged() && !draft.isSaving());
    removable.set(
        draft != null && entries.kind() != Kind.SERVICE && (inProfile.get() || !draft.isNew()));
    hasPassword.set(draft != null && draft.stored().hasPassword());
    if (draft == null) {
      form = null;
      setCenter(
          Nodes.paragraph(
              entries.site().isEmpty()
                  ? Words.of("admin.loading")
                  : Words.of("admin.nothingOpen", entries.kind()),
              "muted",
              "placeholder"));
    } else {
      show(draft);
    }
  }

  private void show(Draft draft) {
    FurtherProfiles profiles = new FurtherProfiles(draft);
    List<Slot> slots = inProfile.get() ? profiles.slots(profile) : draft.slots();
    SettingsForm fitting =
        forms.computeIfAbsent(
            slots.stream().map(Slot::setting).toList(),
            unused -> new SettingsForm(slots, this::row));
    fitting.show(slots);
    fitting.narrow(wanted.get());
    form = fitting;
    setCenter(fitting);
    title.setText(
        inProfile.get()
            ? Words.of("admin.profileOf", profiles.titleAt(profile), draft.title())
            : draft.title());
    standing.setText(
        Words.of(
            draft.isSaving()
                ? "ask.waiting"
                : draft.isChanged() ? "admin.unsavedChanges" : "admin.inForce"));
    problem.set(draft.problem());
  }

  private SettingRow row(Slot slot) {
    List<Node> extras =
        !slot.setting().key().equals(Catalogue.PASSWORD)
            ? List.of()
            : Stream.of(generate.button(), dropPassword.buttonWhileEnabled())
                .<Node>map(button -> Nodes.unfocused(Nodes.styled(button, "flat")))
                .toList();
    return new SettingRow(slot, this::choose, extras);
  }

  private void withSlot(String key, Consumer<Slot> work) {
    entries
        .draft()
        .flatMap(draft -> draft.slot(key))
        .ifPresent(
            slot -> {
              goTo(Slot.ENTRY, key);
              work.accept(slot);
            });
  }

  private void generatePassword() {
    withSlot(Catalogue.PASSWORD, slot -> slot.type(Passwords.generate()));
    frame.tell(Words.of("admin.password.generated"));
  }

  private void choose(Slot slot) {
    Sheets sheets = frame.sheets();
    String heading = Words.of("quote", slot.draft().title(), slot.setting().label());
    switch (slot.setting().form()) {
      case PROFILES -> sheets.pick(heading, profilesIn(new FurtherProfiles(slot.draft())));
      case TARGET ->
          sheets.pick(
              heading,
              Words.of("palette.prompt"),
              query ->
                  Stream.of(Kind.GROUP, Kind.USER)
                      .flatMap(
                          kind ->
                              slot.draft().site().search(kind, query).stream()
                                  .map(
                                      listed ->
                                          new Choice(
                                              kind == Kind.GROUP ? Icon.GROUP : Icon.USER,
                                              listed.title(),
                                              listed.detail(),
                                              () -> slot.set(new Value.Text(listed.name())))))
                      .toList());
      default -> sheets.open(heading, new NamesSheet(slot, sheets::close));
    }
  }

  private List<Choice> profilesIn(FurtherProfiles profiles) {
    return Stream.concat(
            IntStream.range(0, profiles.all().size())
                .mapToObj(
                    place ->
                        new Choice(
                            Icon.USER,
                            profiles.titleAt(place),
                            Words.of(
                                "admin.differences",
                                profiles.slots(place).stream()
                                    .skip(1)
                                    .filter(slot -> slot.given().isPresent())
                                    .count()),
                            () -> goTo(place, Catalogue.NAME))),
            Stream.of(
                new Choice(
                    Icon.ACTION,
                    Words.of("admin.addProfile"),
                    "",
                    () -> goTo(profiles.add(), Catalogue.NAME))))
        .toList();
  }

  private void leaveProfile() {
    entries
        .draft()
        .map(FurtherProfiles::new)
        .ifPresent(
            profiles -> {
              if (profile != Slot.ENTRY && profiles.at(profile).equals(Value.Fields.NONE)) {
                profiles.remove(profile);
              }
              goTo(Slot.ENTRY, profiles.key());
            });
  }

  private void save() {
    entries
        .draft()
        .ifPresent(
            draft ->
                saving.save(
                    entries,
                    draft,
                    reason.getText(),
                    saved -> {
                      if (draft.equals(shown) && saved) {
                        reason.clear();
                      } else if (draft.equals(shown)
                          && getScene() != null
                          && !frame.sheets().isOpen()) {
                        draft
                            .firstFault()
                            .ifPresent(slot -> goTo(slot.profile(), slot.setting().key()));
                      }
                    }));
  }

  private void remove() {
    Draft draft = requireNonNull(shown);
    if (!inProfile.get()) {
      saving.remove(entries, draft);
      return;
    }
    FurtherProfiles profiles = new FurtherProfiles(draft);
    int place = profile;
    Value.Fields going = profiles.at(place);
    frame
        .sheets()
        .confirm(
            Words.of("admin.remove.title", profiles.titleAt(place)),
            Words.of("admin.remove.profile"),
            "removeProfile",
            () -> {
              int now = profiles.all().indexOf(going);
              if (now >= 0) {
                profiles.remove(now);
              }
              goTo(Slot.ENTRY, profiles.key());
            });
  }
}
