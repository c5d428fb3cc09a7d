package org.evolv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.evolv.circuit.CircuitPattern;
import org.evolv.circuit.Topology;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Portion;
import org.evolv.results.Screened;

/**
 * A guarded search of every topology of a pattern, from {@link Evolv#screen}. A topology's results
 * depend only on its wiring and the settings. Any thread may use it.
 */
public final class Screen {
  private final Assembly assembly;
  private final int threads;
  private final List<Topology> topologies;

  Screen(Assembly given, int threads, CircuitPattern pattern) {
    Settings settings = given.settings.withCircuits(List.of(pattern.fullest()));
    settings.checkSearchable();
    if (!settings.get(Setting.GUARD)) {
      throw new IllegalArgumentException(
          "a screen needs the guard, or it would rank the errors of the noise approximation");
    } else if (!settings.steering().from().isEmpty()) {
      throw new IllegalArgumentException("a screen draws its own starts, and takes no given ones");
    }
    assembly = new Assembly(given.kernel, settings);
    this.threads = threads;
    topologies = pattern.topologies(!settings.get(Setting.TARGET).isNone());
  }

  /** Returns the topologies. With a target, each inducer keeps its place in them. */
  public List<Topology> topologies() {
    return topologies;
  }

  /**
   * Runs all starts without a time limit, and returns a result for each topology. The monitor
   * counts topologies.
   *
   * @throws IllegalStateException if a topology fails
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<Screened> run(Monitor monitor) {
    List<Screened> all = new ArrayList<>(Collections.nCopies(topologies.size(), Screened.NOTHING));
    run(
        (topology, start) -> true,
        Double.POSITIVE_INFINITY,
        portion -> {
          int place = portion.topology();
          if (portion.failure().isPresent()) {
            throw new IllegalStateException(topologies.get(place) + ": " + portion.failure().get());
          }
          all.set(place, all.get(place).plus(portion.found()));
        },
        monitor);
    return List.copyOf(all);
  }

  /**
   * Runs some starts, so that a screen can be split, resumed or extended. A portion that fails or
   * runs out of time goes to the sink with the reason, and the others go on.
   *
   * @param wanted is asked about starts, by their topology's place and their number from 1. Its
   *     answer must not change before that start has gone to the sink.
   * @param secondsPerStart the processor time that a portion's starts may take on average
   * @param sink takes each portion as it ends; it and {@code wanted} get one thread at a time
   * @param monitor counts the topologies that have a wanted start
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public void run(
      BiPredicate<Integer, Integer> wanted,
      double secondsPerStart,
      Consumer<Portion> sink,
      Monitor monitor) {
    if (!(secondsPerStart > 0)) {
      throw new IllegalArgumentException(
          "the time limit must be over 0, but is " + secondsPerStart);
    }
    Portions queue =
        new Portions(
            topologies.size(), assembly.settings.get(Setting.STARTS), wanted, sink, monitor);
    try (Parallel parallel = new Parallel(threads)) {
      parallel.map(
          threads,
          thread ->
              queue.work(
                  (stretch, meter) ->
                      new TopologySearch(assembly, topologies.get(stretch.topology()), meter)
                          .run(stretch, secondsPerStart)));
    }
  }
}
