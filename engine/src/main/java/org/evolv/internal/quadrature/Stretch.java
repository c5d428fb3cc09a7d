package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * A run of panels in doubles. Their nodes lie in one array, so that a mode is one plain loop from
 * the panel on which it opened to the one on which it closed.
 */
final class Stretch {
  static final int LOG2_ORDER = Integer.numberOfTrailingZeros(PanelRule.ORDER);

  private static final int MAX_PANELS = 24;
  private static final int MAX_NODES = MAX_PANELS * PanelRule.ORDER;

  /** A node this many panel widths from the origin is still placed to 1e-12 σ. */
  private static final double MAX_WIDTHS = 1024;

  final PanelRule rule;
  private final DoublePanels panels;

  /** What the owner fills in: each mode's mean, its variance, and one over its weight. */
  final double[] mean;

  final double[] variance;
  final double[] rarity;

  /** A mode's density is 2^−q, with q = (scale · (x − mean))² + depth. */
  final double[] deviation;

  final double[] scale;
  final double[] depth;

  /** The modes that have closed, each with the fields below. They end at {@link #closed}. */
  final int[] runs;

  int closed;

  /**
   * A run's mode, its first node and that after its last, and where its node 0 is in {@link #own}.
   */
  static final int MODE = 0;

  static final int FIRST = 1;
  static final int END = 2;
  static final int OWN = 3;
  static final int RUN = 4;

  /** The modes that reach the present panel, and how many they are. */
  final int[] open;

  int openModes;

  /** Each open mode's first node. */
  private final int[] firstNode;

  /** Nodes are counted from here, since a mode may lie 1e10 standard deviations from zero. */
  double origin;

  int nodes;

  /** Each panel's left edge, and its width. */
  final double[] left = new double[MAX_PANELS];

  final double[] width = new double[MAX_PANELS];

  /** Each node's position, and its sums of p and of p q over the modes. */
  final double[] position = new double[MAX_NODES];

  final double[] density = new double[MAX_NODES];
  final double[] ownEntropy = new double[MAX_NODES];

  /** The integral so far, a partial sum for each node of a panel, yet to get the rule's weight. */
  final double[] sums = new double[PanelRule.ORDER];

  /**
   * For the derivatives: each node's log2 of its density, and each run's own densities. Storing
   * them costs an evaluation 4%, so that is done only for moments.
   */
  final double[] logs = new double[MAX_NODES];

  double[] own = {};
  private int ownUsed;

  /** Null unless derivatives are wanted. */
  @Nullable Moments moments;

  Stretch(Kernel kernel, PanelRule rule, int mostModes) {
    this.rule = rule;
    panels = DoublePanels.of(kernel);
    mean = new double[Lanes.padded(mostModes)];
    variance = new double[mean.length];
    rarity = new double[mean.length];
    deviation = new double[mean.length];
    scale = new double[mean.length];
    depth = new double[mean.length];
    runs = new int[RUN * mostModes];
    open = new int[mostModes];
    firstNode = new int[mostModes];
  }

  /** Derives the shapes of the first so many modes. */
  void shape(int modes) {
    panels.shape(this, modes);
  }

  /** Lets a mode reach the panels that are added from now on. */
  void open(int mode) {
    open[openModes++] = mode;
    firstNode[mode] = nodes;
  }

  /** Ends the mode at a place in {@link #open}, which the last one then takes. */
  void close(int place) {
    addMode(open[place]);
    open[place] = open[--openModes];
  }

  private void addMode(int mode) {
    if (firstNode[mode] < nodes) {
      runs[closed + MODE] = mode;
      runs[closed + FIRST] = firstNode[mode];
      runs[closed + END] = nodes;
      runs[closed + OWN] = ownUsed - firstNode[mode];
      ownUsed += nodes - firstNode[mode];
      closed += RUN;
    }
  }

  /** Integrates the panels so far and begins anew, if this one cannot follow them. */
  void makeRoom(double from, double to) {
    if (nodes == MAX_NODES || from - origin > MAX_WIDTHS * (to - from)) {
      integrate();
    }
    origin = nodes == 0 ? from : origin;
  }

  void addPanel(double from, double to) {
    left[nodes >>> LOG2_ORDER] = from - origin;
    width[nodes >>> LOG2_ORDER] = to - from;
    nodes += PanelRule.ORDER;
  }

  private void integrate() {
    for (int j = 0; j < openModes; j++) {
      addMode(open[j]);
      firstNode[open[j]] = 0;
    }
    if (nodes > 0) {
      if (moments != null && own.length < ownUsed) {
        own = new double[2 * ownUsed];
      }
      panels.placeNodes(this);
      panels.addModes(this);
      panels.addIntegrands(this);
      if (moments != null) {
        moments.integrate(panels);
      }
    }
    nodes = closed = ownUsed = 0;
  }

  /** Returns the integral over all panels since the last call, and closes every mode. */
  double finish() {
    integrate();
    openModes = 0;
    double integral = rule.weigh(sums);
    Arrays.fill(sums, 0);
    return integral;
  }
}
