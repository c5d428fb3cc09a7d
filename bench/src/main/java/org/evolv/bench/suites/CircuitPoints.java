package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.inputs.Answers;
import org.evolv.bench.replay.Replay;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Edge;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;

/** Circuits to time, and walks through their parameters in steps of a search's size. */
public final class CircuitPoints {
  public static final int WALKS = 16;
  public static final int STEPS = 16;

  /** The most that a step moves a logarithm. */
  private static final double STEP = 0.02;

  private CircuitPoints() {}

  /** The paper's C+A-B-C: one loop, and whole exponents. */
  public static Circuit ring() {
    return Circuit.named("ring")
        .activates("C", "A")
        .represses("A", "B")
        .represses("B", "C")
        .represses("C", "G")
        .reporter("G")
        .inducers("A", "B", "C")
        .build();
  }

  /**
   * Three mutual repressors, whose loops no one gene breaks, with an exponent that is not whole.
   */
  static Circuit triad() {
    CircuitBuilder triad = Circuit.named("triad");
    for (String edge : List.of("AB", "AC", "BA", "BC", "CA", "CB")) {
      triad.edge(new Edge(edge.substring(0, 1), edge.substring(1), false, 2.5));
    }
    return triad.activates("A", "G").represses("B", "G").reporter("G").inducers("A", "B").build();
  }

  /** A ring of repressors with a toggle at every fourth gene, under two inducers. */
  public static Circuit ofSize(int genes) {
    CircuitBuilder circuit = Circuit.named(genes + " genes");
    for (int j = 0; j < genes; j++) {
      circuit.represses("g" + j, "g" + (j + 1) % genes);
      if (j % 4 == 0) {
        circuit.represses("g" + (j + 1), "g" + j);
      }
    }
    return circuit.reporter("g" + (genes - 1)).inducers("g0", "g" + genes / 2).build();
  }

  static Circuit named(String kind) {
    return switch (kind) {
      case "ring" -> ring();
      case "triad" -> triad();
      default -> throw new IllegalArgumentException("the circuit is ring or triad, not " + kind);
    };
  }

  /**
   * Returns the walks from random starts, a step at a time: each walk's first point, then each
   * one's second.
   */
  public static List<ParameterSet> walks(Circuit circuit) {
    return walks(circuit, WALKS, STEPS);
  }

  /**
   * Returns the call that takes a batch along walks that fill every lane, and are too long for a
   * branch predictor to learn. At each step, one lane's value is first held to the careful
   * evaluator's.
   */
  static DoubleSupplier longWalks(
      Circuit circuit, Batch batch, Objective objective, Kernel kernel, int operations) {
    int steps = HotPath.SAMPLE / Replay.LANES;
    List<ParameterSet> points = walks(circuit, Replay.LANES, steps);
    IntToDoubleFunction own = Defaults.stepper(batch, points, Replay.LANES, kernel);
    Evaluator careful =
        new Evaluator(Defaults.on(kernel).problem(circuit), objective, kernel, false);
    for (int step = 0; step < steps; step++) {
      double unused = own.applyAsDouble(step);
      int lane = step % Replay.LANES;
      double right = careful.value(points.get(step * Replay.LANES + lane).toArray());
      Answers.check("step " + step, batch.values[lane], right, 1e-5 * (1 + Math.abs(right)));
    }
    return HotPath.cycle(steps, operations / Replay.LANES, own);
  }

  /** Returns as many points as those long walks have, of which no two in turn are neighbours. */
  static List<ParameterSet> scattered(Circuit circuit) {
    return walks(circuit, HotPath.SAMPLE, 1);
  }

  private static List<ParameterSet> walks(Circuit circuit, int walks, int steps) {
    SplittableRandom random = new SplittableRandom(1);
    List<ParameterSet> points = new ArrayList<>();
    while (points.size() < walks * steps) {
      double[] theta =
          points.size() < walks
              ? circuit.parameterNames().stream()
                  .map(name -> ParameterKind.of(name).startRange().defaultValue())
                  .mapToDouble(
                      range ->
                          range.low() * Math.pow(range.high() / range.low(), random.nextDouble()))
                  .toArray()
              : Arrays.stream(points.get(points.size() - walks).toArray())
                  .map(value -> value * Math.exp(random.nextDouble(-STEP, STEP)))
                  .toArray();
      for (int k = 0; k < theta.length; k++) {
        boolean scale =
            ParameterKind.of(circuit.parameterNames().get(k)) == ParameterKind.SCALE_FACTOR;
        theta[k] = scale ? Math.max(1, theta[k]) : theta[k];
      }
      points.add(ParameterSet.of(circuit, theta));
    }
    return points;
  }

  /**
   * Returns the call that takes a batch through one step of all walks, and gives their information
   * in all.
   */
  public static IntToDoubleFunction stepper(Circuit circuit, Kernel kernel) {
    Batch batch =
        Batch.of(Defaults.on(kernel).problem(circuit), Objective.INFORMATION, kernel, false);
    return Defaults.stepper(batch, walks(circuit), WALKS, kernel);
  }
}
