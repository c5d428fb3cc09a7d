package org.evolv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.circuit.CircuitPattern;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.RankTests;
import org.evolv.model.Behaviour;
import org.evolv.model.Experiment;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Precision;
import org.evolv.model.Response;
import org.evolv.model.Sample;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Analysis;
import org.evolv.results.BestPath;
import org.evolv.results.Confirmation;
import org.evolv.results.EndPoint;
import org.evolv.results.ExactResponse;
import org.evolv.results.Guarded;
import org.evolv.results.Outcome;
import org.evolv.results.Significance;
import org.evolv.results.SimulatedCells;

/**
 * The engine under one protocol. Instances are immutable, and any thread may use them.
 *
 * <p>Start Java with {@code --add-modules jdk.incubator.vector} for the vector kernel. The scalar
 * kernel gives the same results, several times more slowly.
 */
public final class Evolv {
  /** The most threads that an engine takes. */
  public static final int MAX_THREADS = Parallel.MAX_THREADS;

  private final Settings settings;
  private final Kernel kernel;
  private final int threads;
  private final Assembly assembly;
  private final Workspaces workspaces;

  private Evolv(Settings settings, Kernel kernel, int threads) {
    this.settings = settings;
    this.kernel = kernel;
    this.threads = threads;
    assembly = new Assembly(kernel, settings);
    workspaces = new Workspaces(assembly);
  }

