package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.chain.Workspace.parameter;
import static org.evolv.internal.lyapunov.Cascade.FELT;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;

import org.evolv.internal.chain.Workspace.Layout;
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
      int lane = Integer.numberOfTrailingZeros(rest);
      for (int input = 0; input != Input.COUNT; input += points.step) {
        int place = points.state(input) + lane;
        points.cascade.rows[LEVELS + place] = points.rows[points.root(branch, input) + lane];
        // A comes last, and gets its own level back.
        regulateOne(points, 1, input, place);
        regulateOne(points, 2, input, place);
        regulateOne(points, 0, input, place);
      }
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
      for (int input = 0; input != Input.COUNT; input++) {
        reportOne(points, branch, input, points.state(input) + Integer.numberOfTrailingZeros(rest));
      }
    }
  }

  static void reportOne(Workspace points, int branch, int input, int place) {
    regulateOne(points, REPORTER, input, place);
    double[] state = points.cascade.rows;
    int a = LEVELS + place;
    int at = input * LANES + (place & (LANES - 1));
    double g = state[a + REPORTER * LANES];
    double slope = state[SLOPES + REPORTER * LANES + place];
    points.mean[branch][at] = g;
    points.variance[branch][at] = slope * slope * state[FELT + place] + g;
    points.total[branch][at] = state[a] + state[a + LANES] + state[a + 2 * LANES] + g;
  }
}
