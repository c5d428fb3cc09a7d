package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Reference;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Point;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Input;
import org.evolv.model.Response;
import org.evolv.model.Score;
import org.evolv.model.Solution;
import org.evolv.model.SteadyState;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation")
class JensenShannonTest {
  private static final GaussianDivergence TABLE = new GaussianDivergence(Kernel.fastest());

  /** Squaring crowds the cases toward equal modes, where the divergence bends most. */
  @Property(seed = "23", tries = 2000)
  void theTableIsWithinAMillionthOfABitOfTheIntegral(@ForAll long seed) {
    Random random = new Random(seed);
    double gap = 7 * Math.pow(random.nextDouble(), 2);
    double contrast = GaussianDivergence.MAX_CONTRAST * Math.pow(random.nextDouble(), 2);
    double deviation = Math.exp(contrast);
    assertThat(TABLE.bits(gap, contrast))
        .isCloseTo(
            LiteralModel.information(
                List.of(
                    List.of(new SteadyState(0, 0, 0, 100, 1, 0)),
                    List.of(
                        new SteadyState(
                            0, 0, 0, 100 + gap * (1 + deviation), deviation * deviation, 0)))),
            within(1e-6));
  }

  @Test
  void itIsTheInformationThatTellsTwoSolutionsApart() {
    List<Solution> solutions =
        Reference.solutions("A+A-B+C", 120).stream()
            .sorted(Comparator.comparingInt(s -> -s.response().bistableStates()))
            .limit(6)
            .toList();
    List<Point> points =
        solutions.stream().map(s -> new Point(s.parameters().toArray(), s.response())).toList();
    List<Behaviour> evaluations = points.stream().map(Point::response).toList();
    try (Parallel parallel = new Parallel(2)) {
      Pairs pairs = new Pairs(Site.of(points), Score.MAX_PAIRS, parallel);
      assertThat(
              new JensenShannon(evaluations, 8, TABLE)
                  .divergences(pairs, Kernel.fastest(), parallel))
          .containsExactly(
              Arrays.stream(pairs.members)
                  .mapToDouble(
                      pair ->
                          literal(
                              solutions.get(Pairs.first(pair)).response(),
                              solutions.get(Pairs.second(pair)).response()))
                  .toArray(),
              within(1e-5));
    }
  }

  private static double literal(Response first, Response second) {
    return Input.all().stream()
        .mapToDouble(i -> LiteralModel.information(List.of(first.states(i), second.states(i))))
        .average()
        .orElseThrow();
  }
}
