package org.mcdata.console.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mcdata.console.session.Desk.ENGINE;
import static org.mcdata.console.session.Desk.LADDER;
import static org.mcdata.console.session.Desk.MEDIC;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mcdata.console.field.StatusBoard.Column;
import org.mcdata.console.session.Desk;
import org.mcdata.engine.model.Position;
import org.mcdata.engine.model.Presence;
import org.mcdata.engine.model.field.Fix;
import org.mcdata.engine.model.field.Unit;

class StatusBoardTest extends InField {
  private StatusBoard board;

  @BeforeEach
  void open() {
    board = new StatusBoard(desk.session, () -> now);
    board.watch();
    board.arrange();
  }

  @Test
  void rowsMoveOnlyWhenTheReaderSortsAndTheUnknownComeLast() {
    status(MEDIC, AVAILABLE);
    status(LADDER, ON_SCENE);
    board.sortBy(Column.STATUS, false);
    assertThat(board.rows()).containsExactly(MEDIC, LADDER, ENGINE);

    status(ENGINE, AVAILABLE);
    board.refresh();
    assertThat(board.rows()).containsExactly(MEDIC, LADDER, ENGINE);
    assertThat(board.text(ENGINE, Column.STATUS)).isEqualTo("Available");
    assertThat(board.outOfOrder().get()).isTrue();

    board.filter("AVAIL medic");
    assertThat(board.rows()).containsExactly(MEDIC);
    board.filter("available");
    status(LADDER, AVAILABLE);
    status(ENGINE, ON_SCENE);
    board.refresh();
    assertThat(board.rows()).containsExactly(ENGINE, MEDIC, LADDER);
  }

  @Test
  void aCrewOnDutyIsSilentUntilItSpeaksOrIsCheckedOn() {
    desk.server.presenceChanged(
        List.of(
            new Presence(LADDER, false, Set.of(Desk.RAIL.id())),
            new Presence(MEDIC, false, Set.of())),
        false);
    status(ENGINE, ON_SCENE);
    pass(19);
    assertThat(board.silent().get()).isZero();

    // A position is the radio's doing, and says nothing of the crew.
    report(new Unit(LADDER, new Fix(new Position(52, 4), now), null, List.of(), null));
    pass(6);
    assertThat(board.rows())
        .filteredOn(user -> board.isFlagged(user, Column.HEARD))
        .containsExactly(ENGINE, LADDER);
    assertThat(board.text(ENGINE, Column.HEARD)).isEqualTo("25:00 SILENT");
    assertThat(board.text(LADDER, Column.FIX)).isEqualTo("06:00 stale");

    board.checked(List.of(LADDER));
    desk.server.presenceChanged(List.of(new Presence(MEDIC, true, Set.of())), false);
    status(ENGINE, AVAILABLE);
    pass(0);
    assertThat(board.silent().get()).isZero();
    pass(20);
    assertThat(board.silent().get()).isEqualTo(3);

    desk.server.linkChanged(Desk.DOWN);
    desk.until(() -> !desk.session.state().isUp());
    pass(0);
    assertThat(board.silent().get()).isZero();
    assertThat(board.caveat().getValue()).contains("link is down");
  }

  private void pass(int minutes) {
    now = now.plus(Duration.ofMinutes(minutes));
    board.watch();
    board.refresh();
  }
}
