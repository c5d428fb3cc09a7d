package org.evolv.internal.quadrature.batch;

import static org.evolv.internal.quadrature.batch.FloatWorkspace.COUNT;

import java.util.Arrays;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * Integrates some mixtures in doubles, on panels that a {@link FloatWorkspace} has laid out. The
 * fine rule also gives the moments of each mode, from which its derivatives follow. Rounding an
 * edge costs no accuracy, since the panels on both sides of it share it.
 *
 * <p>Nodes at the same distance from a panel's middle have the same weight, and share a partial
 * sum.
 */
final class DoubleWorkspace {
  static final int HALF = PanelRule.ORDER / 2;

  /** Panels a pass: enough to overlap their work, while their densities stay in the first cache. */
  private static final int BLOCK = 16;

  /** Where the parts of {@link #shapes} begin, after the depths. */
  static final int SCALE = COUNT * FloatWorkspace.MAX_MODES;

  static final int SHIFT = 2 * SCALE;

  /**
   * What {@link #block} holds of a panel: its modes, its mixture's first slot, and its sums' place.
   */
  static final int ACTIVE = 0;

  static final int FIRST_SLOT = 1;
  static final int SUMS = 2;
  static final int FIELDS = 4;

  /** The right half of the rule, counted from a panel's middle. */
  final double[] offsets;

  final double[] weights;
  final boolean withMoments;

  private final FloatWorkspace layout;
  private final SmoothPanels panels;

  /**
   * By slot: a mode's density is 2^−q, with q = (scale · x + shift)² + depth. One array leaves the
   * inner loops enough registers.
   */
  final double[] shapes = new double[3 * SCALE];

  /** Each loaded mixture's first slot, which its other modes follow, and the slots in use. */
  final int[] firstSlot = new int[COUNT];

  private int slots;

  /** The panels in hand, with the middle and then the width of each. */
  final int[] block = new int[BLOCK * FIELDS];

  final double[] extents = new double[2 * BLOCK];

  /** At each of their nodes: the density, and then its log2; and each mode's own density. */
  final double[] density = new double[BLOCK * PanelRule.ORDER];

  final double[] own;

  /** The partial sums of each mixture's integral, and of each slot's odd and then even moment. */
  final double[] sums = new double[COUNT * HALF];

  final double[] moments;

  DoubleWorkspace(Kernel kernel, PanelRule rule, FloatWorkspace layout) {
    offsets = Arrays.stream(rule.nodes, HALF, PanelRule.ORDER).map(node -> node - 0.5).toArray();
    weights = Arrays.copyOfRange(rule.weights, HALF, PanelRule.ORDER);
    withMoments = rule == PanelRule.FINE;
    this.layout = layout;
    panels = SmoothPanels.of(kernel);
    own = new double[density.length * layout.mean.length / COUNT];
    moments = new double[withMoments ? layout.mean.length * PanelRule.ORDER : 0];
  }

  /** Takes the modes of some inputs of a channel, in the order that the layout has them. */
  void load(int mixture, Channel channel, int inputs) {
    int entry = mixture;
    int slot = slots;
    firstSlot[mixture] = slot;
    for (int mode = 0; (channel.present[mode] & inputs) != 0; mode++) {
      double[] mean = channel.mean[mode];
      double[] variance = channel.variance[mode];
      for (int rest = channel.present[mode] & inputs; rest != 0; rest &= rest - 1) {
        int at = channel.at(Integer.numberOfTrailingZeros(rest));
        double deviation = Math.sqrt(variance[at]);
        double scale = Quadrature.Z_SCALE / deviation;
        shapes[SCALE + slot] = scale;
        shapes[SHIFT + slot] = -mean[at] * scale;
        shapes[slot++] = deviation * layout.rarity[entry] * Quadrature.SQRT_2PI;
        entry += COUNT;
      }
    }
    slots = slot;
  }

  /** Integrates the mixtures in a bit mask, once after they are loaded. */
  void integrate(int mixtures) {

    panels.takeLogs(shapes, Lanes.padded(slots));
    Arrays.fill(sums, 0);
    Arrays.fill(moments, 0, withMoments ? slots * PanelRule.ORDER : 0, 0);
    slots = 0;
    int count = 0;
    for (int rest = mixtures; rest != 0; rest &= rest - 1) {
      int mixture = Integer.numberOfTrailingZeros(rest);
      for (int panel = mixture; Integer.bitCount(layout.unfinished[panel]) > 1; panel += COUNT) {
        if (count == BLOCK) {
          integrateBlock(count);
          count = 0;
        }
        count += take(panel, count) ? 1 : 0;
      }
    }
    integrateBlock(count);
  }

  private void integrateBlock(int count) {
    panels.sumDensities(this, count);
    panels.takeLogs(density, count * PanelRule.ORDER);
    panels.addIntegrals(this, count);
  }

  /**
   * Puts a panel into the block, and returns whether modes overlap on it. Within the vector loops,
   * widening an edge would wait for the panel before to be finished.
   */
  private boolean take(int panel, int n) {
    int active = layout.begun[panel + COUNT] & layout.unfinished[panel];
    block[n * FIELDS + ACTIVE] = active;
    block[n * FIELDS + FIRST_SLOT] = firstSlot[panel & (COUNT - 1)];
    block[n * FIELDS + SUMS] = (panel & (COUNT - 1)) * HALF;
    double left = layout.edge[panel];
    double right = layout.edge[panel + COUNT];
    extents[2 * n] = (left + right) / 2;
    extents[2 * n + 1] = right - left;
    return (active & (active - 1)) != 0;
  }

  /** Returns a mixture's integral. */
  double total(int mixture) {
    return sum(sums, mixture * HALF);
  }

  double odd(int slot) {
    return sum(moments, slot * PanelRule.ORDER);
  }

  double even(int slot) {
    return sum(moments, slot * PanelRule.ORDER + HALF);
  }

  private static double sum(double[] parts, int at) {
    return ((parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]))
        + ((parts[at + 4] + parts[at + 5]) + (parts[at + 6] + parts[at + 7]));
  }
}
