package org.evolv;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.evolvability.Comparisons;
import org.evolv.internal.evolvability.GaussianDivergence;
import org.evolv.internal.evolvability.Scoring;
import org.evolv.internal.evolvability.Site;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.paths.BentPaths;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Coordinates;
import org.evolv.model.ParameterSet;
import org.evolv.model.Precision;
import org.evolv.model.Sample;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;
import org.evolv.results.Analysis;
import org.evolv.results.BestPath;
import org.evolv.results.EndPoint;
import org.evolv.results.Evolvability;
import org.evolv.results.ExactResponse;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/**
 * A {@link Study} of the settings' networks or circuits, in the public words. It owns its threads.
 */
final class NetworkStudy implements AutoCloseable {
  /** End points a task. */
  private static final int CHUNK = 64;

  /** The share of a network's analysis that its survey counts as, for progress alone. */
  private static final double SURVEY_SHARE = 0.2;

  private final Kernel kernel;
  private final Settings settings;
  private final Parallel parallel;
  private final List<Wiring> networks;
  private final Problems problems;
  private final Study study;

  NetworkStudy(Kernel kernel, Settings settings, Problems problems, int threads) {
    this.kernel = kernel;
    this.settings = settings;
    this.problems = problems;
    networks = settings.networks();
    List<Problem> own = networks.stream().map(problems::of).toList();
    parallel = new Parallel(threads);
    study = new Study(own, kernel, settings, parallel);
  }

  void climb(BiPredicate<Wiring, Integer> wanted, Consumer<EndPoint> sink, Monitor monitor) {
    settings.checkSearchable();
    study.climb(
        (place, start) -> wanted.test(networks.get(place), start),
        ascent ->
            sink.accept(
                new EndPoint(
                    ParameterSet.of(networks.get(ascent.problem()), ascent.theta()),
                    ascent.start(),
                    ascent.evaluations(),
                    ascent.stop())),
        monitor);
  }

