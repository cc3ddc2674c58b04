package org.mcdata.console.field;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Desk;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Profile;
import org.mcdata.engine.model.Role;
import org.mcdata.engine.model.field.FieldSettings;
import org.mcdata.engine.model.field.Formation;
import org.mcdata.engine.model.field.Status;
import org.mcdata.engine.model.field.TemporaryGroup;
import org.mcdata.engine.model.field.Unit;

/** A desk whose site has statuses and an alias, and whose three crews are signed in. */
abstract class InField extends AtDesk {
  static final Status AVAILABLE = new Status(1, "Available", true);
  static final Status ON_SCENE = new Status(2, "On scene", false);
  static final McDataId COMMANDER = McDataId.of("commander", "fire.test");

  final List<String> told = new ArrayList<>();
  Instant now = Desk.NOW;

  @BeforeEach
  void enterTheField() {
    Profile plain = desk.session.state().directory().profile().orElseThrow();
    FieldSettings field =
        new FieldSettings(
            List.of(
                new FieldSettings.AliasView(
                    COMMANDER, "commander", "Incident commander", true, true)),
            Duration.ofMinutes(5),
            Duration.ofMinutes(20),
            null,
            3);
    List<Profile.Contact> users = new ArrayList<>(plain.users());
    users.set(0, new Profile.Contact(Desk.CONTROL, "control", "Control 1", Role.DISPATCHER));
    desk.server.profileChanged(
        new Profile(
            users.get(0),
            plain.permissions(),
            5,
            60,
            plain.hangTime(),
            plain.groups(),
            users,
            null,
            false,
            plain.media(),
            List.of(),
            "",
            "",
            field));
    desk.server.presenceChanged(
        Stream.of(Desk.ENGINE, Desk.LADDER, Desk.MEDIC)
            .map(user -> new Presence(user, true, Set.of()))
            .toList(),
        true);
    desk.server.unitsChanged(List.of(), true);
    desk.until(desk.session.field()::isCurrent);
  }

  void report(Unit unit) {
    desk.server.unitsChanged(List.of(unit), false);
    desk.until(() -> desk.session.field().unit(unit.user()).equals(unit));
  }

  void status(McDataId user, Status status) {
    report(new Unit(user, null, new Unit.Doing(status, Desk.OPERATIONS.id(), now), List.of(), now));
  }

  static TemporaryGroup adHoc(String name, Formation formation, McDataId... members) {
    McDataId id = McDataId.of(TemporaryGroup.AD_HOC + "1", "fire.test");
    return new TemporaryGroup(
        new Profile.GroupView(
            id,
            id.name(),
            name,
            List.of(members),
            false,
            true,
            1_000,
            Duration.ZERO,
            0,
            false,
            List.of(),
            false,
            null),
        Desk.CONTROL,
        formation,
        Desk.NOW,
        null,
        List.of());
  }
}
