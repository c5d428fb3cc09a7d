package org.evolv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Mode;
import org.evolv.model.ParameterSet;
import org.evolv.results.Confirmation;
import org.evolv.results.Outcome;
import org.evolv.results.SimulatedCells;

/**
 * Holds solutions to the overnight experiment. One experiment serves the solutions that are the
 * same cell, and it is that of the earliest start among them. So further starts change no verdict.
 */
record Confirming(Assembly assembly, Parallel parallel) {
  /** Levels are the same within this share, or this many copies. */
  private static final double SAME_LEVEL = 0.01;

  List<Confirmation> of(
      List<List<Outcome>> byNetwork,
      Collection<Confirmation> known,
      Consumer<Confirmation> sink,
      Monitor monitor) {
    List<Outcome> solutions = new ArrayList<>();
    List<Outcome> simulated = new ArrayList<>();
    for (List<Outcome> group : byNetwork) {
      List<Outcome> ordered =
          group.stream().sorted(Comparator.comparingInt(Outcome::start)).toList();
      solutions.addAll(ordered);
      simulated.addAll(standIns(ordered));
    }
    Map<ParameterSet, Confirmation> experiments = new ConcurrentHashMap<>();
    known.stream()
        .filter(each -> each.simulatedStart() == each.solution().start())
        .forEach(each -> experiments.put(each.solution().parameters(), each));
    List<Outcome> open =
        IntStream.range(0, solutions.size())
            .filter(i -> solutions.get(i).start() == simulated.get(i).start())
            .mapToObj(solutions::get)
            .filter(each -> !experiments.containsKey(each.parameters()))
            .toList();
    Counter counter = new Counter(monitor, open.size());
    parallel.map(
        open.size(),
        k -> {
          Confirmation made = counter.follow(meter -> simulate(open.get(k), meter), sink);
          experiments.put(open.get(k).parameters(), made);
          return made;
        });
    return IntStream.range(0, solutions.size())
        .mapToObj(
            i -> {
              Confirmation own =
                  Objects.requireNonNull(experiments.get(simulated.get(i).parameters()));
              return new Confirmation(
                  solutions.get(i),
                  simulated.get(i).start(),
                  own.information(),
                  own.error(),
                  own.fidelity());
            })
        .toList();
  }

  private Confirmation simulate(Outcome solution, Meter meter) {
    SimulatedCells cells =
        assembly.overnight(solution.network(), parallel, 1).run(Groups.point(solution), meter);
    return new Confirmation(
        solution,
        solution.start(),
        cells.response().information(),
        cells.response().error(),
        cells.fidelity());
  }

  /** Returns for each of a network's solutions the one whose experiment serves it. */
  private static List<Outcome> standIns(List<Outcome> solutions) {
    Map<List<Integer>, List<Outcome>> byFunction = new HashMap<>();
    List<Outcome> standIns = new ArrayList<>();
    for (Outcome solution : solutions) {
      List<Outcome> earlier =
          byFunction.computeIfAbsent(solution.response().ranks(), function -> new ArrayList<>());
      Outcome standIn =
          earlier.stream()
              .filter(other -> areOneCell(other, solution))
              .findFirst()
              .orElse(solution);
      if (standIn.start() == solution.start()) {
        earlier.add(solution);
      }
      standIns.add(standIn);
    }
    return standIns;
  }

  /** At one optimum a gene that costs nothing can have any level, which cells may well feel. */
  private static boolean areOneCell(Outcome one, Outcome other) {
    if (!(Math.abs(one.climbed() - other.climbed()) <= Survey.SAME_BITS)) {
      return false;
    }
    List<List<Mode>> first = one.response().modes();
    List<List<Mode>> second = other.response().modes();
    return IntStream.range(0, first.size()).allMatch(i -> agree(first.get(i), second.get(i)));
  }

  private static boolean agree(List<Mode> first, List<Mode> second) {
    boolean same = first.size() == second.size();
    for (int state = 0; same && state < first.size(); state++) {
      List<Double> levels = first.get(state).levels();
      for (int j = 0; j < levels.size(); j++) {
        same &=
            Math.abs(levels.get(j) - second.get(state).levels().get(j))
                <= SAME_LEVEL * Math.max(1, levels.get(j));
      }
    }
    return same;
  }
}
