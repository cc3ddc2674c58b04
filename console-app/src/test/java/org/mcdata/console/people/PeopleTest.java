package org.mcdata.console.people;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;
import static org.mcdata.console.session.Desk.OPERATIONS;

import java.util.List;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.session.AtDesk;
import org.mcdata.console.session.Desk;
import org.mcdata.console.session.ScriptedClient;
import org.mcdata.engine.client.Link;
import org.mcdata.engine.model.Disposition;
import org.mcdata.engine.model.McDataId;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.Sds;
import org.mcdata.engine.model.Target;
import org.mcdata.store.console.Pages;
import org.mcdata.store.console.StoredMessage;

class PeopleTest extends AtDesk {
  private final ObjectProperty<StoredMessage> selected = new SimpleObjectProperty<>();
  private People people;

  @BeforeEach
  void open() {
    people =
        new People(
            desk.session, new SimpleObjectProperty<>(new Pages.Scope(OPERATIONS, null)), selected);
  }

  @Test
  void presenceIsShownOnlyWhileItIsKnown() {
    Set<McDataId> in = Set.of(OPERATIONS.id());
    desk.server.presenceChanged(
        List.of(
            new Presence(ENGINE, true, in),
            new Presence(LADDER, false, in),
            new Presence(MEDIC, true, Set.of())),
        true);
    desk.eventually(
        () ->
            assertThat(people.rows())
                .extracting(Person::state)
                .containsExactly(
                    "not signed in",
                    "signed in, affiliated",
                    "affiliated, not signed in",
                    "signed in, not affiliated"));
    assertThat(Members.summary(desk.session.state(), OPERATIONS)).startsWith("2 of 4 affiliated");

    desk.server.linkChanged(Desk.DOWN);
    desk.server.linkChanged(new Link.Up(Desk.CONTROL, true));
    desk.eventually(
        () -> assertThat(people.rows()).extracting(Person::state).containsOnly("presence unknown"));
  }

  @Test
  void theSilentComeFirstAndAreAskedAgainWithinTheDirectLimit() {
    Sds sds = send(OPERATIONS, "Evacuate the east wing now 🚒🚒🚒🚒🚒");
    acceptFor(ENGINE, LADDER, MEDIC);
    desk.report(sds, ENGINE, Disposition.READ);
    desk.report(sds, LADDER, Disposition.DELIVERED);
    desk.until(() -> desk.last(OPERATIONS).tally().equals(new StoredMessage.Tally(3, 2, 1, 0, 0)));
    selected.set(desk.last(OPERATIONS));
    desk.eventually(
        () ->
            assertThat(people.rows())
                .extracting(Person::id)
                .containsExactly(MEDIC, LADDER, ENGINE));

    people.askAgain();
    desk.until(() -> desk.client.sends.size() == 3);
    List<Sds> asked = desk.client.sends.stream().skip(1).map(ScriptedClient.Call::request).toList();
    assertThat(asked)
        .extracting(Sds::to)
        .containsExactly(new Target.ToUser(MEDIC), new Target.ToUser(LADDER));
    assertThat(asked)
        .allSatisfy(
            again -> {
              assertThat(again.text()).contains("Operations: Evacuate the east");
              assertThat(again.size()).isLessThanOrEqualTo(60);
            });
  }
}
