package org.evolv.internal.general.noise;

import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/** Evaluates an objective's formulas on stable states. */
final class FormulaPass extends StatePass {
  private final double[][] results;
  private final @Nullable DenseLanes dense;

  FormulaPass(AdjointProgram program, Kernel kernel, States states, Kinetics[] points) {
    super(program.state, program.forward, kernel, states, points);
    results = registers.rows(program.formulas);
    dense = program.state.lyapunov == null ? new DenseLanes(this, program, points) : null;
  }

  @Override
  void process(int lanes) {
    if (dense != null) {
      dense.supplyVariances(lanes);
    }
    registers.run(lanes);
    for (int k = 0; k != results.length; k++) {
      for (int lane = 0; lane != lanes; lane++) {
        states.formulas[k].values[placeOf[lane]][states.at(pointOf[lane], inputOf[lane])] =
            results[k][lane];
      }
    }
  }
}
