package org.evolv.internal.lyapunov;

import java.util.Arrays;

/**
 * Solves J X + X Jᵀ + D = 0 for a stable J and a positive semidefinite D (Bartels and Stewart
 * 1972). With J = Q T Qᵀ the equation in Y = Qᵀ X Q is block triangular. Q begins as the
 * permutation that separates J's feedback loops, so only a loop of three or more is rotated.
 *
 * <p>Rotations mix fast rows into slow ones, so on a stiff J the plain method can lose every digit.
 * Therefore J is scaled by the noise, and the answer is refined until each entry of the residual is
 * rounding beside that entry's own terms. If that fails, the distinct entries of X are eliminated
 * directly and held to the same test.
 */
public final class BartelsStewart {
  /** How a solve ended. */
  public enum Outcome {
    /** The Schur form gave the answer. */
    SOLVED,
    /** Direct elimination gave it. */
    FELL_BACK,
    /** There is no covariance, or rounding in J would change it by over 0.1%. X is then NaN. */
    UNSOLVABLE
  }

  /** An entry of the residual sums 2n + 1 rounded terms: 32 roundings suit n up to 15. */
  private static final double BACKWARD_ERROR = 0x1p-48;

  /** No step can improve an entry whose residual is this small beside its terms. */
  private static final double ROUNDING = 0x1p-52;

  /** A correlation this small is zero, whose own terms would otherwise allow no rounding at all. */
  private static final double NEGLIGIBLE = 1e-40;

  private static final double MAX_SENSITIVITY = 1e-3;
  private static final int MAX_REFINEMENTS = 8;

  /** An upper bound on the sensitivity settles the matter if it is this far below the limit. */
  private static final double PLAINLY_INSENSITIVE = MAX_SENSITIVITY / 1024;

  private final int n;
  private final Components components;
  private final Schur schur;
  private final Substitution substitution;
  private final Elimination system;
  private final double[] unknowns;
  private final double[] unit;
  private final double[] perUnit;
  private final double[] j;
  private final double[] d;
  private final double[] x;
  private final double[] step;
  private final double[] residual;
  private final double[] absoluteJ;
  private final double[] absoluteX;
  private final double[] drift;

  /** |J| |X|: the size of the terms of J X. */
  private final double[] terms;

  private boolean unstable;

  /** Makes a workspace for matrices of this order, at most 63. */
  public BartelsStewart(int order) {
    n = order;
    components = new Components(n);
    schur = new Schur(n);
    substitution = new Substitution(n, schur);
    system = new Elimination(n * (n + 1) / 2);
    unknowns = new double[n * (n + 1) / 2];
    unit = new double[n];
    perUnit = new double[n];
    j = new double[n * n];
    d = new double[n * n];
    x = new double[n * n];
    step = new double[n * n];
    residual = new double[n * n];
    absoluteJ = new double[n * n];
    absoluteX = new double[n * n];
    drift = new double[n * n];
    terms = new double[n * n];
  }

  /** Solves the equation. The three matrices are stored by rows. */
  public Outcome solve(double[] jacobian, double[] noise, double[] covariance) {
    unstable = false;
    components.find(jacobian);
    load(jacobian, noise);
    boolean decomposed = schur.decompose(j, components.first);
    if (decomposed && refine(true)) {
      store(covariance);
      return Outcome.SOLVED;
    } else if (!unstable && refine(false)) {
      store(covariance);
      return Outcome.FELL_BACK;
    }
    unstable |= decomposed && schur.isPlainlyUnstable();
    Arrays.fill(covariance, 0, n * n, Double.NaN);
    return Outcome.UNSOLVABLE;
  }

  /** Returns whether the last equation was unsolvable because J is unstable beyond doubt. */
  public boolean wasUnstable() {
    return unstable;
  }

