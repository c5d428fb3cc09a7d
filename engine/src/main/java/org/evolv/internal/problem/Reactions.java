package org.evolv.internal.problem;

import java.util.List;
import org.evolv.model.Mode;

/**
 * The reactions at one point under one input: each gene is made at a rate that depends on the
 * copies of others, and each copy decays. Genes are counted from 0, and the last is the reporter.
 */
public interface Reactions {
  /** Returns each gene's decay rate a second. */
  double[] decay();

  /** Returns whether the reporter regulates a gene. If not, its copies are left out below. */
  default boolean reporterRegulates() {
    return false;
  }

  /** Sets the rate at which each gene is made, from the copies. */
  void produce(double[] copies, double[] production);

  /** As {@link #produce}, when only one gene's copies have changed since. */
  void regulate(int gene, double[] copies, double[] production);

  /** Returns a state's levels in this order of the genes. */
  default double[] levels(Mode mode) {
    return mode.levels().stream().mapToDouble(Double::doubleValue).toArray();
  }

  /**
   * Returns levels for a cell to start from. Cells start as far apart as they could stay, the even
   * ones away from the odd ones.
   *
   * @param modes the input's stable states
   */
  double[] start(List<Mode> modes, int cell);

  /**
   * Returns the level from which a gene starts on its high side. Noise can hold a cell where the
   * rate equations have no state, so that is its highest steady level, unless this lies so far
   * above every stable state that no budget would bring a cell down from it.
   */
  static double highStart(double ceiling, List<Mode> modes, int gene) {
    double highest = modes.stream().mapToDouble(mode -> mode.levels().get(gene)).max().orElse(0);
    return Math.min(ceiling + 3 * Math.sqrt(ceiling), Math.max(1000, 10 * highest));
  }
}
