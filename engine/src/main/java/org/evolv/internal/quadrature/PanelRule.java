package org.evolv.internal.quadrature;

/**
 * A 16-point quadrature rule on [0, 1], with the sizes of the panels that it is used on.
 *
 * <p>Gauss–Legendre nodes crowd the ends of a panel, which wastes them on an integrand that is
 * equally hard everywhere. The map t ↦ asin(αt) / asin(α) of Kosloff and Tal-Ezer spreads them.
 */
public final class PanelRule {
  /** Nodes a panel. */
  public static final int ORDER = 16;

  /** The positive half of the Gauss–Legendre rule on [−1, 1]. */
  private static final double[] LEGENDRE_NODES = {
    0.09501250983763744,
    0.2816035507792589,
    0.45801677765722737,
    0.6178762444026438,
    0.755404408355003,
    0.8656312023878318,
    0.9445750230732326,
    0.9894009349916499
  };

  private static final double[] LEGENDRE_WEIGHTS = {
    0.18945061045506864,
    0.18260341504492364,
    0.16915651939500265,
    0.1495959888165767,
    0.12462897125553407,
    0.0951585116824926,
    0.062253523938647456,
    0.027152459411754176
  };

  /** Good to 2e-9 bits. Beyond its reach lies 2e-11 of a mode's mass. */
  public static final PanelRule FINE = new PanelRule(3.3, 6.7, 0.8);

  /**
   * The widest panels that stay within 1e-5 bits on millions of the mixtures that a search meets.
   */
  public static final PanelRule COARSE = new PanelRule(6.2, 5.2, 0.9);

  /** A panel's width in standard deviations of the narrowest mode that reaches it. */
  public final double panel;

  /** How many standard deviations a mode reaches. */
  public final double reach;

  public final double[] nodes = new double[ORDER];
  public final double[] weights = new double[ORDER];

  private PanelRule(double panel, double reach, double alpha) {
    this.panel = panel;
    this.reach = reach;
    double total = 0;
    for (int i = 0; i < ORDER / 2; i++) {
      double t = alpha * LEGENDRE_NODES[i];
      double offset = 0.5 * StrictMath.asin(t) / StrictMath.asin(alpha);
      nodes[ORDER / 2 + i] = 0.5 + offset;
      nodes[ORDER / 2 - 1 - i] = 0.5 - offset;
      weights[ORDER / 2 + i] =
          weights[ORDER / 2 - 1 - i] = LEGENDRE_WEIGHTS[i] / Math.sqrt(1 - t * t);
      total += 2 * weights[ORDER / 2 + i];
    }
    for (int i = 0; i < ORDER; i++) {
      weights[i] /= total;
    }
  }

  /** Returns the weighted sum of a value for each node. */
  double weigh(double[] values) {
    double even = 0;
    double odd = 0;
    for (int i = 0; i < ORDER; i += 2) {
      even += values[i] * weights[i];
      odd += values[i + 1] * weights[i + 1];
    }
    return even + odd;
  }
}
