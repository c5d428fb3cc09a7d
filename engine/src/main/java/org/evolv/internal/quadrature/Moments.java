package org.evolv.internal.quadrature;

import java.util.Arrays;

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

  /**
   * The modes of the panels so far: each one's number, first and last node, and place in the
   * stretch.
   */
  private final int[] kept;

  private int count;
  private int used;

  Moments(Stretch stretch, int mostModes) {
    this.stretch = stretch;
    first = new double[mostModes];
    second = new double[mostModes];
    kept = new int[4 * mostModes];
  }

  /**
   * Makes room for a mode's densities, from this node to the stretch's last. The room grows to the
   * largest call.
   */
  void keep(int mode, int firstNode) {
    stretch.ownAt = used - firstNode;
    used += stretch.nodes - firstNode;
    if (used > stretch.own.length) {
      stretch.own = Arrays.copyOf(stretch.own, 2 * used);
    }
    kept[count++] = mode;
    kept[count++] = firstNode;
    kept[count++] = stretch.nodes;
    kept[count++] = stretch.ownAt;
  }

  void integrate(DoublePanels panels) {
    for (int at = 0; at != count; at += 4) {
      stretch.ownAt = kept[at + 3];
      panels.sumMoments(stretch, this, kept[at], kept[at + 1], kept[at + 2]);
      first[kept[at]] += stretch.rule.weigh(odd) / Quadrature.Z_SCALE;
      second[kept[at]] += stretch.rule.weigh(even) / (2 * Quadrature.Z_VARIANCE);
    }
    count = used = 0;
  }
}
