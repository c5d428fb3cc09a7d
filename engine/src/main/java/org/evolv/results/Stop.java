package org.evolv.results;

/** Why a start ended. */
public enum Stop {
  /** It met the tolerances. */
  CONVERGED,
  /** It spent its evaluations. */
  BUDGET,
  /**
   * The way up leads across a fold, where an input gains or loses a state and the objective drops.
   */
  FOLD,
  /** No step along the gradient raises the objective, or the start itself has no results. */
  STALLED
}
