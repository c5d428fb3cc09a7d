package org.evolv.internal.kernel;

/**
 * The workspace of the search's quadrature: up to 16 Gaussian mixtures in floats, a mixture a lane.
 * A mode's entry for a mixture is at {@code mode * COUNT + mixture}, and likewise a panel's.
 */
final class Mixtures {
  /** Mixtures a batch: the floats in the widest vector. */
  static final int COUNT = 16;

  /** A panel's width in standard deviations of the narrowest mode that reaches it. */
  static final float PANEL = Float.parseFloat(System.getProperty("panel", "6.5"));

  /** How many standard deviations a mode reaches. */
  static final float REACH = Float.parseFloat(System.getProperty("reach", "5.0"));

  /** Beyond every mode. */
  static final float FAR = 1e30f;

  /** Each mode ends at most one panel before it and 2 REACH / PANEL + 1 within it. */
  static final int MAX_PANELS = Channel.MODES * 4 + 1;

  /** √(log2(e) / 2): a Gaussian is 2^−z² in units of σ / Z_SCALE. */
  static final float Z_SCALE = (float) Math.sqrt(Elementary.LOG2_E / 2);

  static final float SQRT_2PI = (float) Math.sqrt(2 * Math.PI);

  /**
   * Gauss–Legendre nodes crowd the ends of a panel, which wastes them on an integrand that is equally
   * hard everywhere. The map t ↦ asin(αt) / asin(α) of Kosloff and Tal-Ezer spreads them.
   */
  private static final double ALPHA = Double.parseDouble(System.getProperty("alpha", "0.85"));

  /** The rule on [0, 1]; the weights undo the lift of the densities. */
  static final float[] NODES = new float[Quadrature.ORDER];

  static final float[] WEIGHTS = new float[Quadrature.ORDER];

  static {
    double[] weights = new double[Quadrature.ORDER];
    double total = 0;
    for (int i = 0; i < Quadrature.ORDER; i++) {
      double t = ALPHA * Quadrature.NODES[i];
      NODES[i] = (float) (0.5 + 0.5 * StrictMath.asin(t) / StrictMath.asin(ALPHA));
      weights[i] = Quadrature.WEIGHTS[i] / Math.sqrt(1 - t * t);
      total += weights[i];
    }
    for (int i = 0; i < Quadrature.ORDER; i++) {
      WEIGHTS[i] = (float) Math.scalb(weights[i] / total, -Elementary.LIFT);
    }
  }

  /** What the owner fills in: each mixture's number of modes, and their shapes. */
  final int[] modes = new int[COUNT];

  final float[] mean = new float[Channel.MODES * COUNT];
  final float[] variance = new float[Channel.MODES * COUNT];

  /** One over the mode's weight. */
  final float[] rarity = new float[Channel.MODES * COUNT];

  /** The mixtures in use, and the most modes among them. */
  int size;

  int maxModes;

  /** A mode's density is 2^−q, with q = (scale · x + shift)² + depth. */
  final float[] scale = new float[Channel.MODES * COUNT];

  final float[] shift = new float[Channel.MODES * COUNT];
  final float[] depth = new float[Channel.MODES * COUNT];

  /** Where a mode begins and ends, and the widest panel that it allows. */
  final float[] from = new float[Channel.MODES * COUNT];

  final float[] to = new float[Channel.MODES * COUNT];
  final float[] span = new float[Channel.MODES * COUNT];

  /** A panel's left edge, which is the right edge of the one before; FAR follows the last. */
  final float[] edge = new float[(MAX_PANELS + 2) * COUNT];

  /** Bit k is set if mode k reaches the panel. */
  final int[] active = new int[(MAX_PANELS + 1) * COUNT];

  /** The scalar kernel's sums over a panel's modes. */
  final float[] density = new float[Quadrature.ORDER];

  final float[] ownEntropy = new float[Quadrature.ORDER];
}
