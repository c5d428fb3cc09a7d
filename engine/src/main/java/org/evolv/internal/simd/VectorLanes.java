package org.evolv.internal.simd;

import static org.evolv.internal.simd.Elementary.BIAS;
import static org.evolv.internal.simd.Elementary.X10;
import static org.evolv.internal.simd.Elementary.X11;
import static org.evolv.internal.simd.Elementary.X2;
import static org.evolv.internal.simd.Elementary.X3;
import static org.evolv.internal.simd.Elementary.X4;
import static org.evolv.internal.simd.Elementary.X5;
import static org.evolv.internal.simd.Elementary.X6;
import static org.evolv.internal.simd.Elementary.X7;
import static org.evolv.internal.simd.Elementary.X8;
import static org.evolv.internal.simd.Elementary.X9;
import static org.evolv.internal.simd.Kernel.FUSED;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.MASKS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/** The vector twin of {@link ScalarLanes}. */
final class VectorLanes implements Lanes {
  /** An object, so that its class is ready for C1 to inline and profile at the first call. */
  private static final Exponential EXPONENTIAL = new Exponential();

  /**
   * A class of its own, since the launcher's options inline it where they inline no other routine.
   */
  private static final class Exponential {
    void of(double[] in, double[] out, int length) {
      for (int i = 0; i != length; i += DOUBLES.length()) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
        DoubleVector rounded = x.mul(Elementary.LOG2_E).add(Elementary.ROUND);
        DoubleVector n = rounded.sub(Elementary.ROUND);
        DoubleVector r = x.sub(n.mul(Elementary.LN2_HIGH)).sub(n.mul(Elementary.LN2_LOW));
        DoubleVector t = r.mul(r);
        DoubleVector even =
            FUSED
                ? t.fma(X10, X8)
                    .fma(t, t.broadcast(X6))
                    .fma(t, t.broadcast(X4))
                    .fma(t, t.broadcast(X2))
                : t.mul(X10).add(X8).mul(t).add(X6).mul(t).add(X4).mul(t).add(X2);
        DoubleVector odd =
            FUSED
                ? t.fma(X11, X9)
                    .fma(t, t.broadcast(X7))
                    .fma(t, t.broadcast(X5))
                    .fma(t, t.broadcast(X3))
                : t.mul(X11).add(X9).mul(t).add(X7).mul(t).add(X5).mul(t).add(X3);
        DoubleVector p =
            (FUSED ? odd.fma(r, even).fma(t, r) : odd.mul(r).add(even).mul(t).add(r)).add(1.0);
        p.reinterpretAsLongs()
            .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
            .reinterpretAsDoubles()
            .intoArray(out, i);
      }
    }
  }

  @Override
  public void exp(double[] in, double[] out, int length) {
    EXPONENTIAL.of(in, out, length);
  }

  @Override
  public int exp(double[][] in, double[][] out, int rows, double[] low, double high) {
    int within = rows;
    for (int rest = rows; rest != 0; rest &= rest - 1) {
      int row = Integer.numberOfTrailingZeros(rest);
      double[] from = in[row];
      int i = low.length;
      do {
        i -= DOUBLES.length();
        DoubleVector x = DoubleVector.fromArray(DOUBLES, from, i);
        boolean fits =
            MASKS
                ? x.compare(VectorOperators.LE, high)
                    .and(x.compare(VectorOperators.GE, DoubleVector.fromArray(DOUBLES, low, i)))
                    .allTrue()
                : from[i] >= low[i]
                    && from[i] <= high
                    && from[i + 1] >= low[i + 1]
                    && from[i + 1] <= high;
        within &= fits ? -1 : ~(1 << row);
      } while (i != 0);
      if (FUSED) {
        EXPONENTIAL.of(from, out[row], low.length);
      } else {
        // Unfused, it has too many operations for C2 to inline beside those above.
        exp(from, out[row], low.length);
      }
    }
    return within;
  }

  @Override
  public void log(double[] in, double[] out, int length) {
    for (int i = 0; i != length; i += DOUBLES.length()) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, in, i).reinterpretAsLongs().add(BIAS);
      LongVector biased = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.LSHR, 52);
      DoubleVector m = bits.sub(biased.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
      DoubleVector n =
          biased
              .add(Elementary.ROUND_BITS)
              .reinterpretAsDoubles()
              .sub(Elementary.ROUND + (BIAS >> 52));
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector t = s.mul(s);
      DoubleVector u = t.mul(t);
      DoubleVector odd =
          FUSED
              ? u.fma(2.0 / 19, 2.0 / 15)
                  .fma(u, u.broadcast(2.0 / 11))
                  .fma(u, u.broadcast(2.0 / 7))
                  .fma(u, u.broadcast(2.0 / 3))
              : u.mul(2.0 / 19)
                  .add(2.0 / 15)
                  .mul(u)
                  .add(2.0 / 11)
                  .mul(u)
                  .add(2.0 / 7)
                  .mul(u)
                  .add(2.0 / 3);
      DoubleVector even =
          FUSED
              ? u.fma(2.0 / 21, 2.0 / 17)
                  .fma(u, u.broadcast(2.0 / 13))
                  .fma(u, u.broadcast(2.0 / 9))
                  .fma(u, u.broadcast(2.0 / 5))
              : u.mul(2.0 / 21)
                  .add(2.0 / 17)
                  .mul(u)
                  .add(2.0 / 13)
                  .mul(u)
                  .add(2.0 / 9)
                  .mul(u)
                  .add(2.0 / 5);
      DoubleVector low = n.mul(Elementary.LN2_LOW);
      DoubleVector rest =
          FUSED ? even.fma(t, odd).fma(t.mul(s), low) : even.mul(t).add(odd).mul(t.mul(s)).add(low);
      n.mul(Elementary.LN2_HIGH).add(s.add(s).add(rest)).intoArray(out, i);
    }
  }

  @Override
  public void sumRows(double[] table, double[] sums) {
    int whole = sums.length & -DOUBLES.length();
    for (int i = 0; i != whole; i += DOUBLES.length()) {
      DoubleVector sum = DoubleVector.zero(DOUBLES);
      int at = i;
      do {
        sum = sum.add(DoubleVector.fromArray(DOUBLES, table, at));
        at += sums.length;
      } while (at < table.length);
      sum.intoArray(sums, i);
    }
    ScalarLanes.sumColumns(table, sums, whole);
  }
}
