package org.evolv.internal.exact;

import static jdk.incubator.vector.VectorOperators.LSHL;
import static jdk.incubator.vector.VectorOperators.LSHR;
import static jdk.incubator.vector.VectorOperators.XOR;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.LONGS;
import static org.evolv.internal.simd.VectorWidth.MASKS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;

/**
 * The vector twin of {@link ScalarChances}. JDK 17 has no rotation of lanes, so it shifts twice.
 */
final class VectorChances implements Chances {
  private final Chances unmasked = new ScalarChances();

  @Override
  public void draw(long[] first, long[] second, double[] out, int lanes) {
    for (int i = 0; i != lanes; i += LONGS.length()) {
      LongVector a = LongVector.fromArray(LONGS, first, i);
      LongVector b = LongVector.fromArray(LONGS, second, i);
      LongVector sum = a.add(b);
      LongVector bits = sum.lanewise(LSHL, 17).or(sum.lanewise(LSHR, 47)).add(a);
      LongVector mixed = a.lanewise(XOR, b);
      a.lanewise(LSHL, 49)
          .or(a.lanewise(LSHR, 15))
          .lanewise(XOR, mixed)
          .lanewise(XOR, mixed.lanewise(LSHL, 21))
          .intoArray(first, i);
      mixed.lanewise(LSHL, 28).or(mixed.lanewise(LSHR, 36)).intoArray(second, i);
      bits.lanewise(LSHR, 12).or(ONE).reinterpretAsDoubles().sub(SHIFT).intoArray(out, i);
    }
  }

  @Override
  public long nearZeros(double[] values, int lanes) {
    if (!MASKS) {
      return unmasked.nearZeros(values, lanes);
    }
    long zeros = 0;
    for (int i = 0; i != lanes; i += DOUBLES.length()) {
      boolean any = DoubleVector.fromArray(DOUBLES, values, i).eq(0.0).anyTrue();
      zeros |= any ? ((1L << DOUBLES.length()) - 1) << i : 0;
    }
    return zeros;
  }
}
