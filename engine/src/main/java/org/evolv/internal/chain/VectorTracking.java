package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.BRANCH;
import static org.evolv.internal.chain.Workspace.GUESS;
import static org.evolv.internal.chain.Workspace.ROOTS;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.SLOPES;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.firstLanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link ScalarTracking}. */
final class VectorTracking implements Tracking {
  /** The loop's genes. As constants they share their range checks, which are half of a step. */
  private static final int ONE = Workspace.GENES;

  private static final int TWO = ONE + Hill.SIZE;
  private static final int THREE = TWO + Hill.SIZE;

  @Override
  public int width() {
    return DOUBLES.length();
  }

  @Override
  public void advance(Workspace points, OpenRoots open, boolean probing) {
    double[] rows = points.rows;
    int branch = probing ? ROOTS + BRANCH : ROOTS;
    int length = points.loopLength;
    for (int turn = 0; turn < open.count; turn++) {
      int place = open.places[turn];
      int lane = place & (LANES - 1);
      int at = branch + place;
      DoubleVector x = DoubleVector.fromArray(DOUBLES, rows, at + GUESS);
      DoubleVector tolerance = DoubleVector.fromArray(DOUBLES, rows, Workspace.TOLERANCE + lane);
      // A loop over the genes would spend more on its indices than on them.
      DoubleVector kn =
          DoubleVector.fromArray(DOUBLES, rows, ONE + Hill.PLAIN + (lane | (place >> 2 & LANES)))
              .mul(x);
      DoubleVector w = kn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + ONE + Hill.SWING));
      DoubleVector knn = kn.mul(x);
      DoubleVector n =
          knn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + ONE + Hill.BOUND))
              .add(DoubleVector.fromArray(DOUBLES, rows, lane + ONE + Hill.BARE));
      DoubleVector d = knn.add(1.0);
      if (length > 1) {
        kn =
            DoubleVector.fromArray(DOUBLES, rows, TWO + Hill.PLAIN + (lane | (place >> 1 & LANES)))
                .mul(n);
        w = kn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + TWO + Hill.SWING)).mul(d.mul(w));
        knn = kn.mul(n);
        DoubleVector dd = d.mul(d);
        n =
            knn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + TWO + Hill.BOUND))
                .add(dd.mul(DoubleVector.fromArray(DOUBLES, rows, lane + TWO + Hill.BARE)));
        d = knn.add(dd);
      }
      if (length > 2) {
        kn =
            DoubleVector.fromArray(DOUBLES, rows, THREE + Hill.PLAIN + (lane | (place & LANES)))
                .mul(n);
        w = kn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + THREE + Hill.SWING)).mul(d.mul(w));
        knn = kn.mul(n);
        DoubleVector dd = d.mul(d);
        n =
            knn.mul(DoubleVector.fromArray(DOUBLES, rows, lane + THREE + Hill.BOUND))
                .add(dd.mul(DoubleVector.fromArray(DOUBLES, rows, lane + THREE + Hill.BARE)));
        d = knn.add(dd);
      }
      DoubleVector dd = d.mul(d);
      DoubleVector margin = dd.sub(w);
      DoubleVector nd = n.mul(d);
      DoubleVector next = nd.sub(w.mul(x)).add(margin.mul(0.0)).div(margin);
      VectorMask<Double> small =
          nd.sub(x.mul(dd))
              .abs()
              .mul(w.abs().add(dd))
              .compare(VectorOperators.LT, x.mul(tolerance).mul(margin).mul(margin.abs()))
              .or(tolerance.compare(VectorOperators.EQ, ScalarTracking.IDLE));
      DoubleVector guess = next.blend(x, small);
      DoubleVector root = DoubleVector.broadcast(DOUBLES, Double.NaN).blend(next, small);

      if (!probing) {
        guess.intoArray(rows, at + GUESS);
        root.intoArray(rows, at);
        open.settled[turn] = small.allTrue();
        continue;
      }

      DoubleVector first = DoubleVector.fromArray(DOUBLES, rows, at - BRANCH);
      DoubleVector side = first.sub(x);
      VectorMask<Double> alone =
          first
              .sub(next)
              .mul(side)
              .compare(VectorOperators.LE, side.abs().mul(first.mul(ScalarTracking.SLACK)))
              .or(margin.compare(VectorOperators.LE, 0.0))
              .or(x.eq(first));
      guess.blend(first, alone).intoArray(rows, at + GUESS);
      root.blend(first, alone).intoArray(rows, at);
      open.settled[turn] = small.or(alone).allTrue();
    }
    open.dropSettled();
  }

  @Override
  public void launchProbe(Workspace points, int input, int lanes) {
    double[] rows = points.rows;
    double[] state = points.cascade.rows;
    int a = points.hill(0);
    int probe = points.root(1, input) + GUESS;
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      int at = points.state(input) + i;
      DoubleVector bend = DoubleVector.zero(DOUBLES);
      DoubleVector denominator = DoubleVector.broadcast(DOUBLES, 1.0);
      int place = points.loopLength - 1;
      do {
        int gene = points.loopGene(place);
        DoubleVector x = DoubleVector.fromArray(DOUBLES, state, LEVELS + place * LANES + at);
        DoubleVector u =
            DoubleVector.fromArray(DOUBLES, rows, points.affinity(gene, input) + i).mul(x).mul(x);
        DoubleVector scale = u.add(1.0).mul(x);
        DoubleVector slope = DoubleVector.fromArray(DOUBLES, state, SLOPES + gene * LANES + at);
        bend = u.mul(-3.0).add(1.0).mul(denominator).add(slope.mul(bend).mul(scale));
        denominator = scale.mul(denominator);
      } while (--place >= 0);
      DoubleVector bare = DoubleVector.fromArray(DOUBLES, rows, a + Hill.BARE + i);
      DoubleVector bound = DoubleVector.fromArray(DOUBLES, rows, a + Hill.BOUND + i);
      bare.max(bound)
          .blend(bare.min(bound), bend.compare(VectorOperators.LT, 0.0))
          .add(bend.mul(0.0))
          .intoArray(rows, probe + i);
    }
  }

  @Override
  public void findBistable(Workspace points, int lanes) {
    double[] rows = points.rows;
    for (int rest = firstLanes(lanes); rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      // Horner's rule on the bits, from the last input down.
      DoubleVector inputs = DoubleVector.zero(DOUBLES);
      int at = ROOTS + BRANCH + i;
      do {
        at -= points.sharing * LANES;
        VectorMask<Double> differ =
            DoubleVector.fromArray(DOUBLES, rows, at)
                .compare(VectorOperators.NE, DoubleVector.fromArray(DOUBLES, rows, at + BRANCH));
        inputs =
            inputs
                .mul((double) (1 << points.sharing))
                .add(DoubleVector.zero(DOUBLES).blend((1 << points.sharing) - 1.0, differ));
      } while (at != ROOTS + i);
      inputs.intoArray(rows, Workspace.BISTABLE + i);
    }
  }
}
