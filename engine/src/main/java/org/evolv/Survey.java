package org.evolv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.evolv.internal.evolvability.Scoring;
import org.evolv.internal.evolvability.Site;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.multistart.Starts;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Point;
import org.evolv.model.Behaviour;
import org.evolv.model.Optimizer;
import org.evolv.model.Score;
import org.evolv.results.Landscape;
import org.evolv.results.Optimum;
import org.evolv.results.Outcome;
import org.evolv.results.ParameterShare;
import org.evolv.results.Spread;

/** Measures a network's {@link Landscape}. */
record Survey(SearchPlan search, Supplier<Describer> describers, Parallel parallel) {
  private static final int STARTS = 600;

  /** Solutions of one function whose objectives agree to this many bits are one optimum. */
  static final double SAME_BITS = 1e-4;

  private static final double AT_BOUND = 1e-3;

  /** Starts a task. */
  private static final int CHUNK = 100;

  Landscape of(List<Outcome> solutions, Meter meter) {
    List<Optimum> optima =
        search.protocol().optimizer() == Optimizer.GRADIENT ? optima(solutions) : List.of();
    return new Landscape(
        score(starts(meter)),
        shares(solutions),
        optima,
        score(
            optima.stream()
                .map(
                    optimum ->
                        new Point(optimum.best().parameters().toArray(), optimum.best().response()))
                .toList()));
  }

  private Score score(List<Point> points) {
    return new Scoring(Site.of(points), parallel).score();
  }

  /** A start without results has no function, and is left out. */
  private List<Point> starts(Meter meter) {
    Starts starts = search.starts();
    int count = Math.min(STARTS, starts.count());
    return parallel
        .ranges(
            count,
            CHUNK,
            (from, to) -> {
              Describer describer = describers.get();
              return IntStream.rangeClosed(from + 1, to)
                  .mapToObj(starts::point)
                  .map(
                      theta -> {
                        Point point = new Point(theta, describer.describe(theta));
                        meter.add(1.0 / count);
                        return point;
                      })
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .filter(point -> point.response().status() == Behaviour.Status.OK)
        .toList();
  }

  /** The solutions come best first, so only a function's latest optimum can be near enough. */
  private static List<Optimum> optima(List<Outcome> solutions) {
    List<Optimum> optima = new ArrayList<>();
    Map<List<Integer>, Integer> latest = new HashMap<>();
    for (Outcome solution :
        solutions.stream().sorted(Comparator.comparingDouble(each -> -each.climbed())).toList()) {
      List<Integer> function = solution.response().ranks();
      Integer place = latest.get(function);
      if (place != null && optima.get(place).best().climbed() - solution.climbed() <= SAME_BITS) {
        optima.set(place, new Optimum(optima.get(place).best(), optima.get(place).found() + 1));
      } else {
        latest.put(function, optima.size());
        optima.add(new Optimum(solution, 1));
      }
    }
    return optima;
  }

  /** A parameter's squared differences over all pairs are in proportion to its variance. */
  private List<ParameterShare> shares(List<Outcome> solutions) {
    List<Parameter> parameters = search.problem().parameters();
    double[] squares = new double[parameters.size()];
    double[] atBound = new double[squares.length];
    for (int k = 0; k < squares.length; k++) {
      Parameter parameter = parameters.get(k);
      double[] logs = new double[solutions.size()];
      for (int i = 0; i < logs.length; i++) {
        logs[i] = StrictMath.log(solutions.get(i).parameters().get(k));
        atBound[k] +=
            Math.min(logs[i] - parameter.lowestLog(), parameter.highestLog() - logs[i]) <= AT_BOUND
                ? 1
                : 0;
      }
      // Equal values have a mean that rounding may set apart from them.
      boolean equal = logs.length > 1 && Arrays.stream(logs).allMatch(log -> log == logs[0]);
      squares[k] =
          parameter.isFixed() || equal ? 0 : StrictMath.pow(Spread.of(logs).deviation(), 2);
      atBound[k] = parameter.isFixed() ? Double.NaN : atBound[k] / logs.length;
    }
    double all = Arrays.stream(squares).sum();
    return IntStream.range(0, squares.length)
        .mapToObj(k -> new ParameterShare(parameters.get(k).name(), squares[k] / all, atBound[k]))
        .toList();
  }
}
