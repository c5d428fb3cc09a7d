package org.evolv.internal.quadrature.batch;

import java.util.Arrays;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.PanelRule;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Lanes;

/**
 * The workspace of {@link QuadratureBatch}: up to 16 Gaussian mixtures in floats, a mixture a lane.
 * A mode's entry for a mixture is at {@code mode * COUNT + mixture}, and likewise a panel's.
 */
final class FloatWorkspace {
  /** Mixtures a batch: the floats in the widest vector. */
  static final int COUNT = 2 * Lanes.WIDTH;

  /** A bit for each of them. */
  static final int ALL = (1 << COUNT) - 1;

  /** A float places a mode 64 σ from zero to within 4e-6 σ; at 128 σ the error passes 1e-5 bits. */
  static final double MAX_SQUARED_OFFSET = 64 * 64;

  /** Between these variances no lifted density overflows or becomes subnormal. */
  static final double MIN_VARIANCE = 1e-24;

  static final double MAX_VARIANCE = 1e16;

  /** Beyond every mode. A mode that a mixture lacks has its mean at −FAR. */
  static final float FAR = 1e30f;

  /**
   * A panel is this much short of its limit, so that rounding never takes it into a mode that is
   * too narrow for it. An edge's rounding is at most 1.3e-6 of a coarse span, and 2.6e-6 of a fine
   * one.
   */
  static final float SHORT = 1 - 0x1p-18f;

  /**
   * On the fine rule, a mode allows a panel beyond its mean to be this many times as wide as the
   * gap between them, since a tail needs few digits. That saves a ninth of the panels. At 1.4, or
   * with the same before the mean, the error passes 2e-9 bits.
   */
  static final float TAIL = 1.2f;

  /** The most modes of a mixture: the bits in a lane of {@link #begun}. */
  static final int MAX_MODES = Integer.SIZE;

  static final float Z_SCALE = (float) Quadrature.Z_SCALE;
  static final float Z_VARIANCE = (float) Quadrature.Z_VARIANCE;
  static final float SQRT_2PI = (float) Quadrature.SQRT_2PI;

  /** The coarse rule; its weights undo the lift of the densities. */
  static final float[] NODES = new float[PanelRule.ORDER];

  static final float[] WEIGHTS = new float[PanelRule.ORDER];

  /** The moments keep the lift to the end, since a wide mode on a narrow panel would underflow. */
  static final float[] LIFTED_WEIGHTS = new float[PanelRule.ORDER];

  private static final double LOWER = StrictMath.pow(2, -Elementary.LIFT);

  static {
    for (int i = 0; i < PanelRule.ORDER; i++) {
      NODES[i] = (float) PanelRule.COARSE.nodes[i];
      WEIGHTS[i] = (float) (PanelRule.COARSE.weights[i] * LOWER);
      LIFTED_WEIGHTS[i] = (float) PanelRule.COARSE.weights[i];
    }
  }

  /** The rule that the panels are laid out for. Floats integrate only the coarse one. */
  final boolean fine;

  final float panelWidth;

  final float reach;

  /** What the owner fills in: each mixture's number of modes, and their shapes. */
  final int[] modes = new int[COUNT];

  final float[] mean;
  final float[] variance;

  /** One over the mode's weight. */
  final float[] rarity;

  /** The mixtures in use, and the most modes among them. */
  int size;

  int maxModes;

  /**
   * A mode's density is 2^−q, with q = (scale · x + shift)² + depth. The lengths are a power of
   * two, since an index masked by that needs no check of its range, which splits the hottest loop.
   */
  final float[] scale;

  final float[] shift;
  final float[] depth;

  /** Where a mode begins and ends, and the widest panel that it allows. */
  final float[] from;

  final float[] to;
  final float[] span;

  /** On the fine rule, what a mode allows at the present edge. On the coarse one, its span. */
  final float[] allowed;

  /** A panel's left edge, which is the right edge of the one before. */
  final float[] edge;

  /** Bit k is set if mode k begins before that edge, or ends after it. */
  final int[] begun;

  final int[] unfinished;

  /**
   * Once both its edges are marked, a panel has a bit for each mode that reaches it, and a width.
   */
  final int[] active;

  final float[] width;

  /**
   * The filed panels, in a bin for each number of modes that reach them. A bin fills downward from
   * the start of the next, and has come to its {@code latest}.
   */
  private final int[] bins;

  private final int[] latest;

  /** All bits for a mixture that is integrated in floats. The others' panels count as empty. */
  final int[] inFloats = new int[COUNT];

  /** The panels on which modes overlap, and how many they are. */
  final int[] listed;

  int panels;

  /** At each node of each listed panel, the sums of p and of p q over its modes. */
  final float[] density;

  final float[] ownEntropy;

  /** Each mixture's integral, as a partial sum for each node; then a vector's padding. */
  final float[] sums = new float[(COUNT + 1) * PanelRule.ORDER];

  /** The same with the nodes' sums folded to the first four. */
  final float[] folded = new float[sums.length];

  /** Whether moments are wanted. Then each density gives way to its log2, once it is integrated. */
  boolean keepsLogs;

  /** The partial sums of each slot's odd and then even moment, from when they are first wanted. */
  float[] moments = {};

