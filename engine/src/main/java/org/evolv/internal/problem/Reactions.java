package org.evolv.internal.problem;

import java.util.List;
import org.evolv.internal.tape.Tape;
import org.evolv.model.Mode;

/**
 * A problem's reactions: each copy of a gene's protein decays at the rate R, and copies are made at
 * R times a level that depends on the copies of others. Genes are in the order of {@link
 * Mode#levels}.
 */
public interface Reactions {
  /**
   * The reactions on a tape.
   *
   * @param constants the inputs that take {@link #constants}
   * @param decay each gene's R
   * @param levels each gene's level
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Rates(int[] constants, int[] decay, int[] levels) {}

  int genes();

  /** Returns the reporter's place among them. */
  int reporter();

  /** Returns whether any level depends on the reporter's copies. */
  boolean reporterRegulates();

  /** Records the rates at these copies, which may be zero. */
  Rates record(Tape tape, int[] copies);

  /** Returns the numbers that the rates depend on at a point under an input. */
  double[] constants(double[] theta, int input);

  /** Returns each gene's R at a point, per second. */
  double[] decay(double[] theta);

  /**
   * Returns levels for a cell to start from. Cells start as far apart as they could stay, the even
   * ones away from the odd ones.
   *
   * @param modes the input's stable states
   */
  double[] start(double[] theta, int input, List<Mode> modes, int cell);
}
