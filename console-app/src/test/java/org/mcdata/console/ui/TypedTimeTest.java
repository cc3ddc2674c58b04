package org.mcdata.console.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcdata.engine.model.Problem;

class TypedTimeTest {
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2026-03-20T10:00+01:00[Europe/Oslo]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2026-03-01 14:00              | 2026-03-01T13:00:00Z
          2026-03-01T14:00:05.250Z      | 2026-03-01T14:00:05.250Z
          2026-03-01 14:00:05 UTC+05:30 | 2026-03-01T08:30:05Z
          2026-07-01T14:00-0400         | 2026-07-01T18:00:00Z
          2026/7/1 9:05                 | 2026-07-01T07:05:00Z
          1.3.2026, 24:00               | 2026-03-01T23:00:00Z
          Mar 1, 2026 12:30 AM          | 2026-02-28T23:30:00Z
          1 march 2026 at 2pm           | 2026-03-01T13:00:00Z
          3/19/2026                     | 2026-03-18T23:00:00Z
          Yesterday 16:40               | 2026-03-19T15:40:00Z
          8:15                          | 2026-03-20T07:15:00Z
          90 min ago                    | 2026-03-20T07:30:00Z
          """)
  void readsWhatPeopleType(String typed, Instant meant) {
    assertThat(TypedTime.start(typed, NOW)).isEqualTo(meant);
  }

  @Test
  void aDayAndARepeatedHourCountWhole() {
    assertThat(TypedTime.end("2026-03-01", NOW, null)).isEqualTo("2026-03-01T23:00:00Z");
    assertThat(TypedTime.start("2026-10-25 02:30", NOW)).isEqualTo("2026-10-25T00:30:00Z");
    assertThat(TypedTime.end("2026-10-25 02:30", NOW, null)).isEqualTo("2026-10-25T01:30:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "01/02/2026",
        "2026-02-30",
        "1.3.26",
        "25:00",
        "14:00 pm",
        "14:00 BST",
        "12",
        "2026",
        "2026-03"
      })
  void neverGuesses(String typed) {
    assertThatThrownBy(() -> TypedTime.start(typed, NOW))
        .isInstanceOf(Problem.class)
        .hasMessageContaining("“" + typed + "”")
        .hasMessageMatching(".*(2026-03-20 10:00|Check the day).*");
  }
}
