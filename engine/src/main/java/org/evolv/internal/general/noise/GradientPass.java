package org.evolv.internal.general.noise;

import java.util.Arrays;
import java.util.stream.Stream;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.Column;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/** Adds up the gradient of a point over its stable states, in their order. */
final class GradientPass extends StatePass {
  private final Column[] columns;
  private final double[][] seeds;
  private final double[][] results;
  private final @Nullable DenseLanes dense;

  /** The parameters' places of the results, up to the first that is by an edge's 1 / (K s). */
  private final int[] places;

  private double[][] gradients = new double[0][];

  GradientPass(AdjointProgram program, Kernel kernel, States states, Kinetics[] points) {
    super(program.state, program.backward, kernel, states, points);
    columns = AdjointProgram.columns(states);
    seeds = registers.rows(program.seeds);
    results = registers.rows(program.gradient);
    places =
        Stream.of(new int[] {plan.basal}, plan.maximal, plan.decay)
            .flatMapToInt(Arrays::stream)
            .filter(place -> place != Plan.NONE)
            .toArray();
    dense = program.state.lyapunov == null ? new DenseLanes(this, program, points) : null;
  }

  void addTo(double[][] sums, int lanes) {
    gradients = sums;
    revisit(lanes);
  }

  @Override
  void process(int lanes) {
    for (int k = 0; k != seeds.length; k++) {
      double[][] derivatives = columns[k].derivatives;
      double[] seed = seeds[k];
      for (int lane = 0; lane != lanes; lane++) {
        seed[lane] = derivatives[placeOf[lane]][states.at(pointOf[lane], inputOf[lane])];
      }
    }
    if (dense != null) {
      dense.supplyVariances(lanes);
      registers.run(lanes);
      dense.supplyAdjoints(lanes);
    }
    registers.run(lanes);
    for (int lane = 0; lane != lanes; lane++) {
      collect(lane, gradients[pointOf[lane]]);
    }
  }

  private void collect(int lane, double[] gradient) {
    for (int k = 0; k != places.length; k++) {
      gradient[places[k]] += results[k][lane];
    }
    for (int e = 0; e != plan.edges; e++) {
      double byAffinity = results[places.length + e][lane];
      gradient[plan.binding[e]] -= byAffinity;
      if ((inputOf[lane] & plan.inducerBit[plan.source[e]]) != 0) {
        gradient[plan.scale[plan.source[e]]] -= byAffinity;
      }
    }
  }
}
