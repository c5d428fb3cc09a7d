package org.evolv.internal.problem;

import java.util.List;

/**
 * The reactions at one point under one input: each gene is made at a rate that depends on the
 * others' copies, and each copy decays. Genes are counted from 0. The last is the reporter, which
 * regulates nothing.
 */
public interface Reactions {
  /** Returns each gene's decay rate a second. */
  double[] decay();

  /** Sets the rate at which each gene is made, from the copies of all but the reporter. */
  void produce(double[] copies, double[] production);

  /** As {@link #produce}, when only one gene's copies have changed since. */
  void regulate(int gene, double[] copies, double[] production);

  /**
   * Returns levels for a cell to start from. If cells from the low and the high start come to
   * agree, cells from any start would.
   *
   * @param modes the input's stable states
   */
  double[] start(List<Evaluation.Mode> modes, boolean high);
}
