package org.evolv.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpellingTest {
  private static final List<String> KNOWN =
      List.of("evaluate", "analyze", "score", "compare", "completion", "--seed", "min_count");

  @ParameterizedTest
  @CsvSource({
    "evalute, evaluate",
    "analyse, analyze",
    "socre, score",
    "eval, evaluate",
    "-seeed, --seed",
    "MinCount, min_count",
    "comp,",
    "run,",
    "x,",
    "'',",
    "frobnicate,"
  })
  void onlyANearWordIsSuggested(String typed, String meant) {
    assertThat(Spelling.nearest(typed, KNOWN).orElse(null)).isEqualTo(meant);
  }
}
