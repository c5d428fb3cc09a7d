package org.evolv.internal.simd;

/**
 * Exponentials and logarithms from fixed polynomials. The JDK's may change by an ulp when the JIT
 * takes over, and the simplex turns one ulp into another optimum.
 */
public final class Elementary {
  public static final double LN2 = 0.6931471805599453;
  public static final double LOG2_E = 1.4426950408889634;

  /** ln 2 in two parts; the first has 32 bits, so that its multiples are exact. */
  static final double LN2_HIGH = 0x1.62e42feep-1;

  static final double LN2_LOW = 0x1.a39ef35793c76p-33;

  /** Adding this rounds to a whole number, which then stands in the low bits. */
  public static final double ROUND = 0x1.8p52;

  /** The exponent's bias. AVX2 cannot shift longs with their sign, so an exponent carries it. */
  public static final long BIAS = 1023L << 52;

  public static final long ROUND_BITS = 0x4338000000000000L;
  public static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;

  /** exp(r) = 1 + r + Σ X_k r^k on |r| ≤ ln 2 / 2, through Chebyshev points; error 2e-17. */
  static final double X2 = 0.5000000000000001;

  static final double X3 = 0.16666666666666669;
  static final double X4 = 0.041666666666624164;
  static final double X5 = 0.008333333333330065;
  static final double X6 = 0.0013888888917196719;
  static final double X7 = 0.00019841269863040545;
  static final double X8 = 2.4801521322368692e-05;
  static final double X9 = 2.7557268480310024e-06;
  static final double X10 = 2.7620075879983367e-07;
  static final double X11 = 2.5100375832561234e-08;

  /**
   * 2^(16 − r) = Σ P_k r^k − r⁷ on |r| ≤ ½, fitted by least squares; relative error 5e-11. The 16
   * makes the last coefficient −1, which frees one of AVX2's registers.
   */
  public static final double P0 = 65535.99999733416;

  public static final double P1 = -45426.09363012228;
  public static final double P2 = 15743.484700482793;
  public static final double P3 = -3637.517128680289;
  public static final double P4 = 630.3269133354731;
  public static final double P5 = -87.38357841527798;
  public static final double P6 = 10.138277751324727;

  /** Rounds like {@link #ROUND}, and takes that 16 off again. */
  public static final double ROUND_LIFTED = ROUND + 16;

  /**
   * 2 artanh(s) / (s ln 2) in powers of s² on |s| ≤ 0.172, through Chebyshev points; error 1e-13.
   */
  public static final double S0 = 2.885390081777851;

  public static final double S1 = 0.9617966941122649;
  public static final double S2 = 0.5770779426603044;
  public static final double S3 = 0.41220922406110433;
  public static final double S4 = 0.31990680380701336;
  public static final double S5 = 0.2828850234074824;

  public static final float ROUND_FLOAT = 0x1.8p23f;
  public static final int ROUND_FLOAT_BITS = 0x4b400000;
  public static final int SQRT_HALF_FLOAT_BITS = 0x3f3504f3;

  /** Float densities are kept times 2^LIFT, so that the far tail of a wide mode is no subnormal. */
  public static final double LIFT = 63.708696629;

  /** Rounds like {@link #ROUND_FLOAT}, and lifts by 2^57. The polynomial lifts by the rest. */
  public static final float ROUND_FLOAT_LIFTED = ROUND_FLOAT - 57;

  /**
   * 2^(LIFT − 57 − r) = Σ E_k r^k + r⁴ on |r| ≤ ½, fitted by least squares at Chebyshev points;
   * relative error 2.7e-6. LIFT is what makes the last coefficient 1.
   */
  public static final float E0 = 104.59684f;

  public static final float E1 = -72.49843f;
  public static final float E2 = 25.12939f;
  public static final float E3 = -5.8487506f;

  /** The whole number nearest to LIFT. */
  public static final int WHOLE_LIFT = 64;

