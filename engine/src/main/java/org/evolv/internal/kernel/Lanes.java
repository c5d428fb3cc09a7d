package org.evolv.internal.kernel;

/**
 * Every routine that has a vector form and a scalar twin. Both forms do the same IEEE operations in
 * the same order on each element and never reduce across lanes, so their results are identical at
 * any vector width, interpreted or compiled. The scalar twins carry the mathematics.
 */
public abstract class Lanes {
  /** Array lengths are multiples of this, the doubles in the widest vector used. */
  public static final int WIDTH = 8;

  Lanes() {}

  /** Rounds a length up to whole vectors. */
  public static int padded(int length) {
    return (length + WIDTH - 1) / WIDTH * WIDTH;
  }

  /**
   * Sets {@code out = base + t (to − from)}. The arrays have one padded length and may coincide.
   */
  public abstract void step(double[] out, double[] base, double t, double[] to, double[] from);

  /**
   * Sets {@code out = exp(in)} for arguments within ±700, and returns whether all lie within
   * ±limit.
   */
  public abstract boolean exp(double[] in, double[] out, double limit);

  /** Sets {@code out = log2(in)} for positive normal arguments. */
  abstract void log2(double[] in, double[] out);

  /**
   * Takes a Newton step toward each input's steady state; returns whether all eight have settled.
   */
  abstract boolean newton(Circuit circuit);

  /** Places each input's probe at the end of the range on which a second state could lie. */
  abstract void launchProbes(Circuit circuit);

  /** Advances the probes; returns whether each has settled on a second state or ruled one out. */
  abstract boolean probe(Circuit circuit);

  /** Sets a gene's level and slope from its regulator's level. */
  abstract void regulate(Hill gene, double[] regulator, double[] level, double[] slope);

  /** Sets the reporter's variance in closed form. */
  abstract void variance(Circuit circuit, Branch branch);

  /**
   * Adds the equivocation on one panel, which the modes in a bit mask reach, to a mixture's sums.
   */
  abstract void addPanel(Mixture mixture, double left, double width, int active);

  /** Lays out the panels of every mixture in a batch. */
  abstract void layOut(Mixtures mixtures);

  /** Integrates one mixture's equivocation over its panels, leaving a partial sum for each node. */
  abstract void integrate(Mixtures mixtures, int mixture, float[] sums);
}
