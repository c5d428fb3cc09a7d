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
import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;

/** The vector twin of {@link ScalarCascadeAdjoint}. It takes all lanes. */
final class VectorCascadeAdjoint implements CascadeGradient.Adjoint {
  @Override
  public void add(double[] rows, int lanes) {
    begin(rows);
    for (int stage = 0; stage != 3; stage++) {
      addStage(rows, stage);
    }
    finish(rows);
  }

  private static void begin(double[] rows) {
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector delta = DoubleVector.fromArray(DOUBLES, rows, DELTA + i);
      DoubleVector.broadcast(DOUBLES, 1.0)
          .div(
              DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + 3 * LANES + i)
                  .mul(delta)
                  .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + 2 * LANES + i))
                  .mul(delta)
                  .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + LANES + i))
                  .mul(delta)
                  .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + i))
                  .mul(delta))
          .intoArray(rows, SCALE + i);
      DoubleVector.zero(DOUBLES).intoArray(rows, BY_GAIN + i);
    }
  }

  private static void addStage(double[] rows, int stage) {
    int numerator = 3 * LANES * stage;
    int source = FIRST + LANES * stage;
    int bySource = BY_FIRST + LANES * stage;
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector delta = DoubleVector.fromArray(DOUBLES, rows, DELTA + i);
      DoubleVector scale =
          DoubleVector.fromArray(DOUBLES, rows, SCALE + i)
              .mul(DoubleVector.fromArray(DOUBLES, rows, WEIGHT + i));
      DoubleVector weight = scale.mul(DoubleVector.fromArray(DOUBLES, rows, source + i));
      DoubleVector highest =
          DoubleVector.fromArray(DOUBLES, rows, numerator + 2 * LANES + i).mul(delta);
      DoubleVector linear =
          highest.add(DoubleVector.fromArray(DOUBLES, rows, numerator + LANES + i));
      linear
          .mul(delta)
          .add(DoubleVector.fromArray(DOUBLES, rows, numerator + i))
          .mul(scale)
          .intoArray(rows, bySource + i);
      DoubleVector.fromArray(DOUBLES, rows, BY_GAIN + i)
          .sub(linear.add(highest).mul(weight))
          .intoArray(rows, BY_GAIN + i);
      weight
          .add(DoubleVector.fromArray(DOUBLES, rows, BY + numerator + i))
          .intoArray(rows, BY + numerator + i);
      weight
          .mul(delta)
          .add(DoubleVector.fromArray(DOUBLES, rows, BY + numerator + LANES + i))
          .intoArray(rows, BY + numerator + LANES + i);
      weight
          .mul(delta)
          .mul(delta)
          .add(DoubleVector.fromArray(DOUBLES, rows, BY + numerator + 2 * LANES + i))
          .intoArray(rows, BY + numerator + 2 * LANES + i);
    }
  }

  private static void finish(double[] rows) {
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector delta = DoubleVector.fromArray(DOUBLES, rows, DELTA + i);
      DoubleVector weight = DoubleVector.fromArray(DOUBLES, rows, WEIGHT + i);
      DoubleVector second = DoubleVector.fromArray(DOUBLES, rows, SECOND + i);
      DoubleVector third = DoubleVector.fromArray(DOUBLES, rows, THIRD + i);
      DoubleVector bySecond = DoubleVector.fromArray(DOUBLES, rows, BY_SECOND + i);
      DoubleVector byThird = DoubleVector.fromArray(DOUBLES, rows, BY_THIRD + i);
      DoubleVector against =
          DoubleVector.fromArray(DOUBLES, rows, BY_FIRST + i)
              .mul(DoubleVector.fromArray(DOUBLES, rows, FIRST + i))
              .add(bySecond.mul(second))
              .add(byThird.mul(third))
              .mul(DoubleVector.fromArray(DOUBLES, rows, SCALE + i));
      DoubleVector slope =
          DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + 3 * LANES + i)
              .mul(4.0)
              .mul(delta)
              .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + 2 * LANES + i).mul(3.0))
              .mul(delta)
              .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + LANES + i).mul(2.0))
              .mul(delta)
              .add(DoubleVector.fromArray(DOUBLES, rows, DENOMINATOR + i));
      against
          .mul(slope)
          .add(DoubleVector.fromArray(DOUBLES, rows, BY_GAIN + i))
          .intoArray(rows, BY_GAIN + i);
      weight
          .mul(DoubleVector.fromArray(DOUBLES, rows, CONSTANTS + i))
          .add(bySecond)
          .intoArray(rows, BY_SECOND + i);
      weight
          .mul(DoubleVector.fromArray(DOUBLES, rows, CONSTANTS + LANES + i))
          .add(byThird)
          .intoArray(rows, BY_THIRD + i);
      weight
          .mul(second)
          .add(DoubleVector.fromArray(DOUBLES, rows, BY + CONSTANTS + i))
          .intoArray(rows, BY + CONSTANTS + i);
      weight
          .mul(third)
          .add(DoubleVector.fromArray(DOUBLES, rows, BY + CONSTANTS + LANES + i))
          .intoArray(rows, BY + CONSTANTS + LANES + i);
      DoubleVector term = against.mul(delta);
      DoubleVector square = delta.mul(delta);
      DoubleVector.fromArray(DOUBLES, rows, BY + DENOMINATOR + i)
          .sub(term)
          .intoArray(rows, BY + DENOMINATOR + i);
      DoubleVector.fromArray(DOUBLES, rows, BY + DENOMINATOR + LANES + i)
          .sub(term.mul(delta))
          .intoArray(rows, BY + DENOMINATOR + LANES + i);
      DoubleVector.fromArray(DOUBLES, rows, BY + DENOMINATOR + 2 * LANES + i)
          .sub(term.mul(square))
          .intoArray(rows, BY + DENOMINATOR + 2 * LANES + i);
      DoubleVector.fromArray(DOUBLES, rows, BY + DENOMINATOR + 3 * LANES + i)
          .sub(term.mul(delta).mul(square))
          .intoArray(rows, BY + DENOMINATOR + 3 * LANES + i);
    }
  }
}
