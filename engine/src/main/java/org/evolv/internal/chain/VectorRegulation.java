package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.chain.Workspace.parameter;
import static org.evolv.internal.lyapunov.Cascade.FELT;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.firstLanes;

import jdk.incubator.vector.DoubleVector;
import org.evolv.internal.chain.Workspace.Layout;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.model.Input;

/** The vector twin of {@link ScalarRegulation}. */
@SuppressWarnings("deprecation")
final class VectorRegulation implements Regulation {
  private static final int LOG2_LANES = Integer.numberOfTrailingZeros(LANES);

  /** The reporter's Hill function. */
  private static final int G = Workspace.GENES + REPORTER * Hill.SIZE;

  @Override
  public void load(Workspace points, int gene, int lanes) {
    double[] rows = points.rows;
    int hill = points.hill(gene);
    int decay = Workspace.decay(gene);
    int basalRate = parameter(Layout.BASAL);
    int maximalRate = parameter(Layout.MAXIMAL + gene);
    int binding = parameter(Layout.BINDING + gene);
    int scale = parameter(Layout.SCALE + points.cascade.driver(gene));
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector rate = DoubleVector.fromArray(DOUBLES, rows, decay + i);
      rate.intoArray(points.cascade.rows, RATES + gene * LANES + i);
      DoubleVector life = one.div(rate);
      DoubleVector basal = DoubleVector.fromArray(DOUBLES, rows, basalRate + i).mul(life);
      DoubleVector range = DoubleVector.fromArray(DOUBLES, rows, maximalRate + i).mul(life);
      DoubleVector rise =
          range.mul(DoubleVector.fromArray(DOUBLES, rows, hill + i + Hill.ACTIVATED));
      DoubleVector fall = range.sub(rise);
      basal.add(fall).intoArray(rows, hill + i + Hill.BARE);
      basal.add(rise).intoArray(rows, hill + i + Hill.BOUND);
      rise.sub(fall).mul(2.0).intoArray(rows, hill + i + Hill.SWING);
      DoubleVector k = DoubleVector.fromArray(DOUBLES, rows, binding + i);
      DoubleVector s = DoubleVector.fromArray(DOUBLES, rows, scale + i);
      DoubleVector square = s.mul(s);
      DoubleVector induced = one.div(k.mul(k).mul(square));
      induced.intoArray(rows, hill + i + Hill.INDUCED);
      induced.mul(square).intoArray(rows, hill + i + Hill.PLAIN);
    }
  }

  @Override
  public void regulate(Workspace points, int branch, int lanes) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int roots = points.root(branch, 0);
    int a = points.hill(0);
    int b = points.hill(1);
    int c = points.hill(2);
    int driver = LEVELS + points.cascade.driver(0) * LANES;
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector bareA = DoubleVector.fromArray(DOUBLES, rows, a + Hill.BARE + i);
      DoubleVector boundA = DoubleVector.fromArray(DOUBLES, rows, a + Hill.BOUND + i);
      DoubleVector swingA = DoubleVector.fromArray(DOUBLES, rows, a + Hill.SWING + i);
      DoubleVector bareB = DoubleVector.fromArray(DOUBLES, rows, b + Hill.BARE + i);
      DoubleVector boundB = DoubleVector.fromArray(DOUBLES, rows, b + Hill.BOUND + i);
      DoubleVector swingB = DoubleVector.fromArray(DOUBLES, rows, b + Hill.SWING + i);
      DoubleVector bareC = DoubleVector.fromArray(DOUBLES, rows, c + Hill.BARE + i);
      DoubleVector boundC = DoubleVector.fromArray(DOUBLES, rows, c + Hill.BOUND + i);
      DoubleVector swingC = DoubleVector.fromArray(DOUBLES, rows, c + Hill.SWING + i);
      // An input's bits lie just above a lane's.
      int to = 0;
      int at = i;
      do {
        DoubleVector root =
            DoubleVector.fromArray(DOUBLES, rows, roots + (to & -points.sharing * LANES) + i);
        root.intoArray(state, at + LEVELS);
        DoubleVector kx =
            DoubleVector.fromArray(DOUBLES, rows, b + Hill.PLAIN + (to >> 2 & LANES) + i).mul(root);
        DoubleVector u = kx.mul(root);
        DoubleVector r = one.div(u.add(one));
        DoubleVector levelB = u.mul(boundB).add(bareB).mul(r);
        levelB.intoArray(state, at + LEVELS + LANES);
        kx.mul(swingB).mul(r).mul(r).intoArray(state, at + SLOPES + LANES);
        kx =
            DoubleVector.fromArray(DOUBLES, rows, c + Hill.PLAIN + (to >> 1 & LANES) + i)
                .mul(levelB);
        u = kx.mul(levelB);
        r = one.div(u.add(one));
        DoubleVector levelC = u.mul(boundC).add(bareC).mul(r);
        levelC.intoArray(state, at + LEVELS + 2 * LANES);
        kx.mul(swingC).mul(r).mul(r).intoArray(state, at + SLOPES + 2 * LANES);
        // A comes last, and gets its own level back.
        DoubleVector x = DoubleVector.fromArray(DOUBLES, state, at + driver);
        kx =
            DoubleVector.fromArray(
                    DOUBLES, rows, a + Hill.PLAIN + ((to >> (3 - points.loopLength)) & LANES) + i)
                .mul(x);
        u = kx.mul(x);
        r = one.div(u.add(one));
        DoubleVector levelA = u.mul(boundA).add(bareA).mul(r);
        levelA.intoArray(state, at + LEVELS);
        kx.mul(swingA).mul(r).mul(r).intoArray(state, at + SLOPES);
        at += Cascade.STATE;
        to += points.step * LANES;
      } while (to != Input.COUNT * LANES);
    }
  }

  @Override
  public void report(Workspace points, int branch, int lanes) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    double[] mean = points.mean[branch];
    double[] variance = points.variance[branch];
    double[] total = points.total[branch];
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      DoubleVector one = DoubleVector.broadcast(DOUBLES, 1.0);
      DoubleVector bare = DoubleVector.fromArray(DOUBLES, rows, G + Hill.BARE + i);
      DoubleVector bound = DoubleVector.fromArray(DOUBLES, rows, G + Hill.BOUND + i);
      DoubleVector swing = DoubleVector.fromArray(DOUBLES, rows, G + Hill.SWING + i);
      int to = i;
      do {
        int at = points.state(to >>> LOG2_LANES) + i;
        DoubleVector x = DoubleVector.fromArray(DOUBLES, state, at + LEVELS + 2 * LANES);
        // The inducer of C is the input's lowest bit.
        DoubleVector kx =
            DoubleVector.fromArray(DOUBLES, rows, G + Hill.PLAIN + (to & (2 * LANES - 1))).mul(x);
        DoubleVector u = kx.mul(x);
        DoubleVector r = one.div(u.add(one));
        DoubleVector g = u.mul(bound).add(bare).mul(r);
        DoubleVector slope = kx.mul(swing).mul(r).mul(r);
        g.intoArray(mean, to);
        slope
            .mul(slope)
            .mul(DoubleVector.fromArray(DOUBLES, state, at + FELT))
            .add(g)
            .intoArray(variance, to);
        DoubleVector.fromArray(DOUBLES, state, at + LEVELS)
            .add(DoubleVector.fromArray(DOUBLES, state, at + LEVELS + LANES))
            .add(x)
            .add(g)
            .intoArray(total, to);
        to += LANES;
      } while (to != mean.length + i);
    }
  }
}
