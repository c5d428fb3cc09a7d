package org.evolv.internal.chain;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.lyapunov.CascadeLanes;
import org.evolv.model.Input;

/** The vector twin of {@link ScalarTracking}, an input a lane. */
final class VectorTracking implements Tracking {
  @Override
  public boolean advance(Workspace point, boolean probing) {
    double[] levels = probing ? point.second.a : point.first.a;
    boolean settled = true;
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, levels, i);
      Hill gene = point.loop[0];
      DoubleVector kn = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(x);
      DoubleVector w = kn.mul(point.loopSwing);
      DoubleVector d = kn.mul(x).add(1);
      DoubleVector n = kn.mul(x).mul(gene.bound).add(gene.bare);
      for (int j = 1; j < point.loopLength; j++) {
        gene = point.loop[j];
        kn = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(n);
        w = w.mul(kn.mul(d));
        DoubleVector knn = kn.mul(n);
        DoubleVector dd = d.mul(d);
        n = knn.mul(gene.bound).add(dd.mul(gene.bare));
        d = knn.add(dd);
      }
      DoubleVector dd = d.mul(d);
      DoubleVector margin = dd.sub(w);
      DoubleVector next = n.mul(d).sub(w.mul(x)).div(margin).add(margin.mul(0));
      DoubleVector scale = dd.sub(w.mul(point.positive ? 0.0 : 1.0));
      VectorMask<Double> small =
          next.sub(x).abs().mul(scale).lt(x.mul(ScalarTracking.TOLERANCE).mul(margin));
      if (!probing) {
        next.intoArray(levels, i);
        settled &= small.allTrue();
        continue;
      }

      DoubleVector first = DoubleVector.fromArray(DOUBLES, point.first.a, i);
      DoubleVector side = first.sub(x);
      VectorMask<Double> alone =
          margin
              .compare(VectorOperators.LE, 0.0)
              .or(
                  first
                      .sub(next)
                      .mul(side)
                      .compare(
                          VectorOperators.LE, side.abs().mul(first.mul(ScalarTracking.SLACK))));
      next.blend(first, alone).intoArray(levels, i);
      settled &= small.or(alone).allTrue();
    }
    return settled;
  }

  @Override
  public void launchProbes(Workspace point) {
    CascadeLanes first = point.first;
    double lowest = point.geneA.lowest();
    double highest = point.geneA.highest();
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector bend = DoubleVector.zero(DOUBLES);
      DoubleVector denominator = DoubleVector.broadcast(DOUBLES, 1.0);
      for (int j = point.loopLength - 1; j >= 0; j--) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, first.levels[j], i);
        DoubleVector u = DoubleVector.fromArray(DOUBLES, point.loop[j].affinity, i).mul(x).mul(x);
        DoubleVector scale = u.add(1).mul(x);
        bend =
            u.mul(-3)
                .add(1)
                .mul(denominator)
                .add(bend.mul(DoubleVector.fromArray(DOUBLES, first.slopes[j + 1], i)).mul(scale));
        denominator = denominator.mul(scale);
      }
      DoubleVector.broadcast(DOUBLES, highest)
          .blend(lowest, bend.lt(0.0))
          .add(bend.mul(0))
          .intoArray(point.second.a, i);
    }
  }
}
