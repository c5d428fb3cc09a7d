package org.evolv.internal.simd;

import java.util.Arrays;

/**
 * Exponentials and logarithms from fixed polynomials. The JDK's may change by an ulp when the JIT
 * takes over, and the simplex turns one ulp into another optimum.
 */
@SuppressWarnings("MutablePublicArray") // The vector twins read the series in their inner loops.
public final class Elementary {
  public static final double LN2 = 0.6931471805599453;
  public static final double LOG2_E = 1.4426950408889634;

  /** ln 2 in two parts; the first has 32 bits, so that its multiples are exact. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, which then stands in the low bits. */
  public static final double ROUND = 0x1.8p52;

  public static final long ROUND_BITS = 0x4338000000000000L;
  public static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  /** Taylor's series of exp from the highest power; for |r| ≤ ln 2 / 2 the rest is below 2e-16. */
  static final double[] EXP = {
    1 / 479001600.0,
    1 / 39916800.0,
    1 / 3628800.0,
    1 / 362880.0,
    1 / 40320.0,
    1 / 5040.0,
    1 / 720.0,
    1 / 120.0,
    1 / 24.0,
    1 / 6.0,
    1 / 2.0,
    1,
    1
  };

  /** Taylor's series of 2^−r; for |r| ≤ ½ the rest is below 1e-11. */
  public static final double[] EXP2 = new double[10];

  /** The series of 2 artanh(s) / (s ln 2) in s²; for |s| ≤ 0.172 the rest is below 1e-12. */
  public static final double[] LOG = new double[7];

  static {
    Arrays.setAll(
        EXP2, k -> EXP[EXP.length - EXP2.length + k] * StrictMath.pow(-LN2, EXP2.length - 1 - k));
    Arrays.setAll(LOG, k -> 2 * LOG2_E / (2 * (LOG.length - k) - 1));
  }

  public static final float ROUND_FLOAT = 0x1.8p23f;
  public static final int ROUND_FLOAT_BITS = 0x4b400000;
  public static final int SQRT_HALF_FLOAT_BITS = 0x3f3504f3;

  /** Float densities are kept times 2^LIFT, so that the far tail of a wide mode is no subnormal. */
  public static final int LIFT = 64;

  /**
   * 2^(LIFT − r) on |r| ≤ ½, fitted by least squares at Chebyshev points; relative error 2.7e-6.
   */
  public static final float E0 = 0.99999917f * 0x1p64f;

  public static final float E1 = -0.69312197f * 0x1p64f;
  public static final float E2 = 0.24024981f * 0x1p64f;
  public static final float E3 = -0.05591704f * 0x1p64f;
  public static final float E4 = 0.0095605105f * 0x1p64f;

  /** log2(1 + f) on √½ ≤ 1 + f ≤ √2, fitted likewise; absolute error 2.2e-6. */
  public static final float L0 = -1.5931662e-6f;

  public static final float L1 = 1.4427139f;
  public static final float L2 = -0.72103906f;
  public static final float L3 = 0.4793923f;
  public static final float L4 = -0.36882168f;
  public static final float L5 = 0.32164878f;
  public static final float L6 = -0.20098563f;

  /** The series of 2 artanh(s) / ln 2, good to a float's precision. */
  public static final float A1 = (float) (2 * LOG2_E);

  public static final float A3 = A1 / 3;
  public static final float A5 = A1 / 5;
  public static final float A7 = A1 / 7;

  private Elementary() {}

  /** Returns exp(x) for |x| ≤ 700 as 2^n exp(r), with n the whole number nearest to x / ln 2. */
  public static double exp(double x) {
    double rounded = x * LOG2_E + ROUND;
    double n = rounded - ROUND;
    double r = x - n * LN2_HIGH - n * LN2_LOW;
    double p = EXP[0];
    for (int k = 1; k < EXP.length; k++) {
      p = p * r + EXP[k];
    }
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(p) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  /** Returns 2^−q. */
  public static double exp2Minus(double q) {
    double rounded = q + ROUND;
    double r = q - (rounded - ROUND);
    double p = EXP2[0];
    for (int k = 1; k < EXP2.length; k++) {
      p = Kernel.FUSED ? Math.fma(p, r, EXP2[k]) : p * r + EXP2[k];
    }
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(p) - (Double.doubleToRawLongBits(rounded) << 52));
  }

  /** log2(2^n m) = n + 2 artanh((m − 1) / (m + 1)) / ln 2, with m between √½ and √2. */
  public static double log2(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long n = (bits - SQRT_HALF_BITS) >> 52;
    double m = Double.longBitsToDouble(bits - (n << 52));
    double s = (m - 1) / (m + 1);
    double p = LOG[0];
    for (int k = 1; k < LOG.length; k++) {
      p = p * (s * s) + LOG[k];
    }
    return p * s + (double) n;
  }

  /** Returns 2^(LIFT − q). */
  public static float liftedExp2(float q) {
    float rounded = q + ROUND_FLOAT;
    float r = q - (rounded - ROUND_FLOAT);
    float p = fma(fma(fma(fma(E4, r, E3), r, E2), r, E1), r, E0);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(p) - (Float.floatToRawIntBits(rounded) << 23));
  }

  /** Returns log2(x) − LIFT. */
  public static float loweredLog2(float x) {
    int bits = Float.floatToRawIntBits(x);
    int n = (bits - SQRT_HALF_FLOAT_BITS) >> 23;
    float f = Float.intBitsToFloat(bits - (n << 23)) - 1;
    float p = fma(fma(fma(fma(fma(fma(L6, f, L5), f, L4), f, L3), f, L2), f, L1), f, L0);
    return p + (float) (n - LIFT);
  }

  /** Returns log2(x) as {@link #log2} does, at the price of a division. */
  public static float preciseLog2(float x) {
    int bits = Float.floatToRawIntBits(x);
    int n = (bits - SQRT_HALF_FLOAT_BITS) >> 23;
    float m = Float.intBitsToFloat(bits - (n << 23));
    float s = (m - 1) / (m + 1);
    return (((s * s * A7 + A5) * (s * s) + A3) * (s * s) + A1) * s + (float) n;
  }

  public static float fma(float a, float b, float c) {
    return Kernel.FUSED ? Math.fma(a, b, c) : a * b + c;
  }
}
