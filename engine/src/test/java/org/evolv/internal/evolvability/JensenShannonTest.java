package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.evolv.Reference;
import org.evolv.internal.chain.ChainEvaluation;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Evaluation;
import org.evolv.internal.problem.Point;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Response;
import org.evolv.model.Score;
import org.evolv.model.Solution;
import org.junit.jupiter.api.Test;

class JensenShannonTest {
  @Test
  void itIsTheInformationThatTellsTwoSolutionsApart() {
    List<Solution> solutions =
        Reference.solutions("A+A-B+C", 120).stream()
            .sorted(Comparator.comparingInt(s -> -s.response().bistableStates()))
            .limit(6)
            .toList();
    List<Point> points =
        solutions.stream()
            .map(s -> new Point(s.parameters().toArray(), new ChainEvaluation(s.response())))
            .toList();
    Pairs pairs = new Pairs(Site.of(points), Score.MAX_PAIRS);
    List<Evaluation> evaluations = points.stream().map(Point::evaluation).toList();
    try (Parallel parallel = new Parallel(2)) {
      assertThat(JensenShannon.divergences(pairs, evaluations, 8, Kernel.fastest(), parallel))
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
