package org.evolv.internal.quadrature;

/**
 * The equivocation's derivatives by each mode, on the nodes of the equivocation itself. With u = (x
 * − mean) / σ,
 *
 * <pre>∂H/∂mean = ∫ p_k log2(p / p_k) u / σ,   ∂H/∂ ln variance = ∫ p_k log2(p / p_k) (u² − 1) / 2
 * </pre>
 */
final class Moments {
  /**
   * By mode, the integrals of the first without 1 / σ, and of the second. The owner clears them.
   */
  final double[] first;

  final double[] second;

  /**
   * One mode's partial sums for each node of a panel, with z in place of u: of z, and of z² −
   * Z_SCALE².
   */
  final double[] odd = new double[PanelRule.ORDER];

  final double[] even = new double[PanelRule.ORDER];

  private final Stretch stretch;

  Moments(Stretch stretch, int mostModes) {
    this.stretch = stretch;
    first = new double[mostModes];
    second = new double[mostModes];
  }

  void integrate(DoublePanels panels) {
    for (int run = 0; run != stretch.closed; run += Stretch.RUN) {
      int mode = stretch.runs[run + Stretch.MODE];
      panels.sumMoments(stretch, this, run);
      first[mode] += stretch.rule.weigh(odd) / Quadrature.Z_SCALE;
      second[mode] += stretch.rule.weigh(even) / (2 * Quadrature.Z_VARIANCE);
    }
  }
}
