package org.evolv.cli.console;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * The rate of some work, once it says something about the rest. Early rates do not: Java is still
 * compiling, and the first units to end are the quickest.
 */
final class Pace {
  /** A twentieth of the units must have ended, within these limits. */
  private static final int FEWEST_ENDED = 10;

  private static final int ENOUGH_ENDED = 30;

  private static final double FIRST_SECONDS = 2;

  /** A rate is steady if the last half of the time and the quarter before agree by this factor. */
  private static final double STEADY = 1.5;

  /** Each moment kept is this much later than the last, so that a year's work keeps about 1,000. */
  private static final double SPACING = 1.02;

  private final int needed;
  private final NavigableMap<Double, Double> workAt = new TreeMap<>(Map.of(0.0, 0.0));

  /** Takes the number of units to do. */
  Pace(int units) {
    needed = Math.max(FEWEST_ENDED, Math.min(ENOUGH_ENDED, units / 20));
  }

  /**
   * Notes a moment, and returns the units per second if they are known by then.
   *
   * @param work the units done, counting parts of those that have not ended
   */
  OptionalDouble rate(double seconds, int ended, double work) {
    if (seconds > SPACING * workAt.lastKey()) {
      workAt.put(seconds, work);
    }
    Map.Entry<Double, Double> now = Map.entry(seconds, work);
    Map.Entry<Double, Double> half = Objects.requireNonNull(workAt.floorEntry(seconds / 2));
    Map.Entry<Double, Double> quarter = Objects.requireNonNull(workAt.floorEntry(seconds / 4));
    double change = between(half, now) / between(quarter, half);
    return ended >= needed && seconds >= FIRST_SECONDS && change <= STEADY && change >= 1 / STEADY
        ? OptionalDouble.of(between(quarter, now))
        : OptionalDouble.empty();
  }

  private static double between(Map.Entry<Double, Double> from, Map.Entry<Double, Double> to) {
    return (to.getValue() - from.getValue()) / (to.getKey() - from.getKey());
  }
}
