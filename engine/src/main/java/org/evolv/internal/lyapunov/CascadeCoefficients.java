package org.evolv.internal.lyapunov;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.ReverseSweep;
import org.evolv.internal.tape.Tape;

/**
 * The closed forms of {@link ScalarCascadeSolver}, collected by the stage that the noise comes
 * from. With δ = 1 − L, where L is the loop gain,
 *
 * <pre>y = Σ_j W_j (c_j + N_j(δ) / (δ D(δ))),   W_A = X_A m_B² m_C²,  W_B = X_B m_C²,  W_C = X_C
 * </pre>
 *
 * The constants c and the polynomials N and D depend on the rates alone. So they are computed and
 * differentiated once per point, and not in every state. In powers of δ a pivot 1 − u L has no
 * terms that cancel.
 */
final class CascadeCoefficients {
  /** The places of the coefficients, lowest power first: N_A, N_B, N_C, D, and then c_B and c_C. */
  static final int NUMERATORS = 0;

  static final int DENOMINATOR = 9;
  static final int CONSTANTS = 13;
  static final int COUNT = 15;

  private static final int A = 0;
  private static final int B = 1;
  private static final int C = 2;
  private static final int G = 3;

  private static final List<CascadeCoefficients> BY_LOOP =
      List.of(new CascadeCoefficients(1), new CascadeCoefficients(2), new CascadeCoefficients(3));

  private final Tape tape = new Tape();
  final int[] rates = tape.inputs(Cascade.STAGES);
  final int[] coefficients = new int[COUNT];
  final Program forward;

  /** The derivatives by the coefficients, and from them those by the first three rates. */
  final int[] seeds = tape.inputs(COUNT);

  final int[] byRate = new int[G];
  final Program backward;

  private CascadeCoefficients(int loopLength) {
    // Three sums of paths that every length of loop has, and L itself.
    int[] h = times(u(B, G), u(G, A), u(C, G));
    int[] s = plus(times(u(C, A), u(B, C)), u(C, B));
    int[] t = plus(times(u(G, B), u(C, G)), u(G, C));
    int[] gain = {Tape.ONE, tape.constant(-1)};
    int[] delta = {Tape.ZERO, Tape.ONE};
    if (loopLength == 1) {
      int[] late = pivot(A, G);
      int[] paths = plus(times(u(C, A), u(B, C)), times(u(C, B), pivot(A, C)));
      put(NUMERATORS, times(u(B, A), plus(times(u(C, A), h), times(t, late, paths))));
      put(DENOMINATOR, times(pivot(A, B), pivot(A, C), late));
      put(CONSTANTS, times(u(C, B), t));
      put(CONSTANTS + 1, u(G, C));
    } else if (loopLength == 2) {
      int[] early = pivot(A, C, B, C);
      int[] late = pivot(A, G, B, G);
      int[] direct = times(u(C, A), h, early);
      int[] onward =
          plus(times(gain, u(A, C), h), plus(times(u(G, B), u(C, G)), times(u(G, C), late)));
      int[] both = plus(direct, times(s, onward));
      put(NUMERATORS, times(u(B, A), both));
      put(NUMERATORS + 3, plus(times(gain, u(A, B), both), times(delta, u(C, B), onward)));
      put(DENOMINATOR, times(early, late));
      put(CONSTANTS + 1, u(G, C));
    } else {
      int[] damping = plus(new int[] {Tape.ONE}, times(gain, u(B, A), u(C, B), u(A, C)));
      int[] fromA = plus(times(h, plus(times(gain, u(A, C), u(C, B)), u(C, A))), times(t, s));
      int[] fromB =
          plus(times(h, gain, plus(u(A, C), times(u(C, A), u(A, B)))), times(t, pivot(B, A, C, A)));
      int[] fromC =
          plus(times(h, pivot(C, B, A, B)), times(t, plus(times(gain, u(C, B), u(B, A)), u(B, C))));
      put(NUMERATORS, times(u(B, A), fromA));
      put(NUMERATORS + 3, times(u(C, B), fromB));
      put(NUMERATORS + 6, plus(times(gain, u(A, C), fromC), times(u(G, C), delta, damping)));
      put(DENOMINATOR, times(damping, pivot(A, G, B, G, C, G)));
    }
    forward = tape.compile(coefficients);
    ReverseSweep sweep = new ReverseSweep(tape);
    for (int k = 0; k < COUNT; k++) {
      sweep.add(coefficients[k], seeds[k]);
    }
    sweep.propagate();
    Arrays.setAll(byRate, stage -> sweep.by(rates[stage]));
    backward = tape.compile(byRate);
  }

  static CascadeCoefficients of(int loopLength) {
    return BY_LOOP.get(loopLength - 1);
  }

  private void put(int place, int[] polynomial) {
    System.arraycopy(polynomial, 0, coefficients, place, polynomial.length);
  }

  /** Returns the constant R_i / (R_i + R_j). */
  private int[] u(int i, int j) {
    return new int[] {tape.over(rates[i], tape.add(rates[i], rates[j]))};
  }

  /** Returns 1 − L Π u over some pairs of stages. */
  private int[] pivot(int... pairs) {
    int product = Tape.ONE;
    int rest = Tape.ZERO;
    for (int at = 0; at < pairs.length; at += 2) {
      rest = tape.plus(rest, product, u(pairs[at + 1], pairs[at])[0]);
      product = tape.times(product, u(pairs[at], pairs[at + 1])[0]);
    }
    return new int[] {rest, product};
  }

  private int[] plus(int[] p, int[] q) {
    int[] sum = Arrays.copyOf(p, Math.max(p.length, q.length));
    for (int k = 0; k < q.length; k++) {
      sum[k] = tape.add(sum[k], q[k]);
    }
    return sum;
  }

  private int[] times(int[]... factors) {
    int[] product = {Tape.ONE};
    for (int[] factor : factors) {
      int[] next = new int[product.length + factor.length - 1];
      for (int i = 0; i < product.length; i++) {
        for (int k = 0; k < factor.length; k++) {
          next[i + k] = tape.plus(next[i + k], product[i], factor[k]);
        }
      }
      product = next;
    }
    return product;
  }
}
