package org.evolv.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point in parameter space, in the order of {@link #NAMES}: the basal rate a0 and the maximal
 * rates a (molecules a second), the binding constants K (molecules), the decay rates R (a second)
 * and the inducers' scale factors s.
 *
 * @deprecated Use {@link ParameterSet}, with {@link Wiring#parameterNames} for the names and {@link
 *     ParameterKind} for the ranges.
 */
@Deprecated(since = "1.3.0")
public final class Parameters {
  /** The parameters' names in column order. */
  public static final List<String> NAMES = Network.PARAMETERS;

  /** How many parameters there are. */
  public static final int COUNT = 15;

  /** The largest value of any parameter. */
  public static final double HIGHEST = ParameterKind.HIGHEST;

  private static final int FIRST_SCALE_FACTOR = NAMES.indexOf("sA");

  private final double[] values;

  private Parameters(double[] values) {
    this.values = values;
  }

  /**
   * Returns the point with these 15 values.
   *
   * @throws IllegalArgumentException if a value lies outside its range
   */
  public static Parameters of(double... values) {
    if (values.length != COUNT) {
      throw new IllegalArgumentException("a point has 15 parameters, not " + values.length);
    }
    double[] copy = values.clone();
    for (int k = 0; k < COUNT; k++) {
      check(k, copy[k]);
    }
    return new Parameters(copy);
  }

  /** Returns the smallest value of a parameter: 1 for a scale factor, otherwise 1e-18. */
  public static double lowest(int index) {
    return (index >= FIRST_SCALE_FACTOR ? ParameterKind.SCALE_FACTOR : ParameterKind.DECAY_RATE)
        .lowest();
  }

  /**
   * Checks one value against its parameter's range.
   *
   * @throws IllegalArgumentException if it lies outside
   */
  public static void check(int index, double value) {
    ParameterSet.check(NAMES.get(index), value);
  }

  /** Returns the value at this place in {@link #NAMES}. */
  public double get(int index) {
    return values[index];
  }

  /**
   * Returns the value of this name.
   *
   * @throws IllegalArgumentException if no parameter has it
   */
  public double get(String name) {
    int index = NAMES.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException("'" + name + "' is not one of " + NAMES);
    }
    return values[index];
  }

  /** Returns a copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Parameters that && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