  private void load(double[] jacobian, double[] noise) {
    int[] variable = components.variable;
    for (int i = 0; i < n; i++) {
      // The standard deviation that the variable would have alone, as an exact power of two.
      int diagonal = variable[i] * (n + 1);
      double alone = Math.abs(noise[diagonal] / jacobian[diagonal]);
      int exponent = alone > 0 && Double.isFinite(alone) ? Math.getExponent(alone) / 2 : 0;
      unit[i] = powerOfTwo(exponent);
      perUnit[i] = powerOfTwo(-exponent);
    }
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        int from = variable[i] * n + variable[k];
        double entry = jacobian[from] * unit[k] * perUnit[i];
        j[i * n + k] = entry;
        absoluteJ[i * n + k] = Math.abs(entry);
        d[i * n + k] = noise[from] * (perUnit[i] * perUnit[k]);
      }
    }
  }

  private static double powerOfTwo(int exponent) {
    return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
  }

  private void store(double[] covariance) {
    int[] variable = components.variable;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        covariance[variable[i] * n + variable[k]] = x[i * n + k] * unit[i] * unit[k];
      }
    }
  }

  private boolean refine(boolean bySchur) {
    Arrays.fill(x, 0);
    System.arraycopy(d, 0, residual, 0, n * n);
    for (int round = 0; round < MAX_REFINEMENTS; round++) {
      respond(bySchur);
      for (int i = 0; i < n; i++) {
        for (int k = 0; k <= i; k++) {
          double entry = x[i * n + k] + step[i * n + k];
          x[i * n + k] = x[k * n + i] = entry;
          absoluteX[i * n + k] = absoluteX[k * n + i] = Math.abs(entry);
        }
      }
      if (residualIsRounding()) {
        return (bySchur && isPlainlyCovariance()) || isCovariance(bySchur);
      }
    }
    return false;
  }

  private boolean residualIsRounding() {
    Rows.multiply(n, j, x, drift);
    Rows.multiply(n, absoluteJ, absoluteX, terms);
    boolean rounding = true;
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        double sum = d[i * n + k] + (drift[i * n + k] + drift[k * n + i]);
        double size = size(i, k);
        double excess = Math.abs(sum) - BACKWARD_ERROR * size;
        // Correcting a large entry's rounding would only spill more of it into the small ones.
        residual[i * n + k] = residual[k * n + i] = Math.abs(sum) > ROUNDING * size ? sum : 0;
        rounding = rounding && Double.isFinite(size) && (excess <= 0 || excess <= floor(i, k));
      }
    }
    return rounding;
  }

  /** The sum of the magnitudes of the terms in an entry of the residual. */
  private double size(int i, int k) {
    return Math.abs(d[i * n + k]) + (terms[i * n + k] + terms[k * n + i]);
  }

  private double floor(int i, int k) {
    return NEGLIGIBLE
        * Math.abs(j[i * n + i] + j[k * n + k])
        * Math.sqrt(absoluteX[i * n + i] * absoluteX[k * n + k]);
  }

  /**
   * Spares {@link #isCovariance} its solve. With a stable J the solution grows with the noise, so
   * rounding that is at most ε D has a response of at most ε X. By Gershgorin's theorem, D is at
   * least its diagonal less the rest of each row.
   */
  private boolean isPlainlyCovariance() {
    boolean plain = schur.isStable();
    for (int i = 0; i < n; i++) {
      double least = 2 * d[i * n + i];
      for (int k = 0; k < n; k++) {
        least -= Math.abs(d[i * n + k]);
      }
      plain &= x[i * n + i] > 0 && size(i, i) * BACKWARD_ERROR <= PLAINLY_INSENSITIVE * least;
    }
    return plain;
  }

  /**
   * Feeds the equation's own rounding back in as noise. The response must be small beside X, and
   * both must have variances that are not negative. A negative one beyond that doubt shows J to be
   * unstable.
   */
  private boolean isCovariance(boolean bySchur) {
    Arrays.fill(residual, 0);
    for (int i = 0; i < n; i++) {
      residual[i * n + i] = size(i, i);
    }
    respond(bySchur);
    boolean firm = true;
    boolean positive = true;
    for (int i = 0; i < n; i++) {
      double response = step[i * n + i];
      boolean small =
          Math.abs(response) * BACKWARD_ERROR <= MAX_SENSITIVITY * Math.abs(x[i * n + i]);
      firm &= small;
      positive &= response >= 0;
      unstable |= small && x[i * n + i] < 0;
    }
    unstable |= firm && !isSemidefinite();
    return firm && positive && !unstable;
  }

  /**
   * An unstable J can give positive variances, but then some combination of the variables has a
   * negative one, and elimination meets a negative pivot. The diagonal is raised by X's error.
   */
  private boolean isSemidefinite() {
    System.arraycopy(x, 0, step, 0, n * n);
    for (int p = 0; p < n; p++) {
      double pivot = step[p * n + p] + n * MAX_SENSITIVITY * x[p * n + p];
      if (pivot < 0) {
        return false;
      }
      for (int i = p + 1; pivot > 0 && i < n; i++) {
        for (int k = p + 1; k <= i; k++) {
          step[i * n + k] -= step[i * n + p] / pivot * step[k * n + p];
        }
      }
    }
    return true;
  }

  /**
   * Sets the step to the solution of J X + X Jᵀ + C = 0, where C is the residual, which is lost.
   */
  private void respond(boolean bySchur) {
    if (bySchur) {
      schur.rotate(residual);
      substitution.solve(residual, step);
      schur.rotateBack(step);
    } else {
      eliminate();
    }
  }

  private void eliminate() {
    system.reset(n * (n + 1) / 2);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k <= i; k++) {
        for (int m = 0; m < n; m++) {
          system.add(packed(i, k), packed(m, k), j[i * n + m]);
          system.add(packed(i, k), packed(m, i), j[k * n + m]);
        }
        unknowns[packed(i, k)] = -residual[i * n + k];
      }
    }
    system.factor();
    system.solve(unknowns);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        step[i * n + k] = unknowns[packed(i, k)];
      }
    }
  }

  private static int packed(int i, int k) {
    return Math.max(i, k) * (Math.max(i, k) + 1) / 2 + Math.min(i, k);
  }
}
