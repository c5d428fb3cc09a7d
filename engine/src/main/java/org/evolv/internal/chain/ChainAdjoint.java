package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import java.util.Arrays;
import org.evolv.internal.lyapunov.CascadeGradient;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * Pulls derivatives by the reporter's distributions and the total level back to the parameters, by
 * the chain's closed forms. It takes a quarter of the time of the general way back, which serves an
 * objective that needs more.
 */
@SuppressWarnings("deprecation")
final class ChainAdjoint {
  /** A root on a fold may have been rounded to the unstable side. */
  private static final double LEAST_MARGIN = 1 - ChainNoise.MAX_GAIN;

  private final Workspace points;
  private final States states;
  private final int loopLength;
  private final CascadeGradient noise;
  private final GeneAdjoint a = new GeneAdjoint();
  private final GeneAdjoint b = new GeneAdjoint();
  private final GeneAdjoint c = new GeneAdjoint();
  private final GeneAdjoint g = new GeneAdjoint();
  private final GeneAdjoint[] genes = {a, b, c, g};

  ChainAdjoint(Workspace points, Kernel kernel) {
    this.points = points;
    states = points.states;
    loopLength = points.loopLength;
    noise = new CascadeGradient(loopLength, kernel);
  }

  /** Returns whether it is the way back for an objective with some needs. */
  static boolean serves(Needs needs) {
    return needs.gradient() && !needs.levels() && needs.formulas().isEmpty();
  }

