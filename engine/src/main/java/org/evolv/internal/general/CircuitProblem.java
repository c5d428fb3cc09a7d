package org.evolv.internal.general;

import java.util.Arrays;
import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.internal.general.enclosure.SteadyStates;
import org.evolv.internal.general.lanes.RootPrograms;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.noise.NoiseProgram;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.PlannedReactions;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Feature;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.ModelSettings;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;

/** A user's circuit under a protocol. */
public final class CircuitProblem implements Problem {
  private final Circuit circuit;
  private final Kernel kernel;
  private final ModelSettings settings;
  private final Plan plan;
  private final List<Parameter> parameters;
  private final AdjointPrograms adjoints;

  /** Recorded when the first model in lanes is made, since a careful one needs neither. */
  private @Nullable RootPrograms roots;

  private @Nullable NoiseProgram noise;

  /** Plans a circuit. */
  public CircuitProblem(Circuit circuit, Kernel kernel, Settings settings) {
    this.circuit = circuit;
    this.kernel = kernel;
    this.settings = ModelSettings.of(settings);
    plan = new Plan(circuit, circuit.loops(Plan.MOST_LOOPS));
    parameters = Parameter.of(circuit.parameterNames(), settings);
    adjoints = new AdjointPrograms(plan);
  }

  @Override
  public String name() {
    return circuit.name();
  }

  /** It goes by the wiring and not by names, so renaming a file or a gene changes no result. */
  @Override
  public int key() {
    return Arrays.deepHashCode(
        new Object[] {
          plan.firstEdge,
          plan.source,
          plan.activates,
          plan.hill,
          plan.orGate,
          plan.inducerBit,
          plan.reporter
        });
  }

  @Override
  public List<Parameter> parameters() {
    return parameters;
  }

  @Override
  public int inputs() {
    return plan.inputs;
  }

  @Override
  public List<int[]> directFunctions() {
    return List.of();
  }

  @Override
  public List<Feature> features() {
    return List.of();
  }

  @Override
  public synchronized Model model(Needs needs) {
    if (roots == null) {
      roots = new RootPrograms(plan);
      noise =
          settings.lyapunov() == Lyapunov.BARTELS_STEWART
              ? null
              : NoiseProgram.of(plan).orElse(null);
    }
    return new CircuitModel(
        plan, careful(needs, CircuitModel.LANES), roots, noise, adjoints, kernel);
  }

  @Override
  public CarefulModel carefulModel(Needs needs) {
    return careful(needs, 1);
  }

  private CarefulCircuitModel careful(Needs needs, int lanes) {
    return new CarefulCircuitModel(
        plan, adjoints, kernel, settings.reporterDecay(), needs, lanes, SteadyStates.THOROUGH);
  }

  @Override
  public Reactions reactions() {
    return new PlannedReactions(plan, settings.reporterDecay());
  }
}
