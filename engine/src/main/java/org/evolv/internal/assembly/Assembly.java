package org.evolv.internal.assembly;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.evolv.circuit.Circuit;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.evolvability.DrawCounts;
import org.evolv.internal.exact.EventProgram;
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
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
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

  /** Returns the objective that the settings ask for: the paper's or the guard's. */
  public Objective climbed() {
    return settings.get(Setting.GUARD) ? guard().objective() : objective();
  }

  /** Returns the information in that objective. */
  public Objective claimed() {
    return settings.get(Setting.GUARD) ? GuardedObjective.INFORMATION : Objective.INFORMATION;
  }

  /** Returns a simulator's program for a network, which is recorded once. */
  public EventProgram events(Wiring network) {
    Problem problem = problem(network);
    return events.computeIfAbsent(network, key -> new EventProgram(problem));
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
        copies > 0 ? climbed().plus(CopyFloor.keeping(copies, protocol.optimizer())) : climbed(),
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
