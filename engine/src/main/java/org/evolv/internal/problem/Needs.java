package org.evolv.internal.problem;

import java.util.List;

/**
 * What an objective needs of a model beyond the reporter's distributions, the total level and the
 * decay rates. A model computes nothing else.
 *
 * @param levels whether it needs each gene's level
 * @param formulas further quantities of each state
 * @param gradient whether it will have derivatives to pull back
 */
public record Needs(boolean levels, List<StateFormula> formulas, boolean gradient) {
  /** Nothing further. */
  public static final Needs BASIC = new Needs(false, List.of(), false);

  /** Returns whether a model must keep each state's levels for its own further work. */
  public boolean revisitsStates() {
    return gradient || !formulas.isEmpty();
  }
}
