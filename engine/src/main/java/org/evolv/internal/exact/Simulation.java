package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.model.Mode;
import org.evolv.model.Precision;
import org.evolv.results.ExactResponse;

/**
 * The exact stationary response of one point, from 16 independent cells an input.
 *
 * <p>It runs in rounds, each up to twice as long as the one before, and samples every cell at even
 * times, which weights states by how long they last. Only the last two rounds count, so the burn-in
 * grows with the run. The cells start far apart, and all must come to agree.
 *
 * @param precision when to stop
 */
public record Simulation(Problem problem, Precision precision, long seed, Parallel parallel) {
  /**
   * The burn-in lasts at least this many of the slowest gene's lifetimes; e^−6 of a start remains.
   */
  private static final double BURN_IN = 6;

  /**
   * Samples a cell in the shorter of the two rounds, at the default error; they alone err by 0.001.
   */
  private static final int SAMPLES = 512;

  /** The first round is cut short where a stiff point would spend more events than this on it. */
  private static final double FIRST_EVENTS = 1e6;

  /** Doubles count exactly up to 9e15. */
  private static final double MAX_COPIES = 1e15;

  /** Simulates a point. The result depends on it, the precision and the seed. */
  public ExactResponse run(Point point) {
    List<List<Mode>> modes = point.response().modes();
    if (modes.stream().anyMatch(List::isEmpty)) {
      return without(ExactResponse.Status.NO_STABLE_STATE, 0);
    }
    Reactions reactions = problem.reactions(point.theta(), 0);
    List<double[]> states = modes.stream().flatMap(List::stream).map(reactions::levels).toList();
    if (states.stream().anyMatch(Simulation::hasTooManyCopies)) {
      return without(ExactResponse.Status.TOO_MANY_COPIES, 0);
    }
    long budget = precision.events();
    double[] decay = reactions.decay();
    boolean counted = reactions.reporterRegulates();
    double lifetime = 1 / Arrays.stream(decay).min().orElseThrow();
    double rate =
        2
            * problem.inputs()
            * Ensemble.CELLS
            * states.stream()
                .mapToDouble(levels -> decays(levels, decay, counted))
                .average()
                .orElseThrow();
    // Whole halvings of the burn-in, so that the rounds dropped add up to it and not to nearly
    // twice it.
    double length = BURN_IN * lifetime;
    while (length * rate > Math.min(FIRST_EVENTS, (double) budget / 16)) {
      length /= 2;
    }
    List<Trajectory> cells =
        parallel.map(problem.inputs() * Ensemble.CELLS, cell -> start(point, modes, cell));
    return run(cells, length, 0.999 * BURN_IN * lifetime, counted);
  }

  private static boolean hasTooManyCopies(double[] levels) {
    return levels[levels.length - 1] > PoissonGrid.MAX_MEAN
        || Arrays.stream(levels).anyMatch(level -> level > MAX_COPIES);
  }

  /** Returns the decays a second of the genes that have events. */
  private static double decays(double[] levels, double[] decay, boolean counted) {
    double sum = 0;
    for (int gene = 0; gene < levels.length - (counted ? 0 : 1); gene++) {
      sum += levels[gene] * decay[gene];
    }
    return sum;
  }

  private ExactResponse without(ExactResponse.Status status, long events) {
    List<Double> none = Collections.nCopies(problem.inputs(), Double.NaN);
    return new ExactResponse(Double.NaN, Double.NaN, none, none, status, events);
  }

  private static ExactResponse ended(ExactResponse last, ExactResponse.Status how, long events) {
    return new ExactResponse(
        last.information(), last.error(), last.means(), last.variances(), how, events);
  }

  private Trajectory start(Point point, List<List<Mode>> modes, int cell) {
    int input = cell / Ensemble.CELLS;
    Reactions reactions = problem.reactions(point.theta(), input);
    long identity =
        Arrays.stream(point.theta())
            .mapToLong(Double::doubleToLongBits)
            .reduce(problem.key(), (hash, bits) -> 31 * hash + bits);
    return new Trajectory(
        reactions,
        reactions.start(modes.get(input), cell % Ensemble.CELLS),
        RandomStream.SIMULATION.of(seed, identity, cell));
  }

  private ExactResponse run(
      List<Trajectory> cells, double firstLength, double burnIn, boolean counted) {
    long budget = precision.events();
    double targetError = precision.error();
    int samples =
        (int)
            (SAMPLES
                * Math.max(
                    1, Math.min(32, Math.pow(Precision.DEFAULT.error() / 3 / targetError, 2))));
    ExactResponse result = without(ExactResponse.Status.UNMIXED, 0);
    Round previous = Round.run(cells, firstLength, 2 * samples, budget, parallel);
    long events = previous.events();
    double dropped = 0;
    // The second round repeats the first's length, so that each later one doubles the total time.
    for (int growth = 1; previous.complete(); growth = 2) {
      double affordable = 0.95 * (double) (budget - events) / (double) previous.events();
      int count = (int) Math.min(2 * samples, 2 * samples * affordable / growth);
      if (count < samples / 4) {
        break;
      }
      double spacing = previous.spacing() * growth;
      Round current = Round.run(cells, spacing * count, count, budget - events, parallel);
      events += current.events();
      if (!current.complete()) {
        break;
      }
      Ensemble ensemble = new Ensemble(previous.thinned(growth).followedBy(current), counted);
      if (ensemble.range().getMax() > PoissonGrid.MAX_MEAN) {
        return without(ExactResponse.Status.TOO_MANY_COPIES, events);
      }
      boolean mixed = dropped >= burnIn && ensemble.isMixed();

      result =
          ensemble.estimate(
              mixed ? ExactResponse.Status.BUDGET : ExactResponse.Status.UNMIXED, events);
      if (mixed && result.error() <= targetError) {
        return ended(result, ExactResponse.Status.CONVERGED, events);
      } else if (count < 2 * samples) {
        break;
      }
      dropped += previous.spacing() * 2 * samples;
      previous = current;
    }
    return ended(result, result.status(), events);
  }
}
