package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.chain.Workspace.parameter;
import static org.evolv.internal.lyapunov.Cascade.FELT;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.RATES;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.evolv.internal.chain.Workspace.Layout;

/** The vector twin of {@link ScalarRegulation}. */
final class VectorRegulation implements Regulation {
  @Override
  public void load(Workspace points, int gene) {
    double[] rows = points.rows;
    int hill = points.hill(gene);
    int decay = Workspace.decay(gene);
    int basalRate = parameter(Layout.BASAL);
    int maximalRate = parameter(Layout.MAXIMAL + gene);
    int binding = parameter(Layout.BINDING + gene);
    int scale = parameter(Layout.SCALE + points.cascade.driver(gene));
    for (int i = 0; i < LANES; i += DOUBLES.length()) {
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
  public void regulate(Workspace points, int gene, int input) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int regulator = LEVELS + points.cascade.driver(gene) * LANES;
    int hill = points.hill(gene);
    int affinity = points.affinity(gene, input);
    for (int i = 0; i < LANES; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, state, regulator + i);
      DoubleVector kx = DoubleVector.fromArray(DOUBLES, rows, affinity + i).mul(x);
      DoubleVector u = kx.mul(x);
      DoubleVector r = DoubleVector.broadcast(DOUBLES, 1.0).div(u.add(1.0));
      u.mul(DoubleVector.fromArray(DOUBLES, rows, hill + i + Hill.BOUND))
          .add(DoubleVector.fromArray(DOUBLES, rows, hill + i + Hill.BARE))
          .mul(r)
          .intoArray(state, gene * LANES + i + LEVELS);
      kx.mul(DoubleVector.fromArray(DOUBLES, rows, hill + i + Hill.SWING))
          .mul(r)
          .mul(r)
          .intoArray(state, gene * LANES + i + SLOPES);
    }
  }

  @Override
  public void collect(Workspace points, int branch, int input) {
    double[] state = points.cascade.rows;
    double[] mean = points.mean[branch];
    double[] variance = points.variance[branch];
    double[] total = points.total[branch];
    for (int i = 0; i < LANES; i += DOUBLES.length()) {
      DoubleVector g = DoubleVector.fromArray(DOUBLES, state, LEVELS + REPORTER * LANES + i);
      DoubleVector slope = DoubleVector.fromArray(DOUBLES, state, SLOPES + REPORTER * LANES + i);
      g.intoArray(mean, input * LANES + i);
      slope
          .mul(slope)
          .mul(DoubleVector.fromArray(DOUBLES, state, FELT + i))
          .add(g)
          .intoArray(variance, input * LANES + i);
      DoubleVector.fromArray(DOUBLES, state, LEVELS + i)
          .add(DoubleVector.fromArray(DOUBLES, state, LEVELS + LANES + i))
          .add(DoubleVector.fromArray(DOUBLES, state, LEVELS + 2 * LANES + i))
          .add(g)
          .intoArray(total, input * LANES + i);
    }
  }
}