  List<Outcome> outcomes(Collection<EndPoint> unordered, Monitor monitor) {
    List<EndPoint> ends =
        groups(unordered.stream().distinct().toList(), EndPoint::network).stream()
            .flatMap(group -> group.stream().sorted(Comparator.comparingInt(EndPoint::start)))
            .toList();
    Counter counter = new Counter(monitor, ends.size());
    return parallel
        .ranges(
            ends.size(),
            CHUNK,
            (from, to) ->
                ends.subList(from, to).stream()
                    .map(end -> counter.follow(meter -> evaluate(end)))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private Outcome evaluate(EndPoint end) {
    Behaviour response = problems.evaluate(end.network(), end.parameters().toArray());
    return new Outcome(end.parameters(), end.start(), response, end.evaluations(), end.stop());
  }

  /** Returns each network's items, in the order given. */
  private <T> List<List<T>> groups(List<T> items, Function<T, Wiring> owner) {
    Map<Wiring, List<T>> groups = items.stream().collect(Collectors.groupingBy(owner));
    for (Wiring network : groups.keySet()) {
      if (!networks.contains(network)) {
        throw new IllegalArgumentException(network + " is not among the settings' networks");
      }
    }
    return networks.stream().map(network -> groups.getOrDefault(network, List.of())).toList();
  }

  private static List<List<Point>> points(List<List<Outcome>> groups) {
    return groups.stream().map(group -> group.stream().map(NetworkStudy::point).toList()).toList();
  }

  private static Point point(Outcome solution) {
    if (solution.response().status() != Behaviour.Status.OK) {
      throw new IllegalArgumentException(
          "start "
              + solution.start()
              + " of "
              + solution.network()
              + " has no results, so it is no solution");
    }
    return new Point(solution.parameters().toArray(), solution.response());
  }

  Map<Wiring, Score> scores(List<Sample> samples) {
    Map<Wiring, List<Sample>> byNetwork =
        samples.stream()
            .collect(
                Collectors.groupingBy(
                    sample -> sample.parameters().network(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<List<Sample>> groups = List.copyOf(byNetwork.values());
    List<Score> scores =
        parallel.map(
            groups.size(),
            Scoring.fitInMemory(groups),
            k -> score(groups.get(k), settings.steering(), parallel));
    Map<Wiring, Score> named = new LinkedHashMap<>();
    byNetwork.keySet().forEach(network -> named.put(network, scores.get(named.size())));
    return Collections.unmodifiableMap(named);
  }

  static Score score(List<Sample> samples, Steering steering) {
    try (Parallel alone = new Parallel(1)) {
      return score(samples, steering, alone);
    }
  }

  private static Score score(List<Sample> samples, Steering steering, Parallel parallel) {
    List<Site> sites = new ArrayList<>();
    for (Sample sample : samples) {
      double[] theta = sample.parameters().toArray();
      List<String> names = sample.parameters().network().parameterNames();
      for (int k = 0; k < theta.length && !steering.equals(Steering.NONE); k++) {
        theta[k] = steering.isFixed(names.get(k)) ? 1 : theta[k];
      }
      sites.add(Site.of(sites.size(), theta, sample.function()));
    }
    return new Scoring(sites, parallel).score();
  }

  Analysis analyze(List<Outcome> solutions, Monitor monitor) {
    List<List<Outcome>> groups = groups(solutions, Outcome::network);
    List<List<Point>> points = points(groups);
    GaussianDivergence gaussians = new GaussianDivergence(kernel);
    List<NetworkAnalysis> results =
        study.each(
            Scoring.fitInMemory(groups),
            monitor,
            (k, meter) -> {
              Study.Findings findings =
                  study.measure(k, points.get(k), gaussians, meter.part(1 - SURVEY_SHARE));
              return new NetworkAnalysis(
                  networks.get(k),
                  groups.get(k),
                  findings.evolvability(),
                  findings.paths(),
                  new Survey(study.problems().get(k), settings, parallel)
                      .of(groups.get(k), meter.part(SURVEY_SHARE)));
            });
    List<Evolvability> measured = results.stream().map(NetworkAnalysis::evolvability).toList();
    Comparisons comparisons = new Comparisons(study.problems(), measured);
    return new Analysis(
        results,
        Comparisons.pool(measured.stream().map(Evolvability::permuted).toList()),
        Comparisons.pool(measured.stream().map(Evolvability::direct).toList()),
        comparisons.signTest(),
        comparisons.features(),
        comparisons.against(
            results.stream()
                .mapToDouble(result -> result.lowestInformation(Coordinates.LOG).mean())
                .toArray()),
        comparisons.differences(),
        SecondOpinion.on(
            settings.circuits().isEmpty() ? solutions : List.of(), kernel, settings, parallel));
  }

  List<BestPath> bestPaths(List<Outcome> solutions, int pairs, Monitor monitor) {
    List<List<Outcome>> groups = groups(solutions, Outcome::network);
    List<List<BentPaths.Bend>> bends = study.bend(points(groups), pairs, monitor);
    List<BestPath> paths = new ArrayList<>();
    for (int k = 0; k < networks.size(); k++) {
      Wiring network = networks.get(k);
      for (BentPaths.Bend bend : bends.get(k)) {
        paths.add(
            new BestPath(
                groups.get(k).get(bend.from()),
                groups.get(k).get(bend.to()),
                bend.straight().objective(),
                bend.straight().information(),
                bend.bent().objective(),
                bend.bent().information(),
                bend.corners().stream().map(corner -> ParameterSet.of(network, corner)).toList()));
      }
    }
    return List.copyOf(paths);
  }

  List<Outcome> pick(List<Outcome> solutions, int count) {
    List<List<Outcome>> groups = groups(solutions, Outcome::network);
    List<Outcome> picked = new ArrayList<>();
    for (int k = 0; k < networks.size(); k++) {
      List<Outcome> group = groups.get(k);
      UniformRandomProvider random =
          RandomStream.AUDIT.of(settings.get(Setting.SEED), study.problems().get(k).key(), 0);
      for (int i : RandomStream.choose(random, group.size(), Math.min(count, group.size()))) {
        picked.add(group.get(i));
      }
    }
    return List.copyOf(picked);
  }

  ExactResponse simulate(ParameterSet point, Precision precision) {
    double[] theta = point.toArray();
    return new Simulation(problems.of(point.network()), precision, settings, parallel)
        .run(new Point(theta, problems.evaluate(point.network(), theta)));
  }

  @Override
  public void close() {
    parallel.close();
  }
}
