package org.evolv.internal.tape;

import static org.evolv.internal.simd.Kernel.FUSED;
import static org.evolv.internal.simd.VectorWidth.DOUBLES;
import static org.evolv.internal.simd.VectorWidth.MASKS;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * The vector twin of {@link ScalarRunner}. Each operation has a method of its own, since an
 * operator that is no constant would box its vectors.
 */
final class VectorRunner implements Runner {
  static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

  @Override
  public void run(Operation operation, int[] code, int from, int to, double[][] rows, int lanes) {
    int end = (lanes + DOUBLES.length() - 1) & -DOUBLES.length();
    switch (operation) {
      case ADD -> add(code, from, to, rows, end);
      case SUBTRACT -> subtract(code, from, to, rows, end);
      case MULTIPLY -> multiply(code, from, to, rows, end);
      case ADD_PRODUCT -> addProduct(code, from, to, rows, end);
      case SUBTRACT_PRODUCT -> subtractProduct(code, from, to, rows, end);
      case DIVIDE -> divide(code, from, to, rows, end);
      case DAMP -> damp(code, from, to, rows, end);
      case SATURATE -> saturate(code, from, to, rows, end);
      case SELECT -> {
        if (MASKS) {
          select(code, from, to, rows, end);
        } else {
          selectByBits(code, from, to, rows, end);
        }
      }
      case ABS -> abs(code, from, to, rows, end);
      case MIN -> min(code, from, to, rows, end);
      case MAX -> max(code, from, to, rows, end);
      case SQRT -> sqrt(code, from, to, rows, end);
      default -> throw new AssertionError(operation);
    }
  }

  private static void add(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .add(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void subtract(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .sub(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void multiply(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .mul(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void addProduct(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
        DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
        DoubleVector z = DoubleVector.fromArray(DOUBLES, c, i);
        (FUSED ? x.fma(y, z) : x.mul(y).add(z)).intoArray(out, i);
      }
    }
  }

  private static void subtractProduct(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector x = DoubleVector.fromArray(DOUBLES, a, i);
        DoubleVector y = DoubleVector.fromArray(DOUBLES, b, i);
        DoubleVector z = DoubleVector.fromArray(DOUBLES, c, i);
        (FUSED ? x.mul(-1.0).fma(y, z) : z.sub(x.mul(y))).intoArray(out, i);
      }
    }
  }

  private static void divide(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .div(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void damp(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector u =
            DoubleVector.fromArray(DOUBLES, b, i).mul(DoubleVector.fromArray(DOUBLES, c, i));
        DoubleVector.fromArray(DOUBLES, a, i).div(u.add(1.0)).intoArray(out, i);
      }
    }
  }

  private static void saturate(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector u =
            DoubleVector.fromArray(DOUBLES, b, i).mul(DoubleVector.fromArray(DOUBLES, c, i));
        u.div(u.add(1.0)).mul(DoubleVector.fromArray(DOUBLES, a, i)).intoArray(out, i);
      }
    }
  }

  private static void select(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, c, i)
            .blend(
                DoubleVector.fromArray(DOUBLES, b, i),
                DoubleVector.fromArray(DOUBLES, a, i).compare(VectorOperators.GT, 0.0))
            .intoArray(out, i);
      }
    }
  }

  /** Without masks. A positive double's bits lie from 1 to those of infinity. */
  private static void selectByBits(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      double[] c = rows[code[at + 3]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        LongVector bits = DoubleVector.fromArray(DOUBLES, a, i).reinterpretAsLongs();
        LongVector beyond = bits.lanewise(VectorOperators.XOR, -1L).add(INFINITY + 1);
        LongVector positive =
            bits.sub(1).or(bits).or(beyond).lanewise(VectorOperators.LSHR, 63).sub(1);
        LongVector otherwise = DoubleVector.fromArray(DOUBLES, c, i).reinterpretAsLongs();
        DoubleVector.fromArray(DOUBLES, b, i)
            .reinterpretAsLongs()
            .lanewise(VectorOperators.XOR, otherwise)
            .and(positive)
            .lanewise(VectorOperators.XOR, otherwise)
            .reinterpretAsDoubles()
            .intoArray(out, i);
      }
    }
  }

  private static void abs(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i).abs().intoArray(out, i);
      }
    }
  }

  private static void min(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .min(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void max(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      double[] b = rows[code[at + 2]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i)
            .max(DoubleVector.fromArray(DOUBLES, b, i))
            .intoArray(out, i);
      }
    }
  }

  private static void sqrt(int[] code, int from, int to, double[][] rows, int end) {
    for (int at = from; at != to; at += Program.STRIDE) {
      double[] out = rows[code[at]];
      double[] a = rows[code[at + 1]];
      for (int i = 0; i != end; i += DOUBLES.length()) {
        DoubleVector.fromArray(DOUBLES, a, i).sqrt().intoArray(out, i);
      }
    }
  }
}
