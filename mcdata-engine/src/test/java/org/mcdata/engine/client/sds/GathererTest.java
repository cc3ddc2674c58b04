package org.mcdata.engine.client.sds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcdata.engine.net.ManualScheduler;

class GathererTest {
  private final ManualScheduler clock = new ManualScheduler();
  private final List<List<Integer>> lots = new ArrayList<>();
  private final Gatherer<Integer> gatherer = new Gatherer<>(clock, lots::add);

  @Test
  void onlyWhatFollowsCloselyWaits() {
    List.of(1, 2, 3).forEach(gatherer::add);
    assertThat(lots).containsExactly(List.of(1));

    clock.advance(Gatherer.INTERVAL);
    clock.advance(Gatherer.INTERVAL);
    gatherer.add(4);

    assertThat(lots).containsExactly(List.of(1), List.of(2, 3), List.of(4));
  }

  @Test
  void aFullLotDoesNotWait() {
    IntStream.rangeClosed(0, Gatherer.LOT + 1).forEach(gatherer::add);

    assertThat(lots).map(List::size).containsExactly(1, Gatherer.LOT);
  }
}
