package org.mcdata.engine.client.access;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkKeeperTest {
  @Test
  void theWaitDoublesUpToFiveSecondsAndJitterCanHalveIt() {
    assertThat(
            IntStream.of(0, 1, 2, 3, 4, 5, 1_000)
                .mapToObj(failures -> LinkKeeper.backOff(failures, 1).toMillis()))
        .containsExactly(250L, 500L, 1_000L, 2_000L, 4_000L, 5_000L, 5_000L);
    assertThat(LinkKeeper.backOff(5, 0)).isEqualTo(Duration.ofMillis(2_500));
  }
}
