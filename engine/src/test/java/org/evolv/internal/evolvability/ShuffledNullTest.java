package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Network;
import org.evolv.results.NullDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShuffledNullTest {
  private static final int TRIALS = 400;

  /** Solutions whose functions have nothing to do with their places. */
  private static List<Site> atRandom(int functions, int count, Random random) {
    List<List<Integer>> direct = Network.named("C-A-B-C").directFunctions();
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Site.of(
                    i,
                    random.doubles(3).map(Math::exp).toArray(),
                    direct.get(random.nextInt(functions))))
        .toList();
  }

  /** Each side is due in 10 of 400 trials, and chance puts it outside 3 to 19 once in 150. */
  @ParameterizedTest
  @ValueSource(ints = {2, 6, 48})
  void onFunctionsDrawnAtRandomEachSideFiresInOneTrialOfForty(int functions) {
    Random random = new Random(functions);
    int[] fired = new int[2];
    try (Parallel parallel = new Parallel(1)) {
      for (int trial = 0; trial < TRIALS; trial++) {
        List<Site> solutions = atRandom(functions, 36, random);
        double e = new Scoring(solutions, parallel).score().evolvability().orElse(Double.NaN);
        NullDistribution chance =
            new ShuffledNull(trial, 0, 200, parallel).of(solutions, Meter.NONE);
        fired[e > chance.draws().average().orElseThrow() ? 1 : 0] += chance.p(e) < 0.05 ? 1 : 0;
      }
    }
    assertThat(IntStream.of(fired)).allSatisfy(count -> assertThat(count).isBetween(3, 19));
  }

  @Test
  void mergingRaisesTheNullOfTwoFunctionsAndClustersLieBelowIt() {
    Random random = new Random(1);
    try (Parallel parallel = new Parallel(2)) {
      List<Site> scattered = atRandom(2, 80, random);
      assertThat(
              new ShuffledNull(1, 0, 200, parallel)
                  .of(scattered, Meter.NONE)
                  .draws()
                  .average()
                  .orElseThrow())
          .isGreaterThan(0.505);
      List<List<Integer>> direct = Network.named("C-A-B-C").directFunctions();
      List<Site> clustered =
          IntStream.range(0, 200)
              .mapToObj(
                  i -> {
                    double[] theta =
                        random.doubles(3).map(x -> Math.exp(x + 5 * (i % 2))).toArray();
                    return Site.of(i, theta, direct.get(i % 2 * 40 + random.nextInt(4)));
                  })
              .toList();
      double e = new Scoring(clustered, parallel).score().evolvability().orElseThrow();
      assertThat(new ShuffledNull(1, 0, 200, parallel).of(clustered, Meter.NONE).p(e))
          .isEqualTo(2.0 / 201);
    }
  }
}
