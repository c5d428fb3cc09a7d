package org.evolv.internal.problem;

import java.util.List;

/** What a problem does at one point. */
public interface Evaluation {
  /**
   * A stable steady state, which is one Gaussian mode of the reporter's distribution.
   *
   * @param levels every gene's level in molecules, in the order of {@link Reactions}
   * @param variance the reporter's variance
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Mode(double[] levels, double variance) {
    /** Returns the reporter's level. */
    public double mean() {
      return levels[levels.length - 1];
    }
  }

  /** Returns the mutual information in bits. */
  double information();

  /** Returns the information less its price. */
  double objective();

  /** Returns the lowest level of any gene in any mode. */
  double minCount();

  /** Returns each input's rank by the problem's own rule, 1 for the lowest reporter. */
  int[] function();

  /** Returns an input's modes, which have equal weights. */
  List<Mode> modes(int input);
}
