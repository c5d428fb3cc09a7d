package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.search.Parallel;
import org.evolv.internal.search.Streams;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/**
 * The exact stationary response of one point, from 16 independent cells an input.
 *
 * <p>It runs in rounds, each up to twice as long as the one before, and samples every cell at even
 * times, which weights states by how long they last. Only the last two rounds count, so the burn-in
 * grows with the run. In a positive loop half the cells start with no A and half with more than any
 * steady state has: the loop is monotone, so once those agree, every start does.
 */
public final class Simulation {
  /** The standard error in bits at which it stops by default. */
  public static final double DEFAULT_ERROR = 0.01;

  /** The events that it may spend on a point by default. */
  public static final long DEFAULT_EVENTS = 1_000_000_000L;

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

  private final double targetError;
  private final long budget;
  private final Settings settings;
  private final Parallel parallel;

  /** Fixes when to stop: at this error in bits, or before the events exceed the budget. */
  public Simulation(double targetError, long budget, Settings settings, Parallel parallel) {
    this.targetError = targetError;
    this.budget = budget;
    this.settings = settings;
    this.parallel = parallel;
  }

  /**
   * Simulates a point, given its approximate response. The result depends on the seed and the
   * point.
   */
  public ExactResponse run(Network network, Parameters theta, Response approximate) {
    List<SteadyState> states = approximate.states().stream().flatMap(List::stream).toList();
    if (states.stream()
        .anyMatch(
            s ->
                s.g() > PoissonGrid.MAX_MEAN
                    || Math.max(s.a(), Math.max(s.b(), s.c())) > MAX_COPIES)) {
      return ExactResponse.without(ExactResponse.Status.TOO_MANY_COPIES, 0);
    }
    double[] decay = new Rates(network, theta, new Input(1), settings).decay;
    double lifetime = 1 / Arrays.stream(decay).min().orElseThrow();
    double rate =
        2
            * Input.COUNT
            * Ensemble.CELLS
            * states.stream()
                .mapToDouble(s -> s.a() * decay[0] + s.b() * decay[1] + s.c() * decay[2])
                .average()
                .orElseThrow();
    // Whole halvings of the burn-in, so that the rounds dropped add up to it and not to nearly
    // twice it.
    double length = BURN_IN * lifetime;
    while (length * rate > Math.min(FIRST_EVENTS, (double) budget / 16)) {
      length /= 2;
    }
    List<Trajectory> cells =
        parallel.map(
            Input.COUNT * Ensemble.CELLS, cell -> start(network, theta, approximate, cell));
    return run(cells, length, 0.999 * BURN_IN * lifetime);
  }

  private Trajectory start(Network network, Parameters theta, Response approximate, int cell) {
    Input input = Input.all().get(cell / Ensemble.CELLS);
    List<SteadyState> states = approximate.states(input);
    double a = states.get(states.size() - 1).a();
    if (network.loopSign() > 0) {
      a = cell % 2 == 0 ? 0 : 1.5 * a + 3 * Math.sqrt(a) + 3;
    }
    long point =
        Arrays.stream(theta.toArray())
            .mapToLong(Double::doubleToLongBits)
            .reduce(network.index(), (hash, bits) -> 31 * hash + bits);
    return new Trajectory(
        new Rates(network, theta, input, settings),
        a,
        Streams.SIMULATION.of(settings.get(Setting.SEED), point, cell));
  }

  private ExactResponse run(List<Trajectory> cells, double firstLength, double burnIn) {
    int samples =
        (int) (SAMPLES * Math.max(1, Math.min(32, Math.pow(DEFAULT_ERROR / 3 / targetError, 2))));
    ExactResponse result = ExactResponse.without(ExactResponse.Status.UNMIXED, 0);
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
      Ensemble ensemble = previous.thinned(growth).followedBy(current);
      if (ensemble.range().getMax() > PoissonGrid.MAX_MEAN) {
        return ExactResponse.without(ExactResponse.Status.TOO_MANY_COPIES, events);
      }
      boolean mixed = dropped >= burnIn && ensemble.isMixed();

      result =
          ensemble.estimate(
              mixed ? ExactResponse.Status.BUDGET : ExactResponse.Status.UNMIXED, events);
      if (mixed && result.error() <= targetError) {
        return result.ended(ExactResponse.Status.CONVERGED, events);
      } else if (count < 2 * samples) {
        break;
      }
      dropped += previous.spacing() * 2 * samples;
      previous = current;
    }
    return result.ended(result.status(), events);
  }
}
