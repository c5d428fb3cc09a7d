package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.chain.Workspace.parameter;
import static org.evolv.internal.lyapunov.Cascade.FELT;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;

import org.evolv.internal.chain.Workspace.Layout;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.model.Input;

/** Regulation in one lane after another. The static methods take a single lane or place. */
@SuppressWarnings("deprecation")
final class ScalarRegulation implements Regulation {
  @Override
  public void load(Workspace points, int gene, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      loadOne(points, gene, Integer.numberOfTrailingZeros(rest));
    }
  }

  static void loadOne(Workspace points, int gene, int lane) {
    double[] rows = points.rows;
    int at = points.hill(gene) + lane;
    double rate = rows[Workspace.decay(gene) + lane];
    points.cascade.rows[RATES + gene * LANES + lane] = rate;
    double life = 1 / rate;
    double basal = rows[parameter(Layout.BASAL) + lane] * life;
    double range = rows[parameter(Layout.MAXIMAL + gene) + lane] * life;
    double rise = range * rows[at + Hill.ACTIVATED];
    double fall = range - rise;
    rows[at + Hill.BARE] = basal + fall;
    rows[at + Hill.BOUND] = basal + rise;
    rows[at + Hill.SWING] = (rise - fall) * 2;
    double k = rows[parameter(Layout.BINDING + gene) + lane];
    double s = rows[parameter(Layout.SCALE + points.cascade.driver(gene)) + lane];
    double induced = 1 / (k * k * (s * s));
    rows[at + Hill.INDUCED] = induced;
    rows[at + Hill.PLAIN] = induced * (s * s);
  }

  @Override
  public void regulate(Workspace points, int branch, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      regulateLane(points, branch, Integer.numberOfTrailingZeros(rest));
    }
  }

  static void regulateLane(Workspace points, int branch, int lane) {
    for (int input = 0; input != Input.COUNT; input += points.step) {
      points.cascade.rows[LEVELS + points.state(input) + lane] =
          points.rows[points.root(branch, input) + lane];
    }
    // A comes last, and gets its own level back.
    regulateGene(points, 1, lane);
    regulateGene(points, 2, lane);
    regulateGene(points, 0, lane);
  }

  /** Does {@link #regulateOne} in all of a lane's states, whose divisions then overlap. */
  private static void regulateGene(Workspace points, int gene, int lane) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int hill = points.hill(gene) + lane;
    double bare = rows[hill + Hill.BARE];
    double bound = rows[hill + Hill.BOUND];
    double swing = rows[hill + Hill.SWING];
    int driver = LEVELS + points.cascade.driver(gene) * LANES;
    int inducer = points.inducerBit(gene);
    for (int input = 0, place = lane;
        input != Input.COUNT;
        input += points.step, place += Cascade.STATE) {
      double x = state[driver + place];
      double k = rows[hill + Hill.PLAIN + (input >> inducer & 1) * LANES];
      state[LEVELS + gene * LANES + place] = Hill.level(bare, bound, k, x);
      state[SLOPES + gene * LANES + place] = Hill.slope(swing, k, x);
    }
  }

  /** Sets a gene's level and slope in a place of the cascade from its regulator's level there. */
  static void regulateOne(Workspace points, int gene, int input, int place) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int lane = place & (LANES - 1);
    int at = points.hill(gene) + lane;
    double x = state[LEVELS + points.cascade.driver(gene) * LANES + place];
    double k = rows[points.affinity(gene, input) + lane];
    state[LEVELS + gene * LANES + place] =
        Hill.level(rows[at + Hill.BARE], rows[at + Hill.BOUND], k, x);
    state[SLOPES + gene * LANES + place] = Hill.slope(rows[at + Hill.SWING], k, x);
  }

  @Override
  public void report(Workspace points, int branch, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      report(points, branch, Integer.numberOfTrailingZeros(rest), 0, Input.COUNT, Cascade.STATE);
    }
  }

  /**
   * Reports a lane's inputs from one up to another, whose states lie so far apart in the cascade.
   */
  static void report(Workspace points, int branch, int lane, int from, int to, int stride) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int hill = points.hill(REPORTER) + lane;
    double bare = rows[hill + Hill.BARE];
    double bound = rows[hill + Hill.BOUND];
    double swing = rows[hill + Hill.SWING];
    for (int input = from; input != to; input++) {
      int place = (input >>> (points.step - 1)) * stride + lane;
      double x = state[LEVELS + 2 * LANES + place];
      // The inducer of C is the input's lowest bit.
      double k = rows[hill + Hill.PLAIN + (input & 1) * LANES];
      double g = Hill.level(bare, bound, k, x);
      double slope = Hill.slope(swing, k, x);
      int at = input * LANES + lane;
      points.mean[branch][at] = g;
      points.variance[branch][at] = slope * slope * state[FELT + place] + g;
      points.total[branch][at] = state[LEVELS + place] + state[LEVELS + LANES + place] + x + g;
    }
  }
}