  /** Returns an engine on the fastest kernel and every processor. */
  public static Evolv of(Settings settings) {
    return new Evolv(
        Objects.requireNonNull(settings),
        Kernel.fastest(),
        Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns an engine that works on this many threads. Results do not depend on the number.
   *
   * @throws IllegalArgumentException unless it is from 1 to 4096
   */
  public Evolv withThreads(int count) {
    if (count < 1 || count > Parallel.MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to 4096, but is " + count);
    }
    return new Evolv(settings, kernel, count);
  }

  /** Returns an engine on the scalar kernel. */
  public Evolv withScalarKernel() {
    return new Evolv(settings, Kernel.scalar(), threads);
  }

  /** Says in words which kernel runs, and why. */
  public String kernel() {
    return kernelChoice().toString();
  }

  /** Returns which kernel runs, and why. */
  public KernelChoice kernelChoice() {
    return new KernelChoice(kernel.vectorBits(), kernel.reason(), Kernel.FUSED);
  }

  /**
   * Returns the response of one of the paper's networks at a point.
   *
   * @deprecated Use {@link #evaluate(ParameterSet)}.
   */
  @Deprecated(since = "1.3.0")
  public Response evaluate(Network network, Parameters parameters) {
    return (Response) workspaces.evaluate(network, parameters.toArray());
  }

  /**
   * Returns what a network or circuit does at a point: within 1e-7 bits and 1e-7 relative, unless
   * it is on a fold.
   */
  public Behaviour evaluate(ParameterSet point) {
    return workspaces.evaluate(point.network(), point.toArray());
  }

  /**
   * Returns the objective's slope by each parameter's natural logarithm, within 1e-6 off folds. All
   * are NaN at a point without results, or so near instability that rounding decides them.
   */
  public List<Double> gradient(ParameterSet point) {
    return workspaces.gradient(point.network(), point.toArray(), false);
  }

  /**
   * Returns what a point is worth under the guard, whether or not the settings turn that on, and
   * how it fits their target.
   */
  public Guarded guarded(ParameterSet point) {
    return guarded(point, settings.get(Setting.TARGET));
  }

  /**
   * The same for another target.
   *
   * @throws IllegalArgumentException if that has levels for another number of inputs
   */
  public Guarded guarded(ParameterSet point, Target target) {
    return workspaces.guarded(point.network(), point.toArray(), target.levels(point.network()));
  }

  /** As {@link #gradient}, of the guarded objective, or with a target of the target's. */
  public List<Double> guardedGradient(ParameterSet point) {
    return workspaces.gradient(point.network(), point.toArray(), true);
  }

  /**
   * Returns the covariance of all genes in a stable state, in the order of {@link Wiring#genes}, by
   * Bartels–Stewart. It is empty for a state so near instability that rounding decides the answer.
   *
   * @param input counted from 1
   * @param mode the state's place in its input's list in {@link Behaviour#modes}
   * @throws IllegalArgumentException if there is no such input, or it has no such mode
   */
  public Optional<double[][]> covariance(ParameterSet point, int input, int mode) {
    Wiring network = point.network();
    List<Optional<double[]>> modes =
        input < 1 || input > network.inputs()
            ? List.of()
            : assembly
                .problem(network)
                .carefulModel(Needs.BASIC)
                .covariances(point.toArray(), input - 1);
    if (mode < 0 || mode >= modes.size()) {
      throw new IllegalArgumentException("input " + input + " has no mode " + mode);
    }
    int genes = network.genes().size();
    return modes
        .get(mode)
        .map(
            flat ->
                IntStream.range(0, genes)
                    .mapToObj(row -> Arrays.copyOfRange(flat, genes * row, genes * (row + 1)))
                    .toArray(double[][]::new));
  }

  /**
   * Returns the 4×4 covariance of A, B, C and G in a steady state.
   *
   * @deprecated Use {@link #covariance(ParameterSet, int, int)}.
   */
  @Deprecated(since = "1.3.0")
  public Optional<double[][]> covariance(
      Network network, Parameters parameters, Input input, int mode) {
    ParameterSet point = ParameterSet.of(network, parameters.toArray());
    return covariance(point, input.number(), mode);
  }

  /**
   * As {@link #solve}, in the words of the paper's networks.
   *
   * @throws IllegalStateException if the settings have circuits
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   * @deprecated Use {@link #solve}.
   */
  @Deprecated(since = "1.3.0")
  public List<Solution> search(Monitor monitor) {
    if (!settings.circuits().isEmpty()) {
      throw new IllegalStateException("a Solution cannot hold a circuit; call solve instead");
    }
    return solve(monitor).stream()
        .map(
            found ->
                new Solution(
                    (Network) found.network(),
                    found.start(),
                    Parameters.of(found.parameters().toArray()),
                    (Response) found.response(),
                    found.evaluations(),
                    found.stop()))
        .toList();
  }

  /**
   * Searches the settings' networks or circuits, and returns the solutions in network and then
   * start order.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<Outcome> solve(Monitor monitor) {
    List<EndPoint> ends = new ArrayList<>();
    search((network, start) -> true, ends::add, monitor);
    return outcomes(ends).stream().filter(this::isSolution).toList();
  }

  /**
   * Runs some of the search's starts. An end point depends only on the settings, its network and
   * its number, so a search can be split, or resumed by leaving out the starts that have ended.
   *
   * @param wanted is asked once about each start, by its network and its number from 1
   * @param sink takes each end point as it is reached, from one thread at a time; if it throws, it
   *     gets no more and the search ends with that exception
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public void search(
      BiPredicate<Wiring, Integer> wanted, Consumer<EndPoint> sink, Monitor monitor) {
    try (Study study = study()) {
      study.climb(wanted, sink, monitor);
    }
  }

  /** Evaluates one end point. */
  public Outcome outcome(EndPoint end) {
    return workspaces.outcome(end);
  }

  /**
   * Evaluates end points, and returns them in network and then start order. One that is given twice
   * counts once.
   *
   * @throws IllegalArgumentException if one is not of the settings' networks
   */
  public List<Outcome> outcomes(Collection<EndPoint> ends) {
    return outcomes(ends, (finished, total) -> {});
  }

  /** As {@link #outcomes(Collection)}, for a monitor that counts end points and can cancel. */
  public List<Outcome> outcomes(Collection<EndPoint> ends, Monitor monitor) {
    try (Study study = study()) {
      return study.outcomes(ends, monitor);
    }
  }

  /**
   * Returns whether an outcome has the copies that the settings ask for, and the fidelity to their
   * target; or without one, {@link Outcome#claim claims} the information.
   */
  public boolean isSolution(Outcome outcome) {
    return workspaces.isSolution(outcome);
  }

  /**
   * Returns the evolvability of one network's solutions.
   *
   * @throws IllegalArgumentException if they are of several networks, or number over 20,000
   * @deprecated Use {@link #scores}.
   */
  @Deprecated(since = "1.3.0")
  public Score score(List<Solution> solutions) {
    if (solutions.stream().map(Solution::network).distinct().count() > 1) {
      throw new IllegalArgumentException("the solutions to score must all be of one network");
    }
    return Study.score(
        solutions.stream()
            .map(Outcome::of)
            .map(each -> new Sample(each.parameters(), each.response().ranks()))
            .toList(),
        settings.steering());
  }

  /**
   * Returns the evolvability of each network among some samples, in order of first appearance.
   *
   * @throws IllegalArgumentException if a network has over 20,000
   */
  public Map<Wiring, Score> scores(List<Sample> samples) {
    try (Study study = study()) {
      return study.scores(samples);
    }
  }

  /**
   * Returns every statistic of the paper for the settings' networks.
   *
   * @throws IllegalArgumentException if a solution is of another network, or one has over 20,000
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public Analysis analyze(List<Outcome> solutions, Monitor monitor) {
    try (Study study = study()) {
      return study.analyze(solutions, monitor);
    }
  }

  /**
   * Bends the paths between random pairs of solutions, up to this many pairs a network. A larger
   * number keeps the pairs of a smaller one.
   *
   * @throws IllegalArgumentException if a solution is not of the settings' networks
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<BestPath> bestPaths(List<Outcome> solutions, int pairs, Monitor monitor) {
    try (Study study = study()) {
      return study.bestPaths(solutions, pairs, monitor);
    }
  }

  /**
   * Picks solutions at random, as for an audit by {@link #simulate}: up to this many a network, by
   * network and then in the order drawn. A larger number keeps the picks of a smaller one.
   *
   * @throws IllegalArgumentException if a solution is not of the settings' networks
   */
  public List<Outcome> pick(List<Outcome> solutions, int count) {
    try (Study study = study()) {
      return study.pick(solutions, Math.max(0, count));
    }
  }

  /**
   * Returns the exact stochastic response at a point. It takes seconds, and depends on the point,
   * the precision and the seed.
   */
  public ExactResponse simulate(ParameterSet point, Precision precision) {
    try (Parallel parallel = new Parallel(threads)) {
      return new Simulating(assembly, workspaces, parallel, point).untilMixed(precision);
    }
  }

  /**
   * Returns what cells do at a point in the overnight experiment: an exact simulation that starts
   * in the stable states, and ends after 40 lifetimes of the reporter. It usually takes under a
   * second, and depends on the point and the seed.
   */
  public ExactResponse overnight(ParameterSet point) {
    return overnightCells(point).response();
  }

  /** As {@link #overnight}, with the reporter's distributions. */
  public SimulatedCells overnightCells(ParameterSet point) {
    try (Parallel parallel = new Parallel(threads)) {
      return new Simulating(assembly, workspaces, parallel, point).overnight();
    }
  }

  /**
   * Returns an experiment in which lineages descend from some solutions, within the settings'
   * bounds and fixed values.
   *
   * @throws IllegalArgumentException if a solution is not of the settings' networks, or the target
   *     does not fit one
   */
  public Evolution evolution(List<Outcome> solutions, Experiment experiment) {
    return new Evolution(assembly, threads, solutions, experiment);
  }

  /**
   * Returns a search of all topologies of a pattern, in place of the settings' networks. Each gets
   * the settings' starts and a circuit's defaults.
   *
   * @throws IllegalArgumentException if the settings turn the guard off, give starting points, or
   *     do not fit the pattern
   */
  public Screen screen(CircuitPattern pattern) {
    return new Screen(assembly, threads, pattern);
  }

  /**
   * Holds solutions to the {@link #overnight} experiment, and returns their verdicts in network and
   * then start order. Leave the refuted ones out of {@link #analyze}. The monitor counts
   * experiments, each of which may serve several solutions.
   *
   * @throws IllegalArgumentException if a solution is not of the settings' networks
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<Confirmation> confirm(List<Outcome> solutions, Monitor monitor) {
    return confirm(solutions, List.of(), made -> {}, monitor);
  }

  /**
   * As {@link #confirm(List, Monitor)}, so that it can be resumed or extended to the same results.
   *
   * @param known what an earlier call with the same settings returned, or gave to its sink
   * @param sink takes each experiment as it ends, from one thread at a time
   */
  public List<Confirmation> confirm(
      List<Outcome> solutions,
      Collection<Confirmation> known,
      Consumer<Confirmation> sink,
      Monitor monitor) {
    try (Study study = study()) {
      return study.confirm(solutions, known, sink, monitor);
    }
  }

  /**
   * Returns how well two rankings agree, such as the networks' E in two runs: Kendall's τ-b and its
   * two-sided p.
   *
   * @throws IllegalArgumentException if their lengths differ, or a value is NaN, as is the E of a
   *     network with too few solutions
   */
  public static Significance agreement(double[] first, double[] second) {
    if (first.length != second.length) {
      throw new IllegalArgumentException(
          "the rankings have " + first.length + " and " + second.length + " values");
    } else if (Stream.of(first, second).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      throw new IllegalArgumentException("NaN has no rank; leave its place out of both rankings");
    }
    return RankTests.kendall(first, second);
  }

  private Study study() {
    return new Study(assembly, workspaces, threads);
  }
}
