package org.evolv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.evolv.internal.evolvability.GaussianDivergence;
import org.evolv.internal.evolvability.Measurement;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.multistart.Watch;
import org.evolv.internal.parallel.Job;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.paths.BentPaths;
import org.evolv.internal.paths.StraightPaths;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;
import org.evolv.results.Evolvability;
import org.evolv.results.StraightPath;

/** The paper's method on any problems, from the search to the statistics. */
record Study(
    List<? extends Problem> problems, Kernel kernel, Settings settings, Parallel parallel) {
  /** What is measured on one problem. */
  record Findings(Evolvability evolvability, List<StraightPath> paths) {}

  /**
   * Runs the starts wanted, each asked by its problem's place and its number.
   *
   * @param sink takes each ascent from one thread at a time, before the monitor hears of it
   */
  void climb(BiPredicate<Integer, Integer> wanted, Consumer<Ascent> sink, Monitor monitor) {
    List<Multistart> searches = new ArrayList<>();
    List<BitSet> jobs = new ArrayList<>();
    for (int from = 0, to = 1; from < problems.size(); from = to++) {
      Problem first = problems.get(from);
      while (to < problems.size() && first.sharesBatchWith(problems.get(to))) {
        to++;
      }
      int offset = from;
      Multistart search =
          new Multistart(problems.subList(from, to), kernel, first.protocol(settings));
      searches.add(search);
      jobs.add(search.jobs((place, start) -> wanted.test(offset + place, start)));
    }
    Counter counter = new Counter(monitor, jobs.stream().mapToInt(BitSet::cardinality).sum());
    for (int k = 0, offset = 0;
        k < searches.size();
        offset += searches.get(k++).problems().size()) {
      searches.get(k).run(parallel, jobs.get(k), new Relay(offset, sink, counter));
    }
  }

  /** Passes on what a search of the problems from one place on reports. */
  private record Relay(int offset, Consumer<Ascent> sink, Counter counter) implements Watch {
    @Override
    public void ended(Ascent end) {
      counter.count(
          () ->
              sink.accept(
                  new Ascent(
                      offset + end.problem(),
                      end.start(),
                      end.theta(),
                      end.value(),
                      end.evaluations(),
                      end.stop())));
    }

    @Override
    public void worked(double starts) {
      counter.work(starts);
    }

    @Override
    public boolean isCancelled() {
      return counter.isCancelled();
    }
  }

  /** Measures one problem's solutions. Its paths take longest, unless there are thousands. */
  Findings measure(int place, List<Point> solutions, GaussianDivergence gaussians, Meter meter) {
    Measurement measurement =
        new Measurement(problems.get(place), gaussians, kernel, settings, parallel);
    StraightPaths lines = new StraightPaths(problems.get(place), kernel, settings, parallel);
    Job<Evolvability> evolvability = new Job<>(() -> measurement.of(solutions, meter.part(0.25)));
    Job<List<StraightPath>> paths = new Job<>(() -> lines.among(solutions, meter.part(0.75)));
    parallel.run(evolvability, paths);
    return new Findings(evolvability.result(), paths.result());
  }

  /** Bends the paths of up to this many pairs of each problem's solutions. */
  List<List<BentPaths.Bend>> bend(List<List<Point>> solutions, int pairs, Monitor monitor) {
    return each(
        problems.size(),
        monitor,
        (k, meter) ->
            new BentPaths(problems.get(k), kernel, settings, parallel)
                .among(solutions.get(k), pairs, meter));
  }

  /** Runs a task for the place of each problem, with at most {@code together} under way at once. */
  <T> List<T> each(int together, Monitor monitor, BiFunction<Integer, Meter, T> task) {
    Counter counter = new Counter(monitor, problems.size());
    return parallel.map(
        problems.size(), together, k -> counter.follow(meter -> task.apply(k, meter)));
  }
}