  /** Does {@link Model#pullBack}. */
  void pullBack(double[][] thetas, int lanes, double[][] gradients) {
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(lanes);
    noise.begin(points.cascade, width);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      addStates(lane);
      collect(gradients[lane]);
    }
    noise.finish(width);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      for (int j = 0; j != Workspace.REPORTER; j++) {
        gradients[lane][Layout.DECAY + j] +=
            noise.byLogRate(j, lane) + states.byDecay[lane] * thetas[lane][Layout.DECAY + j];
      }
    }
  }

  /** Unless C is in the loop, its inducer moves only G, and two inputs share the rest. */
  private void addStates(int lane) {
    for (int j = 0; j != STAGES; j++) {
      genes[j].load(points.rows, points.hill(j) + lane);
    }
    noise.enter(lane);
    int sharing = loopLength == 3 ? 1 : 2;
    for (int input = 0; input != Input.COUNT; input += sharing) {
      for (int branch = points.bistable(lane) >> input & 1; branch >= 0; branch--) {
        addState(lane, branch, input, sharing);
      }
    }
    noise.leave(lane);
  }

  private void addState(int lane, int branch, int first, int sharing) {
    double root = points.rows[points.root(branch, first) + lane];
    b.regulate(root, first >> 2 & 1);
    c.regulate(b.level, first >> 1 & 1);
    a.regulate(
        loopLength == 1 ? root : loopLength == 2 ? b.level : c.level,
        first >> (3 - loopLength) & 1);

    // The reporter's variance is m_G² y + X_G.
    double byTotal = 0;
    double byFelt = 0;
    double byC = 0;
    for (int input = first; input != first + sharing; input++) {
      int at = input * LANES + lane;
      g.regulate(c.level, input & 1);
      double byVariance = states.variance.derivatives[branch][at];
      double byLevel =
          states.mean.derivatives[branch][at] + byVariance + states.total.derivatives[branch][at];
      double bySlope = 2 * byVariance * (points.variance[branch][at] - points.mean[branch][at]);
      g.add(byLevel, bySlope);
      byC += g.slope * byLevel + g.throughSlope(bySlope);
      byFelt += byVariance * g.slope * g.slope;
      byTotal += states.total.derivatives[branch][at];
    }
    throughLoop(root, byFelt, byTotal, byC);
  }

  /** The derivatives by the levels go up the chain, and from A once more around the loop. */
  private void throughLoop(double root, double byFelt, double byTotal, double fromReporter) {
    double gain = a.slope * (loopLength > 1 ? b.slope : 1) * (loopLength > 2 ? c.slope : 1);
    double delta = gain < 1 - LEAST_MARGIN ? 1 - gain : LEAST_MARGIN;
    double pastC = c.slope * c.slope;
    double pastB = b.slope * b.slope * pastC;
    noise.add(byFelt, delta, root * pastB, b.level * pastC, c.level);
    double bySlopeA = noise.byGain * gain;
    double byPastB = 2 * noise.byFirst * root * pastB;
    double bySlopeB = byPastB + (loopLength > 1 ? bySlopeA : 0);
    double bySlopeC =
        byPastB + 2 * noise.bySecond * b.level * pastC + (loopLength > 2 ? bySlopeA : 0);

    double toDriver = a.throughSlope(bySlopeA);
    double byC = byTotal + noise.byThird + fromReporter + (loopLength == 3 ? toDriver : 0);
    double byB =
        byTotal
            + noise.bySecond * pastC
            + c.throughSlope(bySlopeC)
            + c.slope * byC
            + (loopLength == 2 ? toDriver : 0);
    double byA =
        (byTotal
                + noise.byFirst * pastB
                + b.throughSlope(bySlopeB)
                + b.slope * byB
                + (loopLength == 1 ? toDriver : 0))
            / delta;
    double feedback = a.slope * byA;
    a.add(byA, bySlopeA);
    b.add(byB + (loopLength == 1 ? 0 : loopLength == 2 ? feedback : c.slope * feedback), bySlopeB);
    c.add(byC + (loopLength == 3 ? feedback : 0), bySlopeC);
  }

  /** k is 1 / (K s)². */
  private void collect(double[] gradient) {
    Arrays.fill(gradient, 0);
    for (int j = 0; j != STAGES; j++) {
      GeneAdjoint gene = genes[j];
      gradient[Layout.BASAL] += gene.byFloor;
      gradient[Layout.MAXIMAL + j] = gene.byRange;
      gradient[Layout.BINDING + j] = -2 * gene.byAffinity;
      gradient[Layout.SCALE + points.cascade.driver(j)] -= 2 * gene.byInducedAffinity;
      if (j != Workspace.REPORTER) {
        gradient[Layout.DECAY + j] = -gene.byFloor - gene.byRange;
      }
    }
  }

  /**
   * One gene of one point: its {@link Hill} function at one state after another, and the
   * derivatives by its parameters' logarithms, summed over those states. With r = 1 / (1 + k x²),
   * the slope m = swing k x r² has d ln m = (4r − 3) d ln x + (2r − 1) d ln k + d ln range.
   */
  private static final class GeneAdjoint {
    double level;
    double slope;

    /**
     * By the floor a0 / R, by the range a / R, and by k: in all states, and in the induced ones.
     */
    double byFloor;

    double byRange;
    double byAffinity;
    double byInducedAffinity;

    private double bare;
    private double bound;
    private double swing;
    private double floor;
    private double plain;
    private double induced;

    /** In the present state: the regulator's level, r, and 1 if its inducer is present. */
    private double x;

    private double free;
    private double presence;

    /** Takes a gene's function from a lane's place in its block of rows, and clears the sums. */
    void load(double[] rows, int at) {
      bare = rows[at + Hill.BARE];
      bound = rows[at + Hill.BOUND];
      swing = rows[at + Hill.SWING];
      floor = Hill.lowest(rows, at);
      plain = rows[at + Hill.PLAIN];
      induced = rows[at + Hill.INDUCED];
      byFloor = byRange = byAffinity = byInducedAffinity = 0;
    }

    /** Sets the level and the slope, where the regulator's inducer has this bit of an input. */
    void regulate(double regulator, int bit) {
      double k = bit == 0 ? plain : induced;
      x = regulator;
      presence = bit;
      free = 1 / (k * x * x + 1);
      level = Hill.level(bare, bound, k, x);
      slope = Hill.slope(swing, k, x);
    }

    /** Returns the derivative by the regulator's level that follows from one by ln |m|. */
    double throughSlope(double byLogSlope) {
      return byLogSlope * (4 * free - 3) / x;
    }

    /** Adds a state's derivatives by the level and by ln |m|. */
    void add(double byLevel, double byLogSlope) {
      double byLogAffinity = byLevel * slope * x * 0.5 + byLogSlope * (2 * free - 1);
      byFloor += byLevel * floor;
      byRange += byLevel * (level - floor) + byLogSlope;
      byAffinity += byLogAffinity;
      byInducedAffinity += byLogAffinity * presence;
    }
  }
}
