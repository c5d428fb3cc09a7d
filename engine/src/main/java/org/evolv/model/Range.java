package org.evolv.model;

/** A closed range of positive numbers from which a start's parameter is drawn log-uniformly. */
public record Range(double low, double high) {
  /** Rejects a range that is empty or not positive. */
  public Range {
    if (!(low > 0 && low <= high)) {
      throw new IllegalArgumentException(
          "a range needs 0 < low <= high, but is [" + low + ", " + high + "]");
    }
  }
}
