package org.evolv.internal.tape;

import org.evolv.internal.simd.Elementary;

/** Each instruction on each lane in turn. */
final class ScalarRunner implements Runner {
  @Override
  public void run(Operation operation, int[] code, int from, int to, double[][] rows, int lanes) {
    for (int at = from; at != to; at += Program.STRIDE) {
      apply(
          operation,
          rows[code[at]],
          rows[code[at + 1]],
          rows[code[at + 2]],
          rows[code[at + 3]],
          lanes);
    }
  }

  private static void apply(
      Operation operation, double[] out, double[] a, double[] b, double[] c, int lanes) {
    switch (operation) {
      case ADD -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] + b[i];
        }
      }
      case SUBTRACT -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] - b[i];
        }
      }
      case MULTIPLY -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] * b[i];
        }
      }
      case ADD_PRODUCT -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Elementary.fma(a[i], b[i], c[i]);
        }
      }
      case SUBTRACT_PRODUCT -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Elementary.fma(-a[i], b[i], c[i]);
        }
      }
      case DIVIDE -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] / b[i];
        }
      }
      case DAMP -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] / (b[i] * c[i] + 1);
        }
      }
      case SATURATE -> {
        for (int i = 0; i != lanes; i++) {
          double u = b[i] * c[i];
          out[i] = u / (u + 1) * a[i];
        }
      }
      case SELECT -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = a[i] > 0 ? b[i] : c[i];
        }
      }
      case ABS -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Math.abs(a[i]);
        }
      }
      case MIN -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Math.min(a[i], b[i]);
        }
      }
      case MAX -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Math.max(a[i], b[i]);
        }
      }
      case SQRT -> {
        for (int i = 0; i != lanes; i++) {
          out[i] = Math.sqrt(a[i]);
        }
      }
      default -> throw new AssertionError(operation);
    }
  }
}
