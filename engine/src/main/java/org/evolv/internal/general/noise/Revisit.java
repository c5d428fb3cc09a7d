package org.evolv.internal.general.noise;

import java.util.Arrays;
import java.util.Objects;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * Comes back to the stable states that a model has found, by their cut genes' levels: for an
 * objective's formulas, and to pull its derivatives back. It is for one thread.
 */
public final class Revisit {
  private final Plan plan;
  private final States states;
  private final @Nullable FormulaPass formulas;
  private final @Nullable GradientPass gradient;

  /**
   * Makes a workspace for the states' needs.
   *
   * @param points each lane's kinetics, which the caller keeps loaded
   * @param eliminating whether the covariance may come from a recorded elimination
   */
  public Revisit(
      AdjointPrograms programs,
      Kernel kernel,
      States states,
      Kinetics[] points,
      boolean eliminating) {
    plan = programs.plan;
    this.states = states;
    AdjointProgram program = programs.of(states.needs, eliminating);
    formulas = states.formulas.length > 0 ? new FormulaPass(program, kernel, states, points) : null;
    gradient = states.needs.gradient() ? new GradientPass(program, kernel, states, points) : null;
  }

  /** Fills the formulas' columns in the lanes of a bit mask. */
  public void evaluateFormulas(int lanes) {
    if (formulas != null) {
      formulas.revisit(lanes);
    }
  }

  /** Does {@link Model#pullBack}. */
  public void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      Arrays.fill(gradients[lane], 0);
      for (int place : plan.decay) {
        if (place != Plan.NONE) {
          gradients[lane][place] = states.byDecay[lane] * thetas[lane][place];
        }
      }
    }
    Objects.requireNonNull(gradient).addTo(gradients, lanes);
  }
}
