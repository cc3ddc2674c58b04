package org.mcdata.console.exercise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.model.Position;

class StreetsTest {
  @Test
  void anAmbulanceKeepsToTheStreetsAndArrives() {
    Position at = Unit.MEDIC_8.firstSituation().position();
    Position goal = Unit.PATROL_5.firstSituation().position();
    Position dockStreetCorner = new Position(53.41570, -2.98587);
    Journey journey = new Journey(new Streets().way(at, goal));

    List<Position> fixes = new ArrayList<>();
    while (!journey.over().isDone() && fixes.size() < 300) {
      Position next = journey.advance(at);
      assertThat(at.metresTo(next)).isLessThan(30);
      fixes.add(next);
      at = next;
    }

    assertThat(at).isEqualTo(goal);
    assertThat(fixes).anyMatch(fix -> fix.metresTo(dockStreetCorner) < 15);
  }
}
