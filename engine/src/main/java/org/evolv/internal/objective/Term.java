package org.evolv.internal.objective;

import java.util.List;
import org.evolv.internal.problem.StateFormula;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;

/** One summand of an objective, in bits, with its derivatives by the states. */
public interface Term {
  /** Returns whether it reads each gene's level. */
  default boolean needsLevels() {
    return false;
  }

  /** Returns the further quantities of each state that it reads. */
  default List<StateFormula> formulas() {
    return List.of();
  }

  /** Returns whether it is milder in the lanes of {@link States#eased}. */
  default boolean eases() {
    return false;
  }

  /** Makes its workspace over a model's states. */
  Adder on(States states, Kernel kernel, boolean careful);

  /** A term for one thread, which allocates nothing. */
  interface Adder {
    /**
     * Adds the term to the values of some solved lanes, and its derivatives to the states' if their
     * needs have a gradient. It may be NaN.
     */
    void add(int lanes, double[] values);
  }
}
