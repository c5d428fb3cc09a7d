package org.evolv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.evolvability.Comparisons;
import org.evolv.internal.evolvability.GaussianDivergence;
import org.evolv.internal.evolvability.Measurement;
import org.evolv.internal.evolvability.Scoring;
import org.evolv.internal.evolvability.Site;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.multistart.Watch;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.internal.parallel.Job;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.paths.BentPaths;
import org.evolv.internal.paths.StraightPaths;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Coordinates;
import org.evolv.model.ParameterSet;
import org.evolv.model.Sample;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;
import org.evolv.results.Analysis;
import org.evolv.results.BestPath;
import org.evolv.results.Confirmation;
import org.evolv.results.EndPoint;
import org.evolv.results.Evolvability;
import org.evolv.results.Guarded;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;
import org.evolv.results.StraightPath;

/**
 * The paper's method on the settings' networks or circuits, from the search to the statistics. It
 * owns its threads.
 */
final class Study implements AutoCloseable {
  /** End points a task. */
  private static final int CHUNK = 64;

  /** The share of a network's analysis that its survey counts as, for progress alone. */
  private static final double SURVEY_SHARE = 0.2;

  /**
   * The share of the rest that its paths count as. They take longest, unless there are thousands of
   * solutions.
   */
  private static final double PATHS_SHARE = 0.75;

  private final Assembly assembly;
  private final Kernel kernel;
  private final Settings settings;
  private final Workspaces workspaces;
  private final Parallel parallel;
  private final List<Wiring> networks;

  Study(Assembly assembly, Workspaces workspaces, int threads) {
    this.assembly = assembly;
    this.workspaces = workspaces;
    kernel = assembly.kernel;
    settings = assembly.settings;
    networks = settings.networks();
    parallel = new Parallel(threads);
  }

  /** The sink takes each end point from one thread at a time, before the monitor hears of it. */
  void climb(BiPredicate<Wiring, Integer> wanted, Consumer<EndPoint> sink, Monitor monitor) {
    settings.checkSearchable();
    Multistart multistart =
        new Multistart(networks.stream().map(assembly::search).toList(), kernel);
    BitSet jobs = multistart.jobs((place, start) -> wanted.test(networks.get(place), start));
    multistart.run(
        parallel, jobs, new Relay(networks, sink, new Counter(monitor, jobs.cardinality())));
  }

  private record Relay(List<Wiring> networks, Consumer<EndPoint> sink, Counter counter)
      implements Watch {
    @Override
    public void ended(Ascent end) {
      ParameterSet point = ParameterSet.of(networks.get(end.problem()), end.theta());
      counter.count(
          () -> sink.accept(new EndPoint(point, end.start(), end.evaluations(), end.stop())));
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

  /** Runs a task for the place of each network, with at most {@code together} under way at once. */
  private <T> List<T> each(int together, Monitor monitor, BiFunction<Integer, Meter, T> task) {
    Counter counter = new Counter(monitor, networks.size());
    return parallel.map(
        networks.size(), together, k -> counter.follow(meter -> task.apply(k, meter)));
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
                    .map(end -> counter.follow(meter -> workspaces.outcome(end)))
                    .toList())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private <T> List<List<T>> groups(List<T> items, Function<T, Wiring> owner) {
    return Groups.of(networks, items, owner);
  }

  private static List<List<Point>> points(List<List<Outcome>> groups) {
    return groups.stream().map(group -> group.stream().map(Groups::point).toList()).toList();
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
        each(
            Scoring.fitInMemory(groups),
            monitor,
            (k, meter) -> analyze(networks.get(k), groups.get(k), points.get(k), gaussians, meter));
    List<Evolvability> measured = results.stream().map(NetworkAnalysis::evolvability).toList();
    Comparisons comparisons =
        new Comparisons(networks.stream().map(assembly::problem).toList(), measured);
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
        comparisons.differences(k -> results.get(k).isRanked()),
        SecondOpinion.on(
            settings.circuits().isEmpty() ? solutions : List.of(), kernel, settings, parallel));
  }

  private NetworkAnalysis analyze(
      Wiring network,
      List<Outcome> solutions,
      List<Point> points,
      GaussianDivergence gaussians,
      Meter meter) {
    Problem problem = assembly.problem(network);
    Meter rest = meter.part(1 - SURVEY_SHARE);
    Measurement measurement =
        new Measurement(problem, gaussians, kernel, assembly.drawCounts(), parallel);
    StraightPaths lines =
        new StraightPaths(problem, assembly.claimed(), kernel, assembly.seed(), parallel);
    Job<Evolvability> evolvability =
        new Job<>(() -> measurement.of(points, rest.part(1 - PATHS_SHARE)));
    Job<List<StraightPath>> paths =
        new Job<>(
            () ->
                lines.among(points, settings.get(Setting.PATH_SOLUTIONS), rest.part(PATHS_SHARE)));
    parallel.run(evolvability, paths);
    Survey survey =
        new Survey(assembly.search(network), () -> assembly.describer(network), parallel);
    return new NetworkAnalysis(
        network,
        solutions,
        evolvability.result(),
        paths.result(),
        survey.of(solutions, meter.part(SURVEY_SHARE)),
        doubts(problem, solutions));
  }

  private List<Double> doubts(Problem problem, List<Outcome> solutions) {
    // Compiling vector code would take longer than this does.
    Evaluator evaluator =
        new Evaluator(problem, GuardedObjective.MINUS_DOUBT, Kernel.scalar(), false);
    return solutions.stream()
        .map(
            solution ->
                solution
                    .guarded()
                    .map(Guarded::doubt)
                    .orElseGet(() -> -evaluator.value(solution.parameters().toArray())))
        .toList();
  }

  List<BestPath> bestPaths(List<Outcome> solutions, int pairs, Monitor monitor) {
    List<List<Outcome>> groups = groups(solutions, Outcome::network);
    List<List<Point>> points = points(groups);
    List<List<BentPaths.Bend>> bends =
        each(
            networks.size(),
            monitor,
            (k, meter) ->
                new BentPaths(
                        assembly.problem(networks.get(k)),
                        assembly.climbed(networks.get(k)),
                        assembly.claimed(),
                        kernel,
                        assembly.seed(),
                        parallel)
                    .among(points.get(k), pairs, meter));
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
          RandomStream.AUDIT.of(assembly.seed(), assembly.problem(networks.get(k)).key(), 0);
      for (int i : RandomStream.choose(random, group.size(), Math.min(count, group.size()))) {
        picked.add(group.get(i));
      }
    }
    return List.copyOf(picked);
  }

  List<Confirmation> confirm(
      List<Outcome> solutions,
      Collection<Confirmation> known,
      Consumer<Confirmation> sink,
      Monitor monitor) {
    solutions.forEach(Groups::point);
    return new Confirming(assembly, parallel)
        .of(groups(solutions, Outcome::network), known, sink, monitor);
  }

  @Override
  public void close() {
    parallel.close();
  }
}
