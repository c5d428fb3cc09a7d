package org.evolv.internal.lyapunov;

import static org.evolv.internal.lyapunov.CascadeCoefficients.CONSTANTS;
import static org.evolv.internal.lyapunov.CascadeCoefficients.COUNT;
import static org.evolv.internal.lyapunov.CascadeCoefficients.DENOMINATOR;

import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;

/**
 * The derivatives of a weighted sum of a {@link Cascade}'s y over the states of a point, in the
 * words of {@link CascadeCoefficients}. It takes the rates of all lanes, then the states of one
 * lane after another, and then gives the derivatives by the rates.
 */
public final class CascadeGradient {
  /** After {@link #add}, the derivatives by the state's W_A, W_B and W_C, and by its loop gain. */
  public double byFirst;

  public double bySecond;
  public double byThird;
  public double byGain;

  private final Registers forward;
  private final Registers backward;
  private final double[][] forwardRates;
  private final double[][] backwardRates;
  private final double[][] coefficientRows;
  private final double[][] seedRows;
  private final double[][] byRate;

  /** The present lane's coefficients, and the derivatives by them so far. */
  private final double[] c = new double[COUNT];

  private final double[] by = new double[COUNT];

  /** Makes a workspace for a feedback that passes 1, 2 or 3 stages. */
  public CascadeGradient(int loopLength, Kernel kernel) {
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
      int row = Cascade.RATES + stage * Cascade.LANES;
      System.arraycopy(cascade.rows, row, forwardRates[stage], 0, lanes);
      System.arraycopy(cascade.rows, row, backwardRates[stage], 0, lanes);
    }
    forward.run(lanes);
  }

  /** Turns to a lane's states. */
  public void enter(int lane) {
    for (int k = 0; k != COUNT; k++) {
      c[k] = coefficientRows[k][lane];
      by[k] = 0;
    }
  }

  /** Adds a state's y to the sum, by its weight, its δ and its three W. */
  public void add(double weight, double delta, double first, double second, double third) {
    double cubic =
        ((c[DENOMINATOR + 3] * delta + c[DENOMINATOR + 2]) * delta + c[DENOMINATOR + 1]) * delta
            + c[DENOMINATOR];
    double inverse = 1 / (delta * cubic);
    double scale = weight * inverse;
    double ofFirst = scale * numerator(0, delta);
    double ofSecond = scale * numerator(3, delta);
    double ofThird = scale * numerator(6, delta);
    byFirst = ofFirst;
    bySecond = ofSecond + weight * c[CONSTANTS];
    byThird = ofThird + weight * c[CONSTANTS + 1];
    by[CONSTANTS] += weight * second;
    by[CONSTANTS + 1] += weight * third;

    double byDenominator = -(ofFirst * first + ofSecond * second + ofThird * third) * inverse;
    double slope =
        (3 * c[DENOMINATOR + 3] * delta + 2 * c[DENOMINATOR + 2]) * delta + c[DENOMINATOR + 1];
    byGain =
        -byDenominator * (cubic + delta * slope)
            - addTo(0, scale * first, delta)
            - addTo(3, scale * second, delta)
            - addTo(6, scale * third, delta);
    double term = byDenominator * delta;
    by[DENOMINATOR] += term;
    by[DENOMINATOR + 1] += term * delta;
    by[DENOMINATOR + 2] += term * (delta * delta);
    by[DENOMINATOR + 3] += term * delta * (delta * delta);
  }

  private double numerator(int at, double delta) {
    return (c[at + 2] * delta + c[at + 1]) * delta + c[at];
  }

  /** Adds the derivatives by a numerator's coefficients, and returns that by its δ. */
  private double addTo(int at, double weight, double delta) {
    by[at] += weight;
    by[at + 1] += weight * delta;
    by[at + 2] += weight * (delta * delta);
    return weight * (2 * c[at + 2] * delta + c[at + 1]);
  }

  /** Ends a lane's states. */
  public void leave(int lane) {
    for (int k = 0; k != COUNT; k++) {
      seedRows[k][lane] = by[k];
    }
  }

  /** Ends the first so many lanes. */
  public void finish(int lanes) {
    backward.run(lanes);
  }

  /** Then returns a lane's derivative by the logarithm of one of the first three stages' rates. */
  public double byLogRate(int stage, int lane) {
    return byRate[stage][lane] * backwardRates[stage][lane];
  }
}
