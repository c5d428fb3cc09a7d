package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evolv.bench.replay.Replay;
import org.openjdk.jmh.annotations.Param;

/**
 * A named benchmark: a suite, and a value of its parameter if it has one.
 *
 * @param operations how many operations one call makes
 * @param operation what one operation is
 * @param twin the plainer form of the path's own code, or the evaluation that a gradient is held
 *     to; or empty if it has none
 */
public record Entry(
    String name,
    Class<? extends HotPath> suite,
    String kind,
    int operations,
    String operation,
    String baseline,
    String twin) {
  private static final String SCALAR = "scalar";
  private static final String EJML = "EJML";
  private static final String LITERAL = "literal";
  private static final int REPLAY = Replay.STEPS * Replay.LANES;
  private static final String NO_TWIN = "";

  /** Returns every benchmark. */
  public static List<Entry> all() {
    return Stream.of(
            of("cubic", CubicSuite.class, HotPath.SAMPLE, "cubic", EJML, SCALAR),
            of("loop", LoopSuite.class, HotPath.SAMPLE, "point", EJML, NO_TWIN),
            of("tracking", TrackingSuite.class, 3 * REPLAY, "point", EJML, SCALAR),
            of(
                "bartels-stewart",
                BartelsStewartSuite.class,
                HotPath.SAMPLE,
                "state",
                EJML,
                NO_TWIN),
            of("covariance", CovarianceSuite.class, 192, "point", EJML, SCALAR),
            of("quadrature", QuadratureSuite.class, HotPath.SAMPLE, "mixture", LITERAL, SCALAR),
            of(
                "search-quadrature",
                SearchQuadratureSuite.class,
                SearchQuadratureSuite.MIXTURES,
                "mixture",
                LITERAL,
                SCALAR),
            of("evaluation", EvaluationSuite.class, HotPath.SAMPLE, "point", LITERAL, SCALAR),
            of("objective", ObjectiveSuite.class, REPLAY, "point", LITERAL, SCALAR),
            of("lyapunov", LyapunovSuite.class, LyapunovSuite.EQUATIONS, "state", EJML, NO_TWIN),
            of(
                "circuit-evaluation",
                CircuitEvaluationSuite.class,
                HotPath.BATCH,
                "point",
                LITERAL,
                NO_TWIN),
            of(
                "circuit-objective",
                CircuitObjectiveSuite.class,
                HotPath.SAMPLE,
                "point",
                LITERAL,
                SCALAR),
            of("gradient", GradientSuite.class, HotPath.BATCH, "point", LITERAL, "evaluation"),
            of(
                "search-gradient",
                SearchGradientSuite.class,
                HotPath.SAMPLE,
                "point",
                LITERAL,
                SCALAR),
            of(
                "guarded-gradient",
                GuardedGradientSuite.class,
                HotPath.SAMPLE,
                "point",
                LITERAL,
                "unguarded"),
            of("quasinewton", QuasiNewtonSuite.class, HotPath.BATCH, "step", "reference", SCALAR),
            of(
                "simplex",
                SimplexSuite.class,
                SimplexSuite.BUDGET * Replay.LANES,
                "step",
                "Hipparchus",
                SCALAR),
            of(
                "multistart",
                MultistartSuite.class,
                Math.min(14_400, 96 * Runtime.getRuntime().availableProcessors()),
                "start",
                "reference",
                "1 thread"),
            of("kendall", KendallSuite.class, 1, "count", "Fenwick", NO_TWIN),
            of("null-draw", NullDrawSuite.class, NullDrawSuite.DRAWS, "draw", "Fenwick", SCALAR),
            of(
                "wide-null-draw",
                WideNullDrawSuite.class,
                NullDrawSuite.DRAWS,
                "draw",
                "Fenwick",
                SCALAR),
            of("evolution", EvolutionSuite.class, HotPath.SAMPLE, "mutant", LITERAL, SCALAR),
            of("divergence", DivergenceSuite.class, HotPath.BATCH, "pair", LITERAL, NO_TWIN),
            of(
                "simulation",
                SimulationSuite.class,
                SimulationSuite.EVENTS,
                "event",
                "textbook",
                SCALAR))
        .flatMap(entries -> entries)
        .toList();
  }

  /** Returns the benchmark of exactly this name. */
  public static Entry named(String name) {
    return all().stream().filter(entry -> entry.name.equals(name)).findFirst().orElseThrow();
  }

  private static Stream<Entry> of(
      String name,
      Class<? extends HotPath> suite,
      int operations,
      String operation,
      String baseline,
      String twin) {
    return Arrays.stream(suite.getFields())
        .filter(field -> field.getName().equals("kind"))
        .findFirst()
        .map(
            field ->
                Arrays.stream(field.getAnnotation(Param.class).value())
                    .map(
                        kind ->
                            new Entry(
                                name + "/" + kind,
                                suite,
                                kind,
                                operations,
                                operation,
                                baseline,
                                twin)))
        .orElseGet(
            () -> Stream.of(new Entry(name, suite, "", operations, operation, baseline, twin)));
  }

  /** Returns whether its twin is the scalar kernel. */
  public boolean hasScalarTwin() {
    return twin.equals(SCALAR);
  }

  /** Makes the suite outside JMH. */
  public HotPath instance() {
    try {
      HotPath path = suite.getConstructor().newInstance();
      if (!kind.isEmpty()) {
        suite.getField("kind").set(path, kind);
      }
      return path;
    } catch (ReflectiveOperationException failure) {
      throw new LinkageError("a suite needs a public constructor and a public kind", failure);
    }
  }
}
