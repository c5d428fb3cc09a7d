package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.chain.Workspace.parameter;
import static org.evolv.internal.lyapunov.Cascade.FELT;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;

import org.evolv.internal.chain.Workspace.Layout;

/** Regulation in one lane after another. The static methods take a single lane. */
final class ScalarRegulation implements Regulation {
  @Override
  public void load(Workspace points, int gene) {
    for (int lane = 0; lane < LANES; lane++) {
      load(points, gene, lane);
    }
  }

  static void load(Workspace points, int gene, int lane) {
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
  public void regulate(Workspace points, int gene, int input) {
    for (int lane = 0; lane < LANES; lane++) {
      regulate(points, gene, input, lane);
    }
  }

  static void regulate(Workspace points, int gene, int input, int lane) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int at = points.hill(gene) + lane;
    double x = state[LEVELS + points.cascade.driver(gene) * LANES + lane];
    double k = rows[points.affinity(gene, input) + lane];
    state[LEVELS + gene * LANES + lane] =
        Hill.level(rows[at + Hill.BARE], rows[at + Hill.BOUND], k, x);
    state[SLOPES + gene * LANES + lane] = Hill.slope(rows[at + Hill.SWING], k, x);
  }

  @Override
  public void collect(Workspace points, int branch, int input) {
    for (int lane = 0; lane < LANES; lane++) {
      collect(points, branch, input, lane);
    }
  }

  static void collect(Workspace points, int branch, int input, int lane) {
    double[] state = points.cascade.rows;
    int a = LEVELS + lane;
    double g = state[a + REPORTER * LANES];
    double slope = state[SLOPES + REPORTER * LANES + lane];
    points.mean[branch][input * LANES + lane] = g;
    points.variance[branch][input * LANES + lane] = slope * slope * state[FELT + lane] + g;
    points.total[branch][input * LANES + lane] =
        state[a] + state[a + LANES] + state[a + 2 * LANES] + g;
  }
}
