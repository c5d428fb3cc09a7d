package org.evolv.internal.quadrature;

import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Lanes;

/**
 * The workspace of {@link QuadratureBatch}: up to 16 Gaussian mixtures in floats, a mixture a lane.
 * A mode's entry for a mixture is at {@code mode * COUNT + mixture}, and likewise a panel's.
 */
final class FloatWorkspace {
  /** Mixtures a batch: the floats in the widest vector. */
  static final int COUNT = 2 * Lanes.WIDTH;

  static final float PANEL = (float) PanelRule.COARSE.panel;
  static final float REACH = (float) PanelRule.COARSE.reach;

  /** Beyond every mode. */
  static final float FAR = 1e30f;

  /** The most modes of a mixture: the bits in a lane of {@link #active}. */
  static final int MAX_MODES = Integer.SIZE;

  /** Each mode ends at most one panel before it and 2 REACH / PANEL + 1 within it. */
  private static final int PANELS_A_MODE = 4;

  static final float Z_SCALE = (float) Quadrature.Z_SCALE;
  static final float SQRT_2PI = (float) Quadrature.SQRT_2PI;

  /** The coarse rule; its weights undo the lift of the densities. */
  static final float[] NODES = new float[PanelRule.ORDER];

  static final float[] WEIGHTS = new float[PanelRule.ORDER];

  static {
    for (int i = 0; i < PanelRule.ORDER; i++) {
      NODES[i] = (float) PanelRule.COARSE.nodes[i];
      WEIGHTS[i] = (float) Math.scalb(PanelRule.COARSE.weights[i], -Elementary.LIFT);
    }
  }

  /** What the owner fills in: each mixture's number of modes, and their shapes. */
  final int[] modes = new int[COUNT];

  final float[] mean;
  final float[] variance;

  /** One over the mode's weight. */
  final float[] rarity;

  /** The mixtures in use, and the most modes among them. */
  int size;

  int maxModes;

  /** A mode's density is 2^−q, with q = (scale · x + shift)² + depth. */
  final float[] scale;

  final float[] shift;
  final float[] depth;

  /** Where a mode begins and ends, and the widest panel that it allows. */
  final float[] from;

  final float[] to;
  final float[] span;

  /** A panel's left edge, which is the right edge of the one before; FAR follows the last. */
  final float[] edge;

  /** Bit k is set if mode k reaches the panel. */
  final int[] active;

  /** The scalar kernel's sums over a panel's modes. */
  final float[] density = new float[PanelRule.ORDER];

  final float[] ownEntropy = new float[PanelRule.ORDER];

  FloatWorkspace(int mostModes) {
    mean = new float[mostModes * COUNT];
    variance = new float[mostModes * COUNT];
    rarity = new float[mostModes * COUNT];
    scale = new float[mostModes * COUNT];
    shift = new float[mostModes * COUNT];
    depth = new float[mostModes * COUNT];
    from = new float[mostModes * COUNT];
    to = new float[mostModes * COUNT];
    span = new float[mostModes * COUNT];
    int panels = mostModes * PANELS_A_MODE + 1;
    edge = new float[(panels + 2) * COUNT];
    active = new int[(panels + 1) * COUNT];
  }
}
