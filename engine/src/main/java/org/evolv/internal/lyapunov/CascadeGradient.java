package org.evolv.internal.lyapunov;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.CascadeCoefficients.COUNT;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;

/**
 * The derivatives of a weighted sum of a {@link Cascade}'s y over the states of a point, in the
 * words of {@link CascadeCoefficients}, with a point in each lane. It takes the rates, then one
 * state after another, and then gives the derivatives by the rates.
 */
public final class CascadeGradient {
  /** The coefficients' rows come first, and the derivatives by them lie this much further. */
  static final int BY = COUNT * LANES;

  static final int DENOMINATOR = CascadeCoefficients.DENOMINATOR * LANES;
  static final int CONSTANTS = CascadeCoefficients.CONSTANTS * LANES;

  /** The rows of a state that the caller fills in: its weight, its δ and its three W. */
  public static final int WEIGHT = 2 * BY;

  public static final int DELTA = WEIGHT + LANES;
  public static final int FIRST = DELTA + LANES;
  public static final int SECOND = FIRST + LANES;
  public static final int THIRD = SECOND + LANES;

  /** After {@link #add}, the derivatives by those W and by the loop gain. */
  public static final int BY_FIRST = THIRD + LANES;

  public static final int BY_SECOND = BY_FIRST + LANES;
  public static final int BY_THIRD = BY_SECOND + LANES;
  public static final int BY_GAIN = BY_THIRD + LANES;

  /** 1 / (δ D(δ)). */
  static final int SCALE = BY_GAIN + LANES;

  /** Does {@link #add}. */
  interface Adjoint {
    void add(double[] rows, int lanes);
  }

  public final double[] rows = new double[SCALE + LANES];

  private final Adjoint together;
  private final Adjoint singly = new ScalarCascadeAdjoint();
  private final Registers forward;
  private final Registers backward;
  private final double[][] forwardRates;
  private final double[][] backwardRates;
  private final double[][] coefficientRows;
  private final double[][] seedRows;
  private final double[][] byRate;

  /** Makes a workspace for a feedback that passes 1, 2 or 3 stages. */
  public CascadeGradient(int loopLength, Kernel kernel) {
    together = kernel.choose(() -> new VectorCascadeAdjoint(), ScalarCascadeAdjoint::new);
    CascadeCoefficients program = CascadeCoefficients.of(loopLength);
    forward = new Registers(program.forward, kernel);
    backward = new Registers(program.backward, kernel);
    forwardRates = forward.rows(program.rates);
    backwardRates = backward.rows(program.rates);
    coefficientRows = forward.rows(program.coefficients);
    seedRows = backward.rows(program.seeds);
    byRate = backward.rows(program.byRate);
  }

  /** Takes the rates of a cascade's first so many lanes. */
  public void begin(Cascade cascade, int lanes) {
    for (int stage = 0; stage != Cascade.STAGES; stage++) {
      int row = Cascade.RATES + stage * LANES;
      System.arraycopy(cascade.rows, row, forwardRates[stage], 0, lanes);
      System.arraycopy(cascade.rows, row, backwardRates[stage], 0, lanes);
    }
    forward.run(lanes);
    for (int k = 0; k != COUNT; k++) {
      System.arraycopy(coefficientRows[k], 0, rows, k * LANES, lanes);
    }
    Arrays.fill(rows, BY, 2 * BY, 0);
  }

  /** Adds a state's y to the sum in the lanes of a bit mask, and unless alone, perhaps in all. */
  public void add(int lanes, boolean alone) {
    (alone ? singly : together).add(rows, lanes);
  }

  /** Ends the first so many lanes. */
  public void finish(int lanes) {
    for (int k = 0; k != COUNT; k++) {
      System.arraycopy(rows, BY + k * LANES, seedRows[k], 0, lanes);
    }
    backward.run(lanes);
  }

  /** Then returns a lane's derivative by the logarithm of one of the first three stages' rates. */
  public double byLogRate(int stage, int lane) {
    return byRate[stage][lane] * backwardRates[stage][lane];
  }
}
