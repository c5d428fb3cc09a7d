package org.evolv.internal.quadrature;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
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

  /** What the owner fills in. A mode's density is 2^−q, with q = (scale · (x − mean))² + depth. */
  final double[] mean;

  final double[] scale;
  final double[] depth;

  /** The modes that reach the present panel, and how many they are. */
  final int[] open;

  int openModes;

  /** Each open mode's first node. */
  private final int[] firstNode;

  /** Nodes are counted from here, since a mode may lie 1e10 standard deviations from zero. */
  double origin;

  int nodes;

  /** Each panel's width. */
  final double[] width = new double[MAX_PANELS];

  /** Each node's position, and its sums of p and of p q over the modes. */
  final double[] position = new double[MAX_NODES];

  final double[] density = new double[MAX_NODES];
  final double[] ownEntropy = new double[MAX_NODES];

  /** The integral so far, a partial sum for each node of a panel, yet to get the rule's weight. */
  final double[] sums = new double[PanelRule.ORDER];

  /**
   * For the derivatives: each node's log2 of its density, and a mode's own density at {@code ownAt}
   * plus its node. Storing them costs an evaluation 4%, so the vector twin does so only for
   * moments.
   */
  final double[] logs = new double[MAX_NODES];

  double[] own = new double[MAX_NODES];
  int ownAt;

  /** Null unless derivatives are wanted. */
  @Nullable Moments moments;

  Stretch(Kernel kernel, PanelRule rule, int mostModes) {
    this.rule = rule;
    panels = DoublePanels.of(kernel);
    mean = new double[mostModes];
    scale = new double[mostModes];
    depth = new double[mostModes];
    open = new int[mostModes];
    firstNode = new int[mostModes];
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
      if (moments != null) {
        moments.keep(mode, firstNode[mode]);
      }
      panels.addMode(this, mode, firstNode[mode]);
    }
  }

  /** Integrates the panels so far and begins anew, if this one cannot follow them. */
  void makeRoom(double left, double right) {
    if (nodes == MAX_NODES || left - origin > MAX_WIDTHS * (right - left)) {
      integrate();
    }
    origin = nodes == 0 ? left : origin;
  }

  void addPanel(double left, double right) {
    width[nodes >>> LOG2_ORDER] = right - left;
    panels.placeNodes(this, left - origin, right - left);
    nodes += PanelRule.ORDER;
  }

  private void integrate() {
    for (int j = 0; j < openModes; j++) {
      addMode(open[j]);
      firstNode[open[j]] = 0;
    }
    if (nodes > 0) {
      panels.addIntegrands(this);
      if (moments != null) {
        moments.integrate(panels);
      }
    }
    nodes = 0;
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
