package org.mcdata.console.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcdata.console.ui.Times;
import org.mcdata.engine.model.Problem;

class TypedTextTest {
  private static final ZonedDateTime NOW =
      ZonedDateTime.parse("2030-10-28T09:00+01:00[Europe/Berlin]");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2030-10-26 14:30          | 15:00           | 2030-10-26T12:30:00Z | 2030-10-26T13:00:00Z
      2030-10-26                | 2030-10-26      | 2030-10-25T22:00:00Z | 2030-10-26T22:00:00Z
      2300                      | 1.15            | 2030-10-27T22:00:00Z | 2030-10-28T00:15:00Z
      Sat 26 Oct 2030 14:30     | 26 october      | 2030-10-26T12:30:00Z | 2030-10-26T22:00:00Z
      2030-10-26T14:30:05.120Z  | 12:10 am        | 2030-10-26T14:30:05.120Z | 2030-10-26T22:10:00Z
      ２０３０/１０/２７　２：３０ | 2030–10–27 2:30 | 2030-10-27T00:30:00Z | 2030-10-27T01:30:00Z
      """)
  void aSpanIsReadAsPeopleWriteIt(String from, String until, Instant start, Instant end) {
    assertThat(Times.span(from, until, NOW)).isEqualTo(new Times.Span(start, end));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      01/02/2030       | ''         | Put the year first
      2030-02-30       | ''         | no such time
      2030-03-31 02:30 | ''         | no such time
      20:30            | 25:00      | no such time
      2030-10-26       | 2030-10-25 | must come after
      """)
  void aTimeThatIsUnclearOrImpossibleIsRefused(String from, String until, String cause) {
    assertThatThrownBy(() -> Times.span(from, until, NOW))
        .isInstanceOf(Problem.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aHitFarIntoALongTextIsBroughtIntoSight() {
    String excerpt =
        Highlights.excerpt("All quiet on the quay.\n".repeat(40) + "Médic 7 needs oxygen", "medic");

    assertThat(Highlights.runs(excerpt, "medic"))
        .containsExactly(
            new Highlights.Run("…on the quay. ", false),
            new Highlights.Run("Médic", true),
            new Highlights.Run(" 7 needs oxygen", false));
  }
}