  /** log2(1 + f) + WHOLE_LIFT − LIFT on √½ ≤ 1 + f ≤ √2, fitted likewise; absolute error 2.2e-6. */
  public static final float L0 = (float) (WHOLE_LIFT - LIFT - 1.5931662e-6);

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
    // The even and the odd powers make two chains, which overlap.
    double t = r * r;
    double even = fma(fma(fma(fma(t, X10, X8), t, X6), t, X4), t, X2);
    double odd = fma(fma(fma(fma(t, X11, X9), t, X7), t, X5), t, X3);
    double p = fma(fma(odd, r, even), t, r) + 1;
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(p) + (Double.doubleToRawLongBits(rounded) << 52));
  }

  /** Returns 2^−q. */
  public static double exp2Minus(double q) {
    double rounded = q + ROUND_LIFTED;
    double r = q - (rounded - ROUND_LIFTED);
    double p = fma(fma(fma(fma(fma(fma(P6 - r, r, P5), r, P4), r, P3), r, P2), r, P1), r, P0);
    return Double.longBitsToDouble(
        Double.doubleToRawLongBits(p) - (Double.doubleToRawLongBits(rounded) << 52));
  }

  /** log2(2^n m) = n + 2 artanh((m − 1) / (m + 1)) / ln 2, with m between √½ and √2. */
  public static double log2(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long n = (bits - SQRT_HALF_BITS) >> 52;
    double m = Double.longBitsToDouble(bits - (n << 52));
    double s = (m - 1) / (m + 1);
    double t = s * s;
    return fma(fma(fma(fma(fma(fma(t, S5, S4), t, S3), t, S2), t, S1), t, S0), s, (double) n);
  }

  /** Returns ln x for a positive normal x, as {@link #log2} does but to the last digits. */
  public static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    long n = (bits - SQRT_HALF_BITS) >> 52;
    double m = Double.longBitsToDouble(bits - (n << 52));
    double s = (m - 1) / (m + 1);
    double t = s * s;
    double u = t * t;
    // The series of artanh, whose next term is below 1e-18.
    double odd = fma(fma(fma(fma(u, 2.0 / 19, 2.0 / 15), u, 2.0 / 11), u, 2.0 / 7), u, 2.0 / 3);
    double even = fma(fma(fma(fma(u, 2.0 / 21, 2.0 / 17), u, 2.0 / 13), u, 2.0 / 9), u, 2.0 / 5);
    return (double) n * LN2_HIGH + (2 * s + fma(fma(even, t, odd), t * s, (double) n * LN2_LOW));
  }

  /** Returns 2^(LIFT − q). */
  public static float liftedExp2(float q) {
    float rounded = q + ROUND_FLOAT_LIFTED;
    float r = q - (rounded - ROUND_FLOAT_LIFTED);
    float p = fma(fma(fma(r + E3, r, E2), r, E1), r, E0);
    return Float.intBitsToFloat(
        Float.floatToRawIntBits(p) - (Float.floatToRawIntBits(rounded) << 23));
  }

  /** Returns log2(x) − LIFT. */
  public static float loweredLog2(float x) {
    int bits = Float.floatToRawIntBits(x);
    int n = (bits - SQRT_HALF_FLOAT_BITS) >> 23;
    float f = Float.intBitsToFloat(bits - (n << 23)) - 1;
    float p = fma(fma(fma(fma(fma(fma(L6, f, L5), f, L4), f, L3), f, L2), f, L1), f, L0);
    return p + (float) (n - WHOLE_LIFT);
  }

  /** Returns log2(x) as {@link #log2} does, at the price of a division. */
  public static float preciseLog2(float x) {
    int bits = Float.floatToRawIntBits(x);
    int n = (bits - SQRT_HALF_FLOAT_BITS) >> 23;
    float m = Float.intBitsToFloat(bits - (n << 23));
    float s = (m - 1) / (m + 1);
    return (((s * s * A7 + A5) * (s * s) + A3) * (s * s) + A1) * s + (float) n;
  }

  public static double fma(double a, double b, double c) {
    return Kernel.FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  public static float fma(float a, float b, float c) {
    return Kernel.FUSED ? Math.fma(a, b, c) : a * b + c;
  }
}
