package org.evolv.internal.assembly;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evolv.circuit.Circuit;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.evolution.Selection;
import org.evolv.internal.evolvability.DrawCounts;
import org.evolv.internal.exact.EventProgram;
import org.evolv.internal.exact.Overnight;
import org.evolv.internal.exact.Simulator;
import org.evolv.internal.general.CircuitProblem;
import org.evolv.internal.multistart.Protocol;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.multistart.Starts;
import org.evolv.internal.objective.CopyFloor;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.internal.objective.Information;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.objective.Price;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Experiment;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;

/** The parts of the engine under one protocol. Any thread may use it. */
public final class Assembly {
  /**
   * A program may go through any number of circuits, and their plans are forgotten at this many.
   */
  private static final int MOST_KEPT = 1024;

  public final Kernel kernel;
  public final Settings settings;
  private final Map<Wiring, Problem> problems = new ConcurrentHashMap<>();
  private final Map<Wiring, EventProgram> events = new ConcurrentHashMap<>();

  /** Plans nothing yet. */
  public Assembly(Kernel kernel, Settings settings) {
    this.kernel = kernel;
    this.settings = settings;
  }

  /** Returns the problem of a network or a circuit, which is planned once. */
  public Problem problem(Wiring network) {
    if (problems.size() > Math.max(MOST_KEPT, settings.circuits().size())) {
      problems.clear();
      events.clear();
    }
    return problems.computeIfAbsent(network, this::plan);
  }

  private Problem plan(Wiring network) {
    if (network instanceof Network papers) {
      return new ChainProblem(papers, kernel, settings);
    } else if (network instanceof Circuit circuit) {
      return new CircuitProblem(circuit, kernel, settings);
    }
    throw new IllegalArgumentException(network.name() + " is neither a Network nor a Circuit");
  }

  private Price price() {
    return new Price(settings.get(Setting.LAMBDA), settings.get(Setting.GAMMA));
  }

  /**
   * Returns the paper's objective, the information less its price, as a {@link Describer} has it.
   */
  public Objective objective() {
    return Objective.of(new Information(), price());
  }

  /** Returns the guard, whether or not the settings turn it on. */
  public GuardedObjective guard() {
    return new GuardedObjective(price(), settings.get(Setting.DOUBT_PRICE));
  }

  /** Returns the objective that the settings ask for: the paper's, the guard's or the target's. */
  public Objective climbed(Wiring network) {
    return settings.get(Setting.GUARD) ? guarded(network) : objective();
  }

  /** Returns the target's objective, or without a target the guard's. */
  public Objective guarded(Wiring network) {
    List<Integer> target = target(network);
    return target.isEmpty() ? guard().objective() : guard().objective(target);
  }

  /** Returns the level of each input in the settings' target, or none. */
  public List<Integer> target(Wiring network) {
    return settings.get(Setting.TARGET).levels(network);
  }

  /** Returns what an experiment selects a network's lineages for. */
  public Selection selection(Wiring network, Experiment experiment) {
    return experiment.drift()
        ? Selection.drift(experiment, climbed(network), claimed().terms().get(0))
        : Selection.adaptation(experiment, guard());
  }

  /** Returns the information that a solution claims. */
  public Objective claimed() {
    return settings.get(Setting.GUARD) ? GuardedObjective.INFORMATION : Objective.INFORMATION;
  }

  /** Returns a simulator's program for a network, which is recorded once. */
  public EventProgram events(Wiring network) {
    Problem problem = problem(network);
    return events.computeIfAbsent(network, key -> new EventProgram(problem));
  }

  /**
   * Returns a network's simulator, which spreads one point's cells over so many of a pool's
   * threads.
   */
  public Simulator simulator(Wiring network, Parallel parallel, int threads) {
    return new Simulator(events(network), kernel, seed(), parallel, threads);
  }

  /** Returns its overnight experiment likewise. */
  public Overnight overnight(Wiring network, Parallel parallel, int threads) {
    return new Overnight(
        simulator(network, parallel, threads), target(network), settings.get(Setting.FIDELITY));
  }

  /** Makes a workspace for everything that is reported about a point. */
  public Describer describer(Wiring network) {
    return new Describer(problem(network), price(), kernel);
  }

  /** Returns a network's search, with a circuit's own defaults. */
  public SearchPlan search(Wiring network) {
    Settings own = settings.resolved(network);
    Protocol protocol =
        new Protocol(
            own.get(Setting.OPTIMIZER),
            own.get(Setting.COORDINATES),
            own.get(Setting.BUDGET),
            own.get(Setting.TOLERANCE_X),
            own.get(Setting.TOLERANCE_F),
            own.get(Setting.TOLERANCE_G),
            own.get(Setting.RESTARTS),
            own.get(Setting.RESTART_GAIN),
            own.get(Setting.FIRST_STEP));
    double copies = own.get(Setting.MIN_COUNT);
    return new SearchPlan(
        problem(network),
        copies > 0
            ? climbed(network).plus(CopyFloor.keeping(copies, protocol.optimizer()))
            : climbed(network),
        protocol,
        starts(network));
  }

  private Starts starts(Wiring network) {
    int count = settings.get(Setting.STARTS);
    Steering steering = settings.steering();
    return steering.from().isEmpty()
        ? Starts.drawn(problem(network), seed(), count)
        : Starts.given(
            problem(network), steering.from(network).stream().map(ParameterSet::toArray).toList());
  }

  /** Returns the seed of every random stream. */
  public long seed() {
    return settings.get(Setting.SEED);
  }

  /** Returns the draws of the nulls and of the paper's error bar. */
  public DrawCounts drawCounts() {
    return new DrawCounts(
        seed(), settings.get(Setting.NULL_DRAWS), settings.get(Setting.SUBSAMPLE_DRAWS));
  }
}
