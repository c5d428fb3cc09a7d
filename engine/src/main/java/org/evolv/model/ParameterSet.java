package org.evolv.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A value for each parameter of a network or circuit, in the units of {@link ParameterKind}. */
public final class ParameterSet {
  private final Wiring network;
  private final double[] values;

  private ParameterSet(Wiring network, double[] values) {
    this.network = network;
    this.values = values;
  }

  /**
   * Returns the point with these values, in the order of {@link Wiring#parameterNames}.
   *
   * @throws IllegalArgumentException if there are too many or few, or one lies outside its range
   */
  public static ParameterSet of(Wiring network, double... values) {
    List<String> names = network.parameterNames();
    if (values.length != names.size()) {
      throw new IllegalArgumentException(
          network.name() + " has " + names.size() + " parameters, not " + values.length);
    }
    double[] copy = values.clone();
    for (int k = 0; k < copy.length; k++) {
      check(names.get(k), copy[k]);
    }
    return new ParameterSet(network, copy);
  }

  /** Returns the point in the geometric middle of the ranges that a search starts from. */
  public static ParameterSet midRange(Wiring network, Settings settings) {
    return of(
        network,
        network.parameterNames().stream()
            .map(settings::startRange)
            .mapToDouble(range -> Math.max(range.low(), Math.sqrt(range.low() * range.high())))
            .toArray());
  }

  /**
   * Checks one value against its parameter's range.
   *
   * @throws IllegalArgumentException if it lies outside
   */
  public static void check(String name, double value) {
    // Every range holds this one, which spares most values the look-up of their kind.
    if (value >= 1 && value <= ParameterKind.HIGHEST) {
      return;
    }
    double lowest = ParameterKind.of(name).lowest();
    if (!(value >= lowest && value <= ParameterKind.HIGHEST)) {
      String range = lowest == 1 ? "1 and 1e18" : "1e-18 and 1e18";
      throw new IllegalArgumentException(name + " must lie between " + range + ", but is " + value);
    }
  }

  /** Returns whose parameters these are. */
  public Wiring network() {
    return network;
  }

  /** Returns the value at this place in {@link Wiring#parameterNames}. */
  public double get(int index) {
    return values[index];
  }

  /**
   * Returns the value of this name.
   *
   * @throws IllegalArgumentException if no parameter has it
   */
  public double get(String name) {
    return values[place(name)];
  }

  /**
   * Returns a copy with one value changed.
   *
   * @throws IllegalArgumentException if no parameter has the name, or the value is out of range
   */
  public ParameterSet with(String name, double value) {
    double[] changed = toArray();
    changed[place(name)] = value;
    return of(network, changed);
  }

  private int place(String name) {
    int index = network.parameterNames().indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "'" + name + "' is not one of " + network.parameterNames());
    }
    return index;
  }

  /**
   * Returns Δθ, the distance to another point in doublings.
   *
   * @throws IllegalArgumentException if it is of another network
   */
  public double distance(ParameterSet other) {
    if (!network.equals(other.network)) {
      throw new IllegalArgumentException(
          network.name() + " and " + other.network.name() + " have no distance");
    }
    return Math.sqrt(
            IntStream.range(0, values.length)
                .mapToDouble(k -> StrictMath.pow(StrictMath.log(values[k] / other.values[k]), 2))
                .sum())
        / StrictMath.log(2);
  }

  /** Returns a copy of the values. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ParameterSet that
        && Arrays.equals(values, that.values)
        && network.equals(that.network);
  }

  @Override
  public int hashCode() {
    return 31 * network.hashCode() + Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return network.name() + " " + Arrays.toString(values);
  }
}