  FloatWorkspace(PanelRule rule, int mostModes) {
    fine = rule == PanelRule.FINE;
    panelWidth = (float) rule.panel;
    reach = (float) rule.reach;
    mean = new float[mostModes * COUNT];
    Arrays.fill(mean, -FAR);
    variance = new float[mostModes * COUNT];
    rarity = new float[mostModes * COUNT];
    int maskable = Integer.highestOneBit(2 * mostModes - 1) * COUNT;
    scale = new float[maskable];
    shift = new float[maskable];
    depth = new float[maskable];
    from = new float[mostModes * COUNT];
    to = new float[mostModes * COUNT];
    span = new float[mostModes * COUNT];
    allowed = fine ? new float[span.length] : span;
    // Each mode ends at most one panel before it and 2 reach / panel + 1 within it.
    int panelsPerMode = 2 + (int) Math.ceil(2 * rule.reach / rule.panel);
    int edges = (mostModes * panelsPerMode + 2) * COUNT;
    edge = new float[edges];
    begun = new int[edges];
    unfinished = new int[edges];
    active = new int[edges];
    width = new float[edges];

    latest = new int[mostModes + 1];
    bins = new int[latest.length * edges];
    Arrays.setAll(latest, reaching -> (reaching + 1) * edges);

    listed = new int[edges];
    density = new float[fine ? 0 : edges * PanelRule.ORDER];
    ownEntropy = new float[density.length];
  }

  /** Returns whether floats can hold a mode. */
  static boolean fits(double mean, double variance) {
    return mean * mean + MAX_SQUARED_OFFSET * MIN_VARIANCE < MAX_SQUARED_OFFSET * variance
        && variance < MAX_VARIANCE;
  }

  void put(int mixture, int mode, double modeMean, double modeVariance, float modeRarity) {
    int at = mode * COUNT + mixture;
    mean[at] = (float) modeMean;
    variance[at] = (float) modeVariance;
    rarity[at] = modeRarity;
  }

  void setModes(int mixture, int count) {
    modes[mixture] = count;
    maxModes = Math.max(maxModes, count);
  }

  /**
   * Puts in each input's first mode from a lane of a channel's arrays, and returns whether all fit.
   */
  boolean load(int mixture, Channel channel, int lane) {
    double[] means = channel.mean[0];
    double[] variances = channel.variance[0];
    boolean fitting = true;
    for (int input = 0, at = lane; input != channel.inputs; input++, at += channel.stride) {
      fitting &= fits(means[at], variances[at]);
      put(mixture, input, means[at], variances[at], channel.inputs);
    }
    return fitting;
  }

  /** The same for 16 neighbouring lanes, from a channel's own on. */
  boolean load(Channel leftmost) {
    boolean fitting = true;
    for (int mixture = 0; mixture != COUNT; mixture++) {
      fitting &= load(mixture, leftmost, leftmost.offset + mixture);
    }
    return fitting;
  }

  /** Removes every mixture. */
  void clear() {
    Arrays.fill(mean, 0, maxModes * COUNT, -FAR);

    size = maxModes = 0;
  }

  /** Files some neighbouring mixtures' panels, from those of the first up to another. */
  void file(int first, int last, int mixtures) {
    if (mixtures == COUNT) {
      file(first, last);
    }
    for (int row = first; mixtures != COUNT && row != last; row += COUNT) {
      file(row, row + mixtures);
    }
  }

  /** Takes note of some panels that are described. */
  void file(int from, int to) {
    for (int panel = from; panel != to; panel++) {
      bins[--latest[Integer.bitCount(active[panel])]] = panel;
    }
  }

  /**
   * Lists the filed panels that two or more modes reach, in order of that number. The processor
   * then foresees the end of each loop over modes, where a wrong guess costs more than the loop.
   */
  void list() {
    int count = 0;
    for (int reaching = 0; reaching <= maxModes; reaching++) {
      int end = (reaching + 1) * edge.length;
      int length = reaching < 2 ? 0 : end - latest[reaching];
      System.arraycopy(bins, latest[reaching], listed, count, length);
      count += length;
      latest[reaching] = end;
    }
    panels = count;
  }

  /**
   * Returns the slot of a mixture's first mode, which its others follow. In the order of entries, a
   * mixture's moments would lie 4 KiB apart, and the processor would take them for one another.
   */
  int slot(int mixture) {
    return mixture * maxModes;
  }

  void clearMoments() {
    if (moments.length == 0) {
      moments = new float[mean.length * 2 * PanelRule.ORDER];
    }
    Arrays.fill(moments, 0, slot(size) * 2 * PanelRule.ORDER, 0);
  }

  /** Returns a mixture's integral. */
  float total(int mixture) {
    return four(folded, mixture * PanelRule.ORDER);
  }

  double odd(int slot) {
    return LOWER * sum(moments, 2 * slot * PanelRule.ORDER);
  }

  double even(int slot) {
    return LOWER * sum(moments, (2 * slot + 1) * PanelRule.ORDER);
  }

  private static float sum(float[] parts, int at) {
    return four(parts, at) + four(parts, at + 4) + four(parts, at + 8) + four(parts, at + 12);
  }

  private static float four(float[] parts, int at) {
    return (parts[at] + parts[at + 1]) + (parts[at + 2] + parts[at + 3]);
  }
}
