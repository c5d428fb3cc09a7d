package org.evolv.internal.kernel;

import static org.evolv.internal.kernel.VectorLanes.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import org.evolv.model.Input;

/** The vector twin of {@link ScalarTracking}, an input a lane. */
final class VectorTracking {
  private VectorTracking() {}

  static boolean newton(Circuit circuit) {
    boolean settled = true;
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, circuit.first.a, i);
      Hill gene = circuit.loop[0];
      DoubleVector kn = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(x);
      DoubleVector w = kn.mul(circuit.loopSwing);
      DoubleVector d = kn.mul(x).add(1);
      DoubleVector n = kn.mul(x).mul(gene.bound).add(gene.bare);
      for (int j = 1; j < circuit.loopLength; j++) {
        gene = circuit.loop[j];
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
      DoubleVector step = next.sub(x);
      next.intoArray(circuit.first.a, i);
      DoubleVector scale = dd.sub(w.mul(circuit.positive ? 0.0 : 1.0));
      settled &= step.abs().mul(scale).lt(x.mul(ScalarTracking.TOLERANCE).mul(margin)).allTrue();
    }
    return settled;
  }

  /** Repeats the step of {@link #newton}: a shared method would have to box its three results. */
  static boolean probe(Circuit circuit) {
    boolean settled = true;
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, circuit.second.a, i);
      Hill gene = circuit.loop[0];
      DoubleVector kn = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(x);
      DoubleVector w = kn.mul(circuit.loopSwing);
      DoubleVector d = kn.mul(x).add(1);
      DoubleVector n = kn.mul(x).mul(gene.bound).add(gene.bare);
      for (int j = 1; j < circuit.loopLength; j++) {
        gene = circuit.loop[j];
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
      DoubleVector step = next.sub(x);

      DoubleVector first = DoubleVector.fromArray(DOUBLES, circuit.first.a, i);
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
      next.blend(first, alone).intoArray(circuit.second.a, i);
      settled &=
          step.abs().mul(dd).lt(x.mul(ScalarTracking.TOLERANCE).mul(margin)).or(alone).allTrue();
    }
    return settled;
  }

  static void launchProbes(Circuit circuit) {
    Branch first = circuit.first;
    double lowest = circuit.geneA.lowest();
    double highest = circuit.geneA.highest();
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector bend = DoubleVector.zero(DOUBLES);
      DoubleVector denominator = DoubleVector.broadcast(DOUBLES, 1.0);
      for (int j = circuit.loopLength - 1; j >= 0; j--) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, first.levels[j], i);
        DoubleVector u = DoubleVector.fromArray(DOUBLES, circuit.loop[j].affinity, i).mul(x).mul(x);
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
          .intoArray(circuit.second.a, i);
    }
  }
}
