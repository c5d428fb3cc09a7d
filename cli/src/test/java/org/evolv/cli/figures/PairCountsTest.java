package org.evolv.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.evolv.cli.figures.PairCounts.Band;
import org.evolv.results.PairDensity;
import org.junit.jupiter.api.Test;

class PairCountsTest {
  private static final List<Integer> EMPTY = Collections.nCopies(6, 0);

  @Test
  void twoFunctionsGiveTwoHistogramsAndNoEmptyRow() {
    PairDensity two =
        new PairDensity(
            0.5, List.of(List.of(1, 2, 3, 4, 0, 0), EMPTY, EMPTY, List.of(0, 0, 0, 5, 0, 2)));
    assertThat(PairCounts.of(two))
        .isEqualTo(
            new PairCounts(
                true, 1.5, 1, List.of(new Band(0, List.of(6, 4)), new Band(3, List.of(0, 7)))));
  }

  @Test
  void manyDistancesGiveAHeatMapThatKeepsEveryPair() {
    PairCounts many = PairCounts.of(new PairDensity(0.5, Collections.nCopies(100, List.of(1, 2))));
    assertThat(many.histograms()).isFalse();
    assertThat(many.rows()).hasSize(34).endsWith(new Band(99, List.of(1, 2)));
    assertThat(many.rows().stream().mapToInt(Band::pairs).sum()).isEqualTo(300);
  }
}
