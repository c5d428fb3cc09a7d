package org.evolv.internal.lyapunov;

import org.evolv.internal.simd.Lanes;

/** The operating points of a {@link Cascade}, one a lane. */
public final class CascadeLanes {
  /** How many lanes there are: one widest vector. */
  public static final int LANES = Lanes.WIDTH;

  /** Each stage's level X. */
  public final double[] a = new double[LANES];

  public final double[] b = new double[LANES];
  public final double[] c = new double[LANES];
  public final double[] g = new double[LANES];

  /** Each stage's gain m: the slope of its level against its driver's. */
  public final double[] slopeA = new double[LANES];

  public final double[] slopeB = new double[LANES];
  public final double[] slopeC = new double[LANES];
  public final double[] slopeG = new double[LANES];

  /** The last stage's variance, which a {@link CascadeSolver} writes. */
  public final double[] variance = new double[LANES];

  /** The same arrays by stage. */
  public final double[][] levels = {a, b, c, g};

  public final double[][] slopes = {slopeA, slopeB, slopeC, slopeG};

  /** Returns L, the product of the gains around the loop. */
  public double gain(int loopLength, int lane) {
    return slopeA[lane] * (loopLength > 1 ? slopeB[lane] : 1) * (loopLength > 2 ? slopeC[lane] : 1);
  }
}
