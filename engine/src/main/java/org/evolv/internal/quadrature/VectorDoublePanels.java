package org.evolv.internal.quadrature;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;

/** The vector twin of {@link ScalarDoublePanels}, a node a lane. */
final class VectorDoublePanels implements DoublePanels {
  @Override
  public void addPanel(DoubleWorkspace mixture, double left, double width) {
    for (int i = 0; i < PanelRule.ORDER; i += DOUBLES.length()) {
      addPanel(mixture, left, width, i);
    }
  }

  private static void addPanel(DoubleWorkspace mixture, double left, double width, int i) {
    DoubleVector offset = DoubleVector.fromArray(DOUBLES, mixture.rule.nodes, i).mul(width);
    DoubleVector density = DoubleVector.zero(DOUBLES);
    DoubleVector ownEntropy = density;
    double[] c = Elementary.EXP2;
    int next = 0;
    int k = mixture.active[0];
    do {
      DoubleVector z = offset.add(left - mixture.mean[k]).mul(mixture.scale[k]);
      DoubleVector q = z.mul(z).add(mixture.depth[k]);
      DoubleVector rounded = q.add(Elementary.ROUND);
      DoubleVector r = q.sub(rounded.sub(Elementary.ROUND));
      // JDK 17 boxes a vector that is carried through two nested loops, so Horner's is written out.
      DoubleVector p =
          Kernel.FUSED
              ? r.fma(c[0], c[1])
                  .fma(r, r.broadcast(c[2]))
                  .fma(r, r.broadcast(c[3]))
                  .fma(r, r.broadcast(c[4]))
                  .fma(r, r.broadcast(c[5]))
                  .fma(r, r.broadcast(c[6]))
                  .fma(r, r.broadcast(c[7]))
                  .fma(r, r.broadcast(c[8]))
                  .fma(r, r.broadcast(c[9]))
              : r.mul(c[0])
                  .add(c[1])
                  .mul(r)
                  .add(c[2])
                  .mul(r)
                  .add(c[3])
                  .mul(r)
                  .add(c[4])
                  .mul(r)
                  .add(c[5])
                  .mul(r)
                  .add(c[6])
                  .mul(r)
                  .add(c[7])
                  .mul(r)
                  .add(c[8])
                  .mul(r)
                  .add(c[9]);
      p =
          p.reinterpretAsLongs()
              .sub(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
              .reinterpretAsDoubles();
      density = density.add(p);
      ownEntropy = ownEntropy.add(p.mul(q));
      k = mixture.active[++next];
    } while (k >= 0);
    LongVector bits = density.reinterpretAsLongs();
    LongVector n = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, 52);
    DoubleVector m = bits.sub(n.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
    DoubleVector s = m.sub(1).div(m.add(1));
    DoubleVector series = DoubleVector.broadcast(DOUBLES, Elementary.LOG[0]);
    for (int term = 1; term < Elementary.LOG.length; term++) {
      series = series.mul(s.mul(s)).add(Elementary.LOG[term]);
    }
    DoubleVector log =
        series
            .mul(s)
            .add(n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND));
    density
        .mul(log)
        .add(ownEntropy)
        .mul(DoubleVector.fromArray(DOUBLES, mixture.rule.weights, i).mul(width))
        .add(DoubleVector.fromArray(DOUBLES, mixture.sums, i))
        .intoArray(mixture.sums, i);
  }
}
