package org.evolv.internal.lyapunov;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.CascadeGradient.BY;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_FIRST;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_GAIN;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_SECOND;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_THIRD;
import static org.evolv.internal.lyapunov.CascadeGradient.CONSTANTS;
import static org.evolv.internal.lyapunov.CascadeGradient.DELTA;
import static org.evolv.internal.lyapunov.CascadeGradient.DENOMINATOR;
import static org.evolv.internal.lyapunov.CascadeGradient.FIRST;
import static org.evolv.internal.lyapunov.CascadeGradient.SCALE;
import static org.evolv.internal.lyapunov.CascadeGradient.SECOND;
import static org.evolv.internal.lyapunov.CascadeGradient.THIRD;
import static org.evolv.internal.lyapunov.CascadeGradient.WEIGHT;

/** Differentiates y in one lane after another. */
final class ScalarCascadeAdjoint implements CascadeGradient.Adjoint {
  @Override
  public void add(double[] rows, int lanes) {
    begin(rows, lanes);
    for (int stage = 0; stage != 3; stage++) {
      addStage(rows, stage, lanes);
    }
    finish(rows, lanes);
  }

  private static void begin(double[] rows, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double delta = rows[DELTA + i];
      rows[SCALE + i] =
          1
              / ((((rows[DENOMINATOR + 3 * LANES + i] * delta + rows[DENOMINATOR + 2 * LANES + i])
                                  * delta
                              + rows[DENOMINATOR + LANES + i])
                          * delta
                      + rows[DENOMINATOR + i])
                  * delta);
      rows[BY_GAIN + i] = 0;
    }
  }

  private static void addStage(double[] rows, int stage, int lanes) {
    int numerator = 3 * LANES * stage;
    int source = FIRST + LANES * stage;
    int bySource = BY_FIRST + LANES * stage;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double delta = rows[DELTA + i];
      double scale = rows[SCALE + i] * rows[WEIGHT + i];
      double weight = scale * rows[source + i];
      double highest = rows[numerator + 2 * LANES + i] * delta;
      double linear = highest + rows[numerator + LANES + i];
      rows[bySource + i] = (linear * delta + rows[numerator + i]) * scale;
      rows[BY_GAIN + i] -= (linear + highest) * weight;
      rows[BY + numerator + i] += weight;
      rows[BY + numerator + LANES + i] += weight * delta;
      rows[BY + numerator + 2 * LANES + i] += weight * delta * delta;
    }
  }

  private static void finish(double[] rows, int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double delta = rows[DELTA + i];
      double weight = rows[WEIGHT + i];
      double second = rows[SECOND + i];
      double third = rows[THIRD + i];
      double bySecond = rows[BY_SECOND + i];
      double byThird = rows[BY_THIRD + i];
      // Minus the derivative by the denominator δ D(δ), and that denominator's slope.
      double against =
          (rows[BY_FIRST + i] * rows[FIRST + i] + bySecond * second + byThird * third)
              * rows[SCALE + i];
      double slope =
          ((rows[DENOMINATOR + 3 * LANES + i] * 4 * delta + rows[DENOMINATOR + 2 * LANES + i] * 3)
                          * delta
                      + rows[DENOMINATOR + LANES + i] * 2)
                  * delta
              + rows[DENOMINATOR + i];
      rows[BY_GAIN + i] += against * slope;
      rows[BY_SECOND + i] = weight * rows[CONSTANTS + i] + bySecond;
      rows[BY_THIRD + i] = weight * rows[CONSTANTS + LANES + i] + byThird;
      rows[BY + CONSTANTS + i] += weight * second;
      rows[BY + CONSTANTS + LANES + i] += weight * third;
      double term = against * delta;
      double square = delta * delta;
      rows[BY + DENOMINATOR + i] -= term;
      rows[BY + DENOMINATOR + LANES + i] -= term * delta;
      rows[BY + DENOMINATOR + 2 * LANES + i] -= term * square;
      rows[BY + DENOMINATOR + 3 * LANES + i] -= term * delta * square;
    }
  }
}
