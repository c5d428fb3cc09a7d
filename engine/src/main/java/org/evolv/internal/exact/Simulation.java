package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Point;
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
public record Simulation(Simulator simulator, Precision precision) {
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
    EventProgram events = simulator.events();
    if (hasTooManyCopies(modes, MAX_COPIES)) {
      return without(ExactResponse.Status.TOO_MANY_COPIES, 0);
    }
    long budget = precision.events();
    double[] decay = events.reactions.decay(point.theta());
    boolean counted = events.reactions.reporterRegulates();
    double lifetime = 1 / Arrays.stream(decay).min().orElseThrow();
    double rate =
        modes.size()
            * Ensemble.CELLS
            * modes.stream()
                .flatMap(List::stream)
                .mapToDouble(mode -> events.eventRate(levels(mode), decay))
                .average()
                .orElseThrow();
    // Whole halvings of the burn-in, so that the rounds dropped add up to it and not to nearly
    // twice it.
    double length = BURN_IN * lifetime;
    while (length * rate > Math.min(FIRST_EVENTS, (double) budget / 16)) {
      length /= 2;
    }
    List<Cell> cells =
        IntStream.range(0, modes.size() * Ensemble.CELLS)
            .mapToObj(cell -> start(point, modes, cell))
            .toList();
    return run(cells, length, 0.999 * BURN_IN * lifetime, counted);
  }

  /** Returns whether a stable state has too many reporters, or more than so many of any gene. */
  static boolean hasTooManyCopies(List<List<Mode>> modes, double most) {
    return modes.stream()
        .flatMap(List::stream)
        .anyMatch(
            mode -> mode.mean() > PoissonGrid.MAX_MEAN || Collections.max(mode.levels()) > most);
  }

  static double[] levels(Mode mode) {
    return mode.levels().stream().mapToDouble(level -> level).toArray();
  }

  private ExactResponse without(ExactResponse.Status status, long events) {
    return Ensemble.without(simulator.events().problem.inputs(), status, events);
  }

  private static ExactResponse ended(ExactResponse last, ExactResponse.Status how, long events) {
    return new ExactResponse(
        last.information(), last.error(), last.means(), last.variances(), how, events);
  }

  /** Each level is rounded at random to a whole number. */
  private Cell start(Point point, List<List<Mode>> modes, int cell) {
    int input = cell / Ensemble.CELLS;
    EventProgram events = simulator.events();
    UniformRandomProvider random = simulator.stream(RandomStream.SIMULATION, point.theta(), cell);
    double[] copies =
        events.reactions.start(point.theta(), input, modes.get(input), cell % Ensemble.CELLS);
    Arrays.setAll(
        copies, j -> events.hasEvents(j) ? Math.floor(copies[j] + random.nextDouble()) : copies[j]);
    return new Cell(events.reactions.constants(point.theta(), input), copies, random);
  }

  private ExactResponse run(List<Cell> cells, double firstLength, double burnIn, boolean counted) {
    long budget = precision.events();
    double targetError = precision.error();
    int samples =
        (int)
            (SAMPLES
                * Math.max(
                    1, Math.min(32, Math.pow(Precision.DEFAULT.error() / 3 / targetError, 2))));
    ExactResponse result = without(ExactResponse.Status.UNMIXED, 0);
    Round previous = Round.run(cells, firstLength, 2 * samples, budget, simulator);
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
      Round current = Round.run(cells, spacing * count, count, budget - events, simulator);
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
