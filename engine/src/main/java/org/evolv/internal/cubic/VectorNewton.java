package org.evolv.internal.cubic;

import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import org.evolv.internal.simd.Lanes;

/**
 * The vector twin of {@link ScalarNewton}. A lane that has settled is frozen while others go on.
 */
final class VectorNewton implements Newton {
  @Override
  public void converge(OuterRoots roots) {
    Arrays.fill(roots.moving, roots.size, Lanes.padded(roots.size), 0);
    for (int i = 0; i < roots.size; i += DOUBLES.length()) {
      boolean moving = true;
      for (int n = 0; n < MAX_STEPS && moving; n++) {
        DoubleVector.fromArray(DOUBLES, roots.a, i).intoArray(roots.value, i);
        DoubleVector.zero(DOUBLES).intoArray(roots.error, i);
        horner(roots, roots.b, i);
        horner(roots, roots.c, i);
        horner(roots, roots.d, i);
        moving = step(roots, i);
      }
    }
  }

  /** One round of Horner's rule, which carries its rounding errors along. */
  private static void horner(OuterRoots roots, double[] coefficients, int i) {
    DoubleVector x = DoubleVector.fromArray(DOUBLES, roots.x, i);
    DoubleVector sum = DoubleVector.fromArray(DOUBLES, roots.value, i);
    DoubleVector coefficient = DoubleVector.fromArray(DOUBLES, coefficients, i);
    DoubleVector product = sum.mul(x);
    DoubleVector next = product.add(coefficient);
    DoubleVector carried = next.sub(product);
    DoubleVector sumHigh = sum.mul(SPLIT).sub(sum.mul(SPLIT).sub(sum));
    DoubleVector xHigh = x.mul(SPLIT).sub(x.mul(SPLIT).sub(x));
    DoubleVector sumLow = sum.sub(sumHigh);
    DoubleVector xLow = x.sub(xHigh);
    DoubleVector productError =
        sumLow
            .mul(xLow)
            .sub(product.sub(sumHigh.mul(xHigh)).sub(sumLow.mul(xHigh)).sub(sumHigh.mul(xLow)));
    DoubleVector sumError = product.sub(next.sub(carried)).add(coefficient.sub(carried));
    DoubleVector.fromArray(DOUBLES, roots.error, i)
        .mul(x)
        .add(productError.add(sumError))
        .intoArray(roots.error, i);
    next.intoArray(roots.value, i);
  }

  /** Returns whether any lane is still moving. */
  private static boolean step(OuterRoots roots, int i) {
    DoubleVector a = DoubleVector.fromArray(DOUBLES, roots.a, i);
    DoubleVector b = DoubleVector.fromArray(DOUBLES, roots.b, i);
    DoubleVector c = DoubleVector.fromArray(DOUBLES, roots.c, i);
    DoubleVector d = DoubleVector.fromArray(DOUBLES, roots.d, i);
    DoubleVector x = DoubleVector.fromArray(DOUBLES, roots.x, i);
    DoubleVector plain = DoubleVector.fromArray(DOUBLES, roots.value, i);
    DoubleVector size = x.abs();
    DoubleVector terms = a.mul(size).add(b.abs()).mul(size).add(c.abs()).mul(size).add(d.abs());
    DoubleVector slope = a.mul(3).mul(x).add(b.mul(2)).mul(x).add(c);
    DoubleVector step =
        plain
            .add(DoubleVector.fromArray(DOUBLES, roots.error, i))
            .blend(plain, terms.mul(TRUSTED).lt(plain.abs()))
            .div(slope);
    DoubleVector cancelled = a.mul(2).mul(x).add(b).mul(x).mul(x).sub(d).div(slope);
    DoubleVector next = x.sub(step).blend(cancelled, x.sub(step).abs().lt(size.mul(CANCELLING)));
    DoubleVector zero = DoubleVector.zero(DOUBLES);
    DoubleVector moving =
        zero.blend(DoubleVector.fromArray(DOUBLES, roots.moving, i), zero.lt(slope));
    x.blend(next, zero.lt(moving)).intoArray(roots.x, i);
    moving = moving.blend(zero, step.abs().compare(VectorOperators.LE, next.abs().mul(SETTLED)));
    moving.intoArray(roots.moving, i);
    return zero.lt(moving).anyTrue();
  }
}
