package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import java.util.Arrays;
import org.evolv.internal.chain.Workspace.Layout;
import org.evolv.internal.lyapunov.CascadeGradient;
import org.evolv.internal.problem.Model;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * Pulls derivatives by the reporter's distributions and the total level back to the parameters, by
 * the chain's closed forms, with a point in each lane. The general way back serves an objective
 * that needs more.
 *
 * <p>With r = 1 / (1 + k x²), a {@link Hill} function's slope m = swing k x r² has
 *
 * <pre>d ln m = (4r − 3) d ln x + (2r − 1) d ln k + d ln range</pre>
 */
@SuppressWarnings("deprecation")
final class ChainAdjoint {
  /** A root on a fold may have been rounded to the unstable side. */
  static final double LEAST_MARGIN = 1 - ChainNoise.MAX_GAIN;

  /** A gene's block of rows. In the present state: its level and its slope m. */
  static final int LEVEL = 0;

  static final int SLOPE = LEVEL + LANES;

  /** The derivatives of the level by ln k, and of ln |m| by ln k and by the regulator's level. */
  static final int LEVEL_BY_AFFINITY = SLOPE + LANES;

  static final int SLOPE_BY_AFFINITY = LEVEL_BY_AFFINITY + LANES;
  static final int SLOPE_BY_REGULATOR = SLOPE_BY_AFFINITY + LANES;

  /** The objective's derivatives by the level and by ln |m|. */
  static final int BY_LEVEL = SLOPE_BY_REGULATOR + LANES;

  static final int BY_SLOPE = BY_LEVEL + LANES;

  /**
   * Summed over the states: the derivatives by the floor, by the logarithm of a factor on both
   * floor and range, and by ln k without the inducer and then with it.
   */
  static final int BY_FLOOR = BY_SLOPE + LANES;

  static final int BY_SIZE = BY_FLOOR + LANES;
  static final int BY_PLAIN = BY_SIZE + LANES;
  private static final int BY_INDUCED = BY_PLAIN + LANES;

  /** The genes' blocks. */
  static final int A = 0;

  static final int B = BY_INDUCED + LANES;
  static final int C = 2 * B;
  static final int G = 3 * B;

  /** The present state's derivatives by the total level, and through G by the level of C. */
  static final int BY_TOTAL = STAGES * B;

  static final int FROM_REPORTER = BY_TOTAL + LANES;
  static final int GAIN = FROM_REPORTER + LANES;
  static final int ONES = GAIN + LANES;

  /** The arithmetic on one state, in at least the lanes of a bit mask. */
  interface Steps {
    /** Sets a gene's level and its derivatives from its regulator's level. */
    void regulate(int gene, int input, int lanes);

    /** Takes the derivatives by an input's states to G, and adds what they pass on to the rest. */
    void seed(int branch, int input, int lanes);

    /** Gives the noise's gradient the state of A, B and C. */
    void weigh(int lanes);

    /** Takes the derivatives by the levels up the chain, and from A once more around the loop. */
    void throughLoop(int lanes);

    /** Adds a gene's derivatives by its level and slope to those by its parameters. */
    void add(int gene, int input, int lanes);
  }

  private final Workspace points;
  private final CascadeGradient noise;
  private final double[] rows = new double[ONES + LANES];
  private final Steps together;
  private final Steps singly;

  ChainAdjoint(Workspace points, Kernel kernel) {
    this.points = points;
    noise = new CascadeGradient(points.loopLength, kernel);
    singly = new ScalarAdjointSteps(points, noise, rows);
    together = kernel.choose(() -> new VectorAdjointSteps(points, noise, rows), () -> singly);
    Arrays.fill(rows, ONES, ONES + LANES, 1);
  }

  static int block(int gene) {
    return gene * B;
  }

  /** Does {@link Model#pullBack}. */
  void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(lanes);
    noise.begin(points.cascade, width);
    for (int gene = 0; gene != STAGES; gene++) {
      Arrays.fill(rows, block(gene) + BY_FLOOR, block(gene + 1), 0);
    }
    int sharing = points.step;
    for (int input = 0; input != Input.COUNT; input += sharing) {
      addState(0, input, sharing, lanes, Integer.bitCount(lanes) == 1);
      int bistable = 0;
      for (int rest = lanes & points.positive; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        bistable |= (points.bistable(lane) >> input & 1) << lane;
      }
      if (bistable != 0) {
        addState(1, input, sharing, bistable, true);
      }
    }
    noise.finish(width);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      collect(lane, thetas[lane], gradients[lane]);
    }
  }

  /**
   * Adds the state that some inputs share, and if it is to be alone, touches no other lane's sums.
   */
  private void addState(int branch, int first, int sharing, int lanes, boolean alone) {
    Steps steps = alone ? singly : together;
    System.arraycopy(points.rows, points.root(branch, first), rows, A + LEVEL, LANES);
    for (int gene = 1; gene <= REPORTER; gene++) {
      steps.regulate(gene % REPORTER, first, lanes);
    }
    Arrays.fill(rows, BY_TOTAL, GAIN, 0);
    Arrays.fill(noise.rows, CascadeGradient.WEIGHT, CascadeGradient.DELTA, 0);
    for (int input = first; input != first + sharing; input++) {
      steps.regulate(REPORTER, input, lanes);
      steps.seed(branch, input, lanes);
      steps.add(REPORTER, input, lanes);
    }
    steps.weigh(lanes);
    noise.add(lanes, alone);
    steps.throughLoop(lanes);
    for (int gene = 0; gene != REPORTER; gene++) {
      steps.add(gene, first, lanes);
    }
  }

  /** The floor is a0 / R, the range a / R, and k is 1 / (K s)². */
  private void collect(int lane, double[] theta, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (int j = 0; j != STAGES; j++) {
      int at = block(j) + lane;
      double byFloor = rows[at + BY_FLOOR] * Hill.lowest(points.rows, points.hill(j) + lane);
      gradient[Layout.BASAL] += byFloor;
      gradient[Layout.MAXIMAL + j] = rows[at + BY_SIZE] - byFloor;
      gradient[Layout.BINDING + j] = -2 * (rows[at + BY_PLAIN] + rows[at + BY_INDUCED]);
      gradient[Layout.SCALE + points.cascade.driver(j)] -= 2 * rows[at + BY_INDUCED];
      if (j != REPORTER) {
        gradient[Layout.DECAY + j] =
            noise.byLogRate(j, lane)
                + points.states.byDecay[lane] * theta[Layout.DECAY + j]
                - rows[at + BY_SIZE];
      }
    }
  }
}
