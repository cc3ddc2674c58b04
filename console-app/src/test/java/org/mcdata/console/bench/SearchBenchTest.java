package org.mcdata.console.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SearchBenchTest {
  @TempDir Path parent;

  @Test
  void aSmallRunMeasuresEveryKindAtBothSizesAndLeavesNothing() {
    SearchFigures figures = new SearchBench(600, 3, remark -> {}, () -> false).run(parent);

    assertThat(figures.small().messages()).isEqualTo(60);
    assertThat(figures.large().timings())
        .hasSameSizeAs(Query.values())
        .allMatch(timing -> timing.median() > 0)
        .filteredOn(
            timing ->
                Set.of(Query.RARE_WORD, Query.ABSENT_WORD, Query.FOLDER).contains(timing.query()))
        .extracting(SearchFigures.Timing::hits)
        .containsExactly(1.0, 0.0, 50.0);
    assertThat(figures.large().indexBytes()).isGreaterThan(figures.small().indexBytes());
    assertThat(figures.table()).anyMatch(line -> line.startsWith("part of a word"));
    assertThat(parent).isEmptyDirectory();
  }
}
