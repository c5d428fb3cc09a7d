package org.evolv.internal.general;

import org.evolv.internal.general.enclosure.SteadyStates;
import org.evolv.internal.general.lanes.LaneEnclosure;
import org.evolv.internal.general.lanes.RootPrograms;
import org.evolv.internal.general.lanes.Roots;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.noise.NoisePass;
import org.evolv.internal.general.noise.NoiseProgram;
import org.evolv.internal.general.noise.Revisit;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * One circuit at 32 points. Every point's states are enclosed in lanes, which cannot miss one, and
 * their noise comes from a recorded elimination. Where either is in doubt, the careful model takes
 * that point over.
 */
final class CircuitModel implements Model {
  static final int LANES = Integer.SIZE;

  private final Plan plan;
  private final CarefulCircuitModel careful;
  private final States states;
  private final LaneEnclosure enclosure;

  /** Null if Bartels–Stewart is to give every covariance. */
  private final @Nullable NoisePass noise;

  private final @Nullable Revisit revisit;

  /** The lanes whose noise came from the elimination. */
  private int eliminated;

  CircuitModel(
      Plan plan,
      CarefulCircuitModel careful,
      RootPrograms roots,
      @Nullable NoiseProgram program,
      AdjointPrograms adjoints,
      Kernel kernel) {
    this.plan = plan;
    this.careful = careful;
    states = careful.states();
    enclosure =
        new LaneEnclosure(roots, kernel, careful.points, SteadyStates.THOROUGH / plan.edges);
    noise =
        program == null
            ? null
            : new NoisePass(program, kernel, states, careful.points, careful.stable);
    revisit =
        noise != null && states.needs.revisitsStates()
            ? new Revisit(adjoints, kernel, states, careful.points, true)
            : null;
  }

  @Override
  public States states() {
    return states;
  }

  @Override
  public int solve(double[][] thetas, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      careful.points[lane].load(thetas[lane]);
    }
    int enclosed = enclosure.solve(lanes);
    eliminated = noise == null ? 0 : eliminate(noise, enclosed);
    if (revisit != null) {
      revisit.evaluateFormulas(eliminated & states.solved);
    }
    states.undecided = enclosure.onFold();
    int declined = enclosure.onFold() & states.declinable;
    for (int rest = declined; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      careful.stable.open(lane, careful.points[lane]);
      careful.stable.close(lane, false);
    }
    for (int rest = lanes & ~eliminated & ~declined; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      careful.solve(lane, (enclosed >> lane & 1) != 0 ? enclosure.roots : null);
    }
    return lanes;
  }

  /** Returns those of some lanes that it has settled. */
  private int eliminate(NoisePass pass, int lanes) {
    Roots roots = enclosure.roots;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      careful.stable.open(lane, careful.points[lane]);
      for (int input = 0; input != plan.inputs; input++) {
        pass.add(lane, input, roots.levels(lane, input), roots.count(lane, input));
      }
    }
    int settled = lanes & ~pass.finish();
    for (int rest = settled; rest != 0; rest &= rest - 1) {
      careful.stable.close(Integer.numberOfTrailingZeros(rest), true);
    }
    return settled;
  }

  @Override
  public void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    if (revisit != null) {
      revisit.pullBack(thetas, lanes & eliminated, gradients);
    }
    if ((lanes & ~eliminated) != 0) {
      careful.pullBack(thetas, lanes & ~eliminated, gradients);
    }
  }
}
