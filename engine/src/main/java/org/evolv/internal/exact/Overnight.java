package org.evolv.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.problem.Point;
import org.evolv.model.Mode;
import org.evolv.results.ExactResponse;
import org.evolv.results.SimulatedCells;

/**
 * Exact simulation with a fixed end, so that it always has an answer. Under each input, cells start
 * evenly spread over the stable states, with Poisson copies about each level. A state that lasts
 * keeps its share of the cells, and one that does not is left.
 *
 * <p>The cells form 16 groups, each with the same number in every state. The jackknife leaves out a
 * group at a time, and so does not take the states' shares for noise.
 *
 * @param target the level of each input, or none; and {@code needed} the fidelity that a solution
 *     needs
 */
public record Overnight(Simulator simulator, List<Integer> target, double needed) {
  /** The fewest cells per input. */
  private static final int CELLS = 32;

  /** How many lifetimes of the reporter it lasts, and how many of those do not count. */
  private static final int LIFETIMES = 40;

  private static final int SETTLING = 10;
  private static final int SAMPLES_PER_LIFETIME = 4;

  /** The most events under one input. */
  private static final long MOST_EVENTS = 200_000_000;

  /** A point is not tried if its stable states would have this many times as many. */
  private static final double HOPELESS = 1.5;

  /** The most that the Poisson sampler takes. */
  private static final double MOST_COPIES = 1e9;

  /**
   * Runs the experiment at a point. The result depends on the point and the seed.
   *
   * @param meter hears of no progress now and then, and may throw to cancel
   */
  public SimulatedCells run(Point point, Meter meter) {
    List<List<Mode>> modes = point.response().modes();
    EventProgram events = simulator.events();
    if (modes.stream().anyMatch(List::isEmpty)) {
      return without(modes.size(), ExactResponse.Status.NO_STABLE_STATE, 0);
    } else if (Simulation.hasTooManyCopies(modes, MOST_COPIES)) {
      return without(modes.size(), ExactResponse.Status.TOO_MANY_COPIES, 0);
    }
    double[] decay = events.reactions.decay(point.theta());
    double lifetime = 1 / decay[events.reactions.reporter()];
    if (modes.stream()
        .anyMatch(states -> expected(states, decay, lifetime) > HOPELESS * MOST_EVENTS)) {
      return without(modes.size(), ExactResponse.Status.TOO_MANY_EVENTS, 0);
    }
    List<List<Cell>> byInput = new ArrayList<>();
    for (int input = 0; input < modes.size(); input++) {
      byInput.add(start(point.theta(), input, modes.get(input), lifetime));
    }
    // Another thread's counts may lag, which only puts the end off.
    boolean finished =
        simulator.run(
            byInput.stream().flatMap(List::stream).toList(),
            () -> {
              meter.add(0);
              return isAffordable(byInput);
            });
    if (!finished || !isAffordable(byInput)) {
      return without(modes.size(), ExactResponse.Status.TOO_MANY_EVENTS, 0);
    }
    long spent = byInput.stream().mapToLong(Overnight::events).sum();
    Ensemble ensemble =
        new Ensemble(
            byInput.stream().flatMap(cells -> groups(cells).stream()).toList(),
            events.reactions.reporterRegulates());
    if (ensemble.range().getMax() > PoissonGrid.MAX_MEAN) {
      return without(modes.size(), ExactResponse.Status.TOO_MANY_COPIES, spent);
    }
    Distributions found = ensemble.distributions();
    return found.with(
        ensemble.estimate(found, ExactResponse.Status.FINISHED, spent), target, needed);
  }

  private SimulatedCells without(int inputs, ExactResponse.Status status, long events) {
    return Distributions.NONE.with(Ensemble.without(inputs, status, events), target, needed);
  }

  private static int cells(List<Mode> states) {
    return Math.max(CELLS, Ensemble.CELLS * states.size());
  }

  /** Returns an input's events if its cells were to keep their states. */
  private double expected(List<Mode> states, double[] decay, double lifetime) {
    double rate =
        states.stream()
            .mapToDouble(state -> simulator.events().eventRate(Simulation.levels(state), decay))
            .average()
            .orElseThrow();
    return rate * cells(states) * LIFETIMES * lifetime;
  }

  private List<Cell> start(double[] theta, int input, List<Mode> states, double lifetime) {
    EventProgram events = simulator.events();
    double[] constants = events.reactions.constants(theta, input);
    UniformRandomProvider random = simulator.stream(RandomStream.OVERNIGHT, theta, input);
    List<Cell> cells = new ArrayList<>();
    while (cells.size() < cells(states)) {
      double[] copies = Simulation.levels(states.get(cells.size() % states.size()));
      Arrays.setAll(
          copies,
          j -> events.hasEvents(j) ? PoissonSampler.of(random, copies[j]).sample() : copies[j]);
      Cell cell = new Cell(constants, copies, random);
      cell.plan(
          new double[LIFETIMES * SAMPLES_PER_LIFETIME],
          lifetime / SAMPLES_PER_LIFETIME,
          Long.MAX_VALUE);
      cells.add(cell);
    }
    return cells;
  }

  private static boolean isAffordable(List<List<Cell>> byInput) {
    for (int input = 0; input != byInput.size(); input++) {
      if (events(byInput.get(input)) > MOST_EVENTS) {
        return false;
      }
    }
    return true;
  }

  private static long events(List<Cell> cells) {
    long sum = 0;
    for (int k = 0; k != cells.size(); k++) {
      sum += cells.get(k).events;
    }
    return sum;
  }

  /** Returns the samples that count, of each group's cells together. */
  private static List<double[]> groups(List<Cell> cells) {
    int size = cells.size() / Ensemble.CELLS;
    int counted = (LIFETIMES - SETTLING) * SAMPLES_PER_LIFETIME;
    double[][] groups = new double[Ensemble.CELLS][size * counted];
    for (int k = 0; k < cells.size(); k++) {
      System.arraycopy(
          cells.get(k).samples,
          SETTLING * SAMPLES_PER_LIFETIME,
          groups[k / size],
          k % size * counted,
          counted);
    }
    return List.of(groups);
  }
}
