package org.mcdata.console.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcdata.engine.model.Refusal;

class WordsTest {
  @ParameterizedTest
  @EnumSource(Refusal.class)
  void everyRefusalHasACauseAndARemedyAndNoCode(Refusal refusal) {
    assertThat(Words.of("refusal", refusal)).matches("[^.0-9]+\\. [^.0-9]+\\.");
  }

  @Test
  void shorteningNeverCutsInsideAnEmoji() {
    String firefighter = "👩‍🚒";
    for (int limit = 3; limit < 33; limit++) {
      String cut = Words.shorten(firefighter.repeat(3), limit);

      assertThat(cut).isEqualTo(firefighter.repeat((limit - 3) / 11) + "…");
    }
  }

  @Test
  void anEmojiThatCannotBeDrawnIsSpeltOut() {
    assertThat(Scripts.spellEmoji("$1 火 👍🏽 👩‍🚒 ⚠️"))
        .isEqualTo("$1 火 [thumbs up sign] [woman + fire engine] [warning sign]");
  }

  @Test
  void namesSortByTheValueOfTheirNumbers() {
    assertThat(
            Stream.of("Engine 12", "Équipe 1", "engine 2")
                .sorted(Comparator.comparing(Words::sortKey)))
        .containsExactly("engine 2", "Engine 12", "Équipe 1");
  }
}
