package org.evolv.internal.kernel;

/**
 * The workspace of the search's quadrature: up to 16 Gaussian mixtures in floats, a mixture a lane.
 * A mode's entry for a mixture is at {@code mode * COUNT + mixture}, and likewise a panel's.
 */
final class Mixtures {
  /** Mixtures a batch: the floats in the widest vector. */
  static final int COUNT = 16;

  static final float PANEL = (float) PanelRule.COARSE.panel;
  static final float REACH = (float) PanelRule.COARSE.reach;

  /** Beyond every mode. */
  static final float FAR = 1e30f;

  /** Each mode ends at most one panel before it and 2 REACH / PANEL + 1 within it. */
  static final int MAX_PANELS = Channel.MODES * 4 + 1;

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
  final float[] density = new float[PanelRule.ORDER];

  final float[] ownEntropy = new float[PanelRule.ORDER];
}
