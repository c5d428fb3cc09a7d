package org.evolv.internal.quasinewton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.internal.simd.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The problems are those of Hock and Schittkowski (1981), and of Moré, Garbow and Hillstrom (1981).
 */
class QuasiNewtonTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private record Case(
      String name,
      ToDoubleFunction<List<Double>> f,
      List<Double> start,
      List<Double> low,
      List<Double> high,
      double least) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static double square(double x) {
    return x * x;
  }

  private static double rosenbrock(List<Double> x) {
    return IntStream.range(0, x.size() / 2)
        .mapToDouble(
            k -> 100 * square(x.get(2 * k + 1) - square(x.get(2 * k))) + square(1 - x.get(2 * k)))
        .sum();
  }

  private static List<Double> all(int count, double value) {
    return Collections.nCopies(count, value);
  }

  static List<Case> published() {
    return List.of(
        new Case(
            "HS 1",
            QuasiNewtonTest::rosenbrock,
            List.of(-2.0, 1.0),
            List.of(-OPEN, -1.5),
            all(2, OPEN),
            0),
        new Case(
            "HS 3",
            x -> x.get(1) + 1e-5 * square(x.get(1) - x.get(0)),
            List.of(10.0, 1.0),
            List.of(-OPEN, 0.0),
            all(2, OPEN),
            0),
        new Case(
            "HS 4",
            x -> Math.pow(x.get(0) + 1, 3) / 3 + x.get(1),
            List.of(1.125, 0.125),
            List.of(1.0, 0.0),
            all(2, OPEN),
            8.0 / 3),
        new Case(
            "HS 5",
            x ->
                Math.sin(x.get(0) + x.get(1))
                    + square(x.get(0) - x.get(1))
                    - 1.5 * x.get(0)
                    + 2.5 * x.get(1)
                    + 1,
            all(2, 0),
            List.of(-1.5, -3.0),
            List.of(4.0, 3.0),
            -Math.sqrt(3) / 2 - Math.PI / 3),
        new Case(
            "HS 38",
            x ->
                rosenbrock(x.subList(0, 2))
                    + 90 * square(x.get(3) - square(x.get(2)))
                    + square(1 - x.get(2))
                    + 10.1 * (square(x.get(1) - 1) + square(x.get(3) - 1))
                    + 19.8 * (x.get(1) - 1) * (x.get(3) - 1),
            List.of(-3.0, -1.0, -3.0, -1.0),
            all(4, -10),
            all(4, 10),
            0),
        new Case(
            "HS 45",
            x -> 2 - x.stream().reduce(1.0, (a, b) -> a * b) / 120,
            all(5, 2),
            all(5, 0),
            List.of(1.0, 2.0, 3.0, 4.0, 5.0),
            1),
        new Case(
            "HS 110",
            x ->
                x.stream()
                        .mapToDouble(v -> square(Math.log(v - 2)) + square(Math.log(10 - v)))
                        .sum()
                    - Math.pow(x.stream().reduce(1.0, (a, b) -> a * b), 0.2),
            all(10, 9),
            all(10, 2.001),
            all(10, 9.999),
            -45.77846971),
        new Case(
            "MGH 13",
            x ->
                square(x.get(0) + 10 * x.get(1))
                    + 5 * square(x.get(2) - x.get(3))
                    + square(square(x.get(1) - 2 * x.get(2)))
                    + 10 * square(square(x.get(0) - x.get(3))),
            List.of(3.0, -1.0, 0.0, 1.0),
            all(4, -OPEN),
            all(4, OPEN),
            0),
        new Case(
            "MGH 21",
            QuasiNewtonTest::rosenbrock,
            IntStream.range(0, 30).mapToObj(k -> k % 2 == 0 ? -1.2 : 1).toList(),
            all(30, -OPEN),
            all(30, OPEN),
            0));
  }

  private static double[] array(List<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double[] differences(ToDoubleFunction<List<Double>> f, double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(
            k -> {
              DoubleUnaryOperator along =
                  h ->
                      f.applyAsDouble(
                          IntStream.range(0, x.length)
                              .mapToObj(i -> x[i] + (i == k ? h : 0))
                              .toList());
              return (8 * (along.applyAsDouble(1e-4) - along.applyAsDouble(-1e-4))
                      - along.applyAsDouble(2e-4)
                      + along.applyAsDouble(-2e-4))
                  / 12e-4;
            })
        .toArray();
  }

  private static QuasiNewton.Status run(
      QuasiNewton method, Case problem, ToIntFunction<double[]> piece, double jump) {
    method.begin(array(problem.start));
    QuasiNewton.Status status = QuasiNewton.Status.RUNNING;
    while (status == QuasiNewton.Status.RUNNING) {
      double[] x = Arrays.copyOf(method.trial(), problem.start.size());
      IntStream.range(0, x.length)
          .forEach(i -> assertThat(x[i]).isBetween(problem.low.get(i), problem.high.get(i)));
      double value = problem.f.applyAsDouble(Arrays.stream(x).boxed().toList());
      status =
          method.tell(
              piece.applyAsInt(x) == 0 ? value : value + jump,
              differences(problem.f, x),
              piece.applyAsInt(x));
    }
    return status;
  }

  private static QuasiNewton of(Case problem, int budget) {
    return new QuasiNewton(Kernel.fastest(), array(problem.low), array(problem.high), budget, 1e-7);
  }

  @ParameterizedTest
  @MethodSource("published")
  void itReachesThePublishedMinimumWithoutLeavingTheBounds(Case problem) {
    QuasiNewton method = of(problem, 400);
    assertThat(run(method, problem, x -> 0, 0)).isEqualTo(QuasiNewton.Status.CONVERGED);
    assertThat(method.bestValue()).isCloseTo(problem.least, within(1e-8));
  }

  /** The minimum of a convex quadratic in a box is where no slope points inward. */
  @Property(seed = "51", tries = 100)
  void itEndsWhereAConvexQuadraticMeetsTheKuhnTuckerConditions(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(8);
    List<double[]> rows =
        Stream.generate(() -> random.doubles(n + 1, -2, 2).toArray()).limit(n + 2).toList();
    ToDoubleFunction<List<Double>> f =
        x ->
            rows.stream()
                .mapToDouble(
                    row ->
                        square(
                            3 * row[n]
                                + IntStream.range(0, n).mapToDouble(i -> row[i] * x.get(i)).sum()))
                .sum();
    Case problem =
        new Case("", f, random.doubles(n, -2, 2).boxed().toList(), all(n, -1), all(n, 1), 0);
    QuasiNewton method = of(problem, 400);
    assertThat(run(method, problem, x -> 0, 0)).isEqualTo(QuasiNewton.Status.CONVERGED);
    double[] slopes = differences(f, Arrays.copyOf(method.best(), n));
    IntStream.range(0, n)
        .forEach(
            i ->
                assertThat(
                        Math.abs(slopes[i]) < 1e-6
                            || Math.abs(method.best()[i] + Math.signum(slopes[i])) < 1e-6)
                    .isTrue());
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, Double.POSITIVE_INFINITY, Double.NaN})
  void itStopsAtAJumpAndDoesNotCallThatConverged(double jump) {
    Case bowl =
        new Case(
            "",
            x -> square(x.get(0) - 2) + square(x.get(1)),
            all(2, 0),
            all(2, -OPEN),
            all(2, OPEN),
            0);
    QuasiNewton method = of(bowl, 3000);
    assertThat(run(method, bowl, x -> x[0] > 1 ? 1 : 0, jump)).isEqualTo(QuasiNewton.Status.JUMP);
    assertThat(method.best()[0]).isBetween(1 - 1e-8, 1.0);
    assertThat(run(method, bowl, x -> x[0] > 1 ? 1 : 0, -1))
        .isEqualTo(QuasiNewton.Status.CONVERGED);
  }

  @Test
  void itStopsAtItsBudgetAndAtAFirstPointWithoutAValue() {
    Case problem = published().get(0);
    QuasiNewton method = of(problem, 7);
    assertThat(run(method, problem, x -> 0, 0)).isEqualTo(QuasiNewton.Status.BUDGET);
    assertThat(method.evaluations()).isEqualTo(7);
    assertThat(run(method, problem, x -> 1, Double.NaN)).isEqualTo(QuasiNewton.Status.STALLED);
    assertThat(method.best()).startsWith(-2, 1);
  }
}
