package org.evolv.internal.general;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.evolv.internal.general.enclosure.SteadyStates;
import org.evolv.internal.general.lanes.Roots;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.noise.DenseNoise;
import org.evolv.internal.general.noise.Revisit;
import org.evolv.internal.general.noise.StableStates;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.CarefulModel;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.jspecify.annotations.Nullable;

/**
 * A circuit at full accuracy: every point is enclosed afresh, and Bartels–Stewart gives each
 * state's stability and noise. It also serves the lanes that a {@link CircuitModel} gives up.
 */
final class CarefulCircuitModel implements CarefulModel {
  final StableStates stable;

  /** Each lane's point. */
  final Kinetics[] points;

  private final Plan plan;
  private final States states;
  private final Kinetics kinetics;
  private final SteadyStates steady;
  private final DenseNoise noise;
  private final @Nullable Revisit revisit;
  private final double[] x;
  private Behaviour.Status status = Behaviour.Status.OK;
  private boolean proven;

  /**
   * Makes a workspace that gives up on proof after this much work, as {@link SteadyStates} does.
   */
  CarefulCircuitModel(
      Plan plan,
      AdjointPrograms adjoints,
      Kernel kernel,
      double reporterDecay,
      Needs needs,
      int lanes,
      int work) {
    this.plan = plan;
    states = new States(lanes, plan.inputs, plan.genes, plan.mostStates(), reporterDecay, needs);
    stable = new StableStates(plan, states);
    points = new Kinetics[lanes];
    Arrays.setAll(points, lane -> new Kinetics(plan, reporterDecay));
    kinetics = new Kinetics(plan, reporterDecay);
    steady = new SteadyStates(kinetics, work);
    noise = new DenseNoise(plan);
    revisit = needs.revisitsStates() ? new Revisit(adjoints, kernel, states, points, false) : null;
    x = new double[plan.genes];
  }

  @Override
  public States states() {
    return states;
  }

  @Override
  public int solve(double[][] thetas, int lanes) {
    points[0].load(thetas[0]);
    states.undecided = 0;
    solve(0, null);
    return 1;
  }

  /** Solves a loaded lane, from its steady states if those are known. */
  void solve(int lane, @Nullable Roots roots) {
    kinetics.load(points[lane]);
    stable.open(lane, kinetics);
    status = Behaviour.Status.OK;
    proven = true;
    for (int input = 0; input != plan.inputs; input++) {
      kinetics.induce(input);
      if (roots == null) {
        enclose(lane, input);
      } else {
        complete(lane, input, roots);
      }
      if (stable.count(lane, input) == 0 && status == Behaviour.Status.OK) {
        status = Behaviour.Status.NO_STABLE_STATE;
      }
    }
    stable.close(lane, status == Behaviour.Status.OK);
    states.undecided |= status == Behaviour.Status.ILL_CONDITIONED ? 1 << lane : 0;
    if (revisit != null) {
      revisit.evaluateFormulas(states.solved & 1 << lane);
    }
  }

  private void enclose(int lane, int input) {
    proven &= steady.solve();
    if (steady.areTooMany()) {
      // One loop has two states at most, so only rounding can find more.
      fail(plan.oneLoop ? Behaviour.Status.ILL_CONDITIONED : Behaviour.Status.TOO_MANY_STATES);
      return;
    } else if (steady.count == 0) {
      fail(Behaviour.Status.ILL_CONDITIONED);
    }
    for (int state = 0; state != steady.count; state++) {
      addIfStable(lane, input, steady.levels[state]);
    }
  }

  private void complete(int lane, int input, Roots roots) {
    for (int root = 0, at = 0; root != roots.count(lane, input); root++) {
      for (int j : plan.cut) {
        x[j] = roots.levels(lane, input)[at++];
      }
      noise.complete(kinetics, x);
      addIfStable(lane, input, x);
    }
  }

  private void addIfStable(int lane, int input, double[] levels) {
    double variance = noise.variance(kinetics, levels);
    if (Double.isNaN(variance)) {
      fail(Behaviour.Status.ILL_CONDITIONED);
    }
    if (variance != DenseNoise.UNSTABLE) {
      stable.add(lane, input, levels, variance);
    }
  }

  private void fail(Behaviour.Status why) {
    status = why;
    proven = false;
  }

  @Override
  public void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    Objects.requireNonNull(revisit).pullBack(thetas, lanes, gradients);
  }

  @Override
  public Description describe() {
    List<List<Mode>> modes = IntStream.range(0, plan.inputs).mapToObj(this::modes).toList();
    Behaviour.Status found = status;
    boolean allStates = proven;
    return (information, objective, meanCount, onFold) ->
        new CircuitResponse(
            found == Behaviour.Status.OK && Double.isNaN(information)
                ? Behaviour.Status.ILL_CONDITIONED
                : found,
            allStates,
            information,
            objective,
            Double.isNaN(information) ? Double.NaN : meanCount,
            modes,
            onFold && found != Behaviour.Status.TOO_MANY_STATES);
  }

  private List<Mode> modes(int input) {
    int at = states.at(0, input);
    return IntStream.range(0, stable.count(0, input))
        .mapToObj(
            place ->
                new Mode(
                    Arrays.stream(states.levels).map(gene -> gene.values[place][at]).toList(),
                    states.mean.values[place][at],
                    states.variance.values[place][at]))
        .sorted(Comparator.comparingDouble(Mode::mean))
        .toList();
  }

  @Override
  public List<Optional<double[]>> covariances(double[] theta, int input) {
    solve(new double[][] {theta}, 1);
    kinetics.induce(input);
    return modes(input).stream()
        .map(
            mode ->
                noise.covariance(
                    kinetics, mode.levels().stream().mapToDouble(level -> level).toArray()))
        .toList();
  }

  @Override
  public double[] nudged(double[] theta, double factor) {
    double[] nudged = theta.clone();
    for (int place : plan.binding) {
      nudged[place] *= factor;
    }
    return nudged;
  }

  @Override
  public boolean hasFolds() {
    return plan.cut.length > 0;
  }
}
