package org.evolv.internal.quasinewton;

import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * Minimization within bounds by BFGS, with a line search for the weak Wolfe conditions (Nocedal and
 * Wright 2006, chapters 3 and 6). The function may consist of smooth pieces with jumps between
 * them.
 *
 * <p>The caller drives it: evaluate {@link #trial}, {@link #tell} the result, repeat while it is
 * running. A value that is not finite ranks worst.
 */
public final class QuasiNewton {
  /** Whether it goes on, and otherwise why not. */
  public enum Status {
    RUNNING,
    /** Every slope that does not push against a bound is within the tolerance. */
    CONVERGED,
    /** The way down leads over the edge of a piece, beyond which the function is higher. */
    JUMP,
    /** No step along the gradient lowers the function, or the first point has no value. */
    STALLED,
    BUDGET
  }

  /**
   * The Wolfe conditions: these shares of the first slope, as a decrease and as what is left of it.
   */
  private static final double DECREASE = 1e-4;

  private static final double CURVATURE = 0.9;

  /**
   * Values this close, relatively, may differ by rounding, and slopes decide (Hager and Zhang
   * 2005).
   */
  private static final double NOISE = 1e-11;

  /** The longest first trial of a line, and the shortest step, in any variable. */
  private static final double LONGEST = 0.5;

  private static final double SHORTEST = 2e-10;

  /** A jump is located to this share of the way there. */
  private static final double CLOSE = 0.05;

  private final int n;
  private final double[] low;
  private final double[] high;
  private final int budget;
  private final double tolerance;
  private final QuadraticModel model;

  /**
   * The present point; the best on its line so far; the nearest beyond that which is worse; the
   * trial.
   */
  private final LinePoint here;

  private final LinePoint near;
  private final LinePoint far;
  private final LinePoint trial;

  private final double[] direction;
  private final double[] step;
  private final double[] change;

  /** The direction's largest entry. */
  private double size;

  private int evaluations;

  /** Whether the trial is a step back from a jump. */
  private boolean retreating;

  /** Whether the trial is the best point again, and how long the next line's first step may be. */
  private boolean revaluing;

  private double longest = LONGEST;

  /** Makes a workspace for some bounds, which may be infinite, and a stopping rule. */
  public QuasiNewton(Kernel kernel, double[] low, double[] high, int budget, double tolerance) {
    n = low.length;
    this.low = low.clone();
    this.high = high.clone();
    this.budget = budget;
    this.tolerance = tolerance;
    model = new QuadraticModel(kernel, n);
    here = new LinePoint(Lanes.padded(n));
    near = new LinePoint(Lanes.padded(n));
    far = new LinePoint(Lanes.padded(n));
    trial = new LinePoint(Lanes.padded(n));
    direction = new double[Lanes.padded(n)];
    step = new double[Lanes.padded(n)];
    change = new double[Lanes.padded(n)];
  }

  /** Begins at the point within the bounds that is nearest to this one. */
  public void begin(double[] start) {
    for (int i = 0; i != n; i++) {
      trial.x[i] = Math.max(low[i], Math.min(high[i], start[i]));
    }
    evaluations = 0;
    size = trial.length = near.length = 0;
    retreating = revaluing = false;
    longest = LONGEST;
  }

  /** Returns the point that is wanted next, padded with zeros. It must not be changed. */
  public double[] trial() {
    return trial.x;
  }

  /**
   * Takes the trial's value, its gradient, and any number that is the same all over a smooth piece.
   */
  public Status tell(double value, double[] gradient, int piece) {
    System.arraycopy(gradient, 0, trial.gradient, 0, n);
    boolean finite = Double.isFinite(value + QuadraticModel.dot(trial.gradient, trial.gradient));
    trial.value = finite ? value : Double.POSITIVE_INFINITY;
    trial.piece = piece;
    Status status;
    if (revaluing || evaluations++ == 0) {
      boolean afresh = !revaluing || model.isBlank();
      revaluing = false;
      here.copy(trial);
      near.copy(trial);
      status = finite ? beginLine(afresh) : Status.STALLED;
    } else {
      status = search();
    }
    return status == Status.RUNNING && evaluations >= budget ? Status.BUDGET : status;
  }

  /** While it is running, returns the decrease that the gradient predicts for the trial. */
  public double expectedDecrease() {
    return -here.slope * trial.length;
  }

  /**
   * Asks for the best point again, and goes on from its new value with the curvature that it has
   * learned, even if it had stopped. The repeat is not counted.
   */
  public void revalue() {
    System.arraycopy(near.x, 0, trial.x, 0, n);
    longest =
        near.length == 0 && trial.length * size > SHORTEST
            ? Math.min(LONGEST, trial.length * size)
            : LONGEST;
    retreating = false;
    revaluing = true;
  }

  /** Returns whether every derivative is within the tolerance, or pushes against a bound. */
  private boolean isStationary() {
    for (int i = 0; i != n; i++) {
      double g = here.gradient[i];
      if (Math.abs(g) > tolerance
          && (g > 0 ? here.x[i] - low[i] : high[i] - here.x[i]) > tolerance) {
        return false;
      }
    }
    return true;
  }

  private Status beginLine(boolean afresh) {
    if (isStationary()) {
      return Status.CONVERGED;
    } else if (afresh) {
      model.reset(Math.sqrt(QuadraticModel.dot(here.gradient, here.gradient)));
    }
    boolean sound = model.descend(here.x, here.gradient, low, high, direction);
    here.slope = QuadraticModel.dot(here.gradient, direction);
    if (!sound || !(here.slope < 0)) {
      return afresh ? Status.STALLED : beginLine(true);
    }
    long largest = 0;
    for (int i = 0; i != n; i++) {
      // Positive doubles have the order of their bits, whose maximum takes no branch.
      largest = Math.max(largest, Double.doubleToRawLongBits(Math.abs(direction[i])));
    }
    size = Double.longBitsToDouble(largest);
    here.length = 0;
    near.copy(here);
    far.length = Double.POSITIVE_INFINITY;
    double length = Math.min(1, longest / size);
    longest = LONGEST;
    return propose(length);
  }

  /** Returns the length at which the direction meets a bound. */
  private double reach() {
    double reach = Double.POSITIVE_INFINITY;
    for (int i = 0; i != n; i++) {
      if (direction[i] != 0) {
        reach = Math.min(reach, ((direction[i] < 0 ? low : high)[i] - here.x[i]) / direction[i]);
      }
    }
    return Math.max(1, reach);
  }

  private Status propose(double length) {
    trial.length = length;
    for (int i = 0; i != n; i++) {
      double x = here.x[i] + length * direction[i];
      double rounding = 0x1p-50 * (Math.abs(x) + Math.abs(here.x[i]));
      trial.x[i] = x - rounding <= low[i] ? low[i] : x + rounding >= high[i] ? high[i] : x;
    }
    return Status.RUNNING;
  }

  private Status search() {
    trial.slope = QuadraticModel.dot(trial.gradient, direction);
    if (retreating) {
      retreating = false;
      if (trial.value < here.value && trial.piece == here.piece) {
        near.copy(trial);
      }
      return advance();
    }
    boolean flattened = trial.slope >= CURVATURE * here.slope;
    boolean lower =
        trial.value <= Math.min(near.value, here.value + DECREASE * trial.length * here.slope)
            || (flattened
                && trial.slope <= -CURVATURE * here.slope
                && trial.value <= here.value + NOISE * (1 + Math.abs(here.value)));
    (lower ? near : far).copy(trial);
    if (lower && (flattened || near.length >= reach() || near.piece != here.piece)) {
      return advance();
    } else if (far.length == Double.POSITIVE_INFINITY) {
      return propose(Math.min(reach(), 3 * near.length));
    }
    double gap = far.length - near.length;
    boolean jumps = far.piece != near.piece || far.value == Double.POSITIVE_INFINITY;
    if (near.length > 0 && gap * size < SHORTEST) {
      return advance();
    } else if (near.length > 0 && jumps) {
      return gap < CLOSE * near.length || far.value == Double.POSITIVE_INFINITY
          ? retreat()
          : propose(near.length + gap / 2);
    } else if (gap * size < SHORTEST) {
      return model.isBlank() ? (jumps ? Status.JUMP : Status.STALLED) : beginLine(true);
    }
    double parabola = -near.slope * gap / (2 * (far.value - near.value - near.slope * gap));
    return propose(
        near.length + gap * (jumps ? 0.25 : parabola > 0.1 ? Math.min(0.5, parabola) : 0.1));
  }

  /**
   * Goes halfway to a jump, and turns later steps along its edge. Where a piece ends in a fold, its
   * gradient grows without limit across the edge, so the change of the gradient points that way.
   * The model gets the curvature there that a barrier would have.
   */
  private Status retreat() {
    if (far.value < Double.POSITIVE_INFINITY && !model.isBlank()) {
      for (int i = 0; i != n; i++) {
        change[i] = far.gradient[i] - near.gradient[i];
      }
      double across = QuadraticModel.dot(change, direction);
      model.stiffen(change, -4 * here.slope / (near.length * across * across), across);
    }
    retreating = true;
    return propose(near.length / 2);
  }

  private Status advance() {
    for (int i = 0; i != n; i++) {
      step[i] = near.x[i] - here.x[i];
      change[i] = near.gradient[i] - here.gradient[i];
    }
    if (near.piece == here.piece) {
      model.update(step, near.length, change);
    }
    here.copy(near);
    return beginLine(false);
  }

  /** Returns the best point so far, padded likewise. It must not be changed. */
  public double[] best() {
    return near.x;
  }

  /** Returns the value there. */
  public double bestValue() {
    return near.value;
  }

  /** Returns how many values it has been told. */
  public int evaluations() {
    return evaluations;
  }
}
