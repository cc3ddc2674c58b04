package org.mcdata.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TokenBucketTest {
  private final TokenBucket bucket = new TokenBucket(10, 2);

  @Test
  void aRefusalCostsNothingAndALongRestEarnsOneBurst() {
    assertThat(bucket.take(9, 0)).isTrue();
    assertThat(bucket.take(2, 499)).isFalse();
    assertThat(bucket.take(2, 501)).isTrue();

    assertThat(bucket.take(11, 3_600_000)).isFalse();
    assertThat(bucket.take(10, 3_600_000)).isTrue();
  }

  @Test
  void aClockThatIsSetBackNeitherEarnsNorStopsTheEarning() {
    bucket.take(10, 60_000);

    assertThat(bucket.take(1, 0)).isFalse();
    assertThat(bucket.take(1, 500)).isTrue();
  }
}
