package org.evolv.internal.multistart;

/**
 * A smooth map from the whole line onto the interval between two bounds, so that a simplex meets no
 * wall to collapse against. It is the identity inside, a parabola within a margin of each bound,
 * and mirrored beyond the parabola's vertex. An optimum on a bound is then a smooth one.
 *
 * @param lowMargin at most half of the interval, and {@code highMargin} too
 */
record BoundTransform(double low, double high, double lowMargin, double highMargin) {
  /** The margin in natural logarithms. */
  private static final double MARGIN = 0.5;

  /** Returns the map for a logarithm, or for a positive number itself. */
  static BoundTransform of(double low, double high, boolean logarithmic) {
    double half = (high - low) / 2;
    return new BoundTransform(
        low,
        high,
        Math.min(half, MARGIN * (logarithmic ? 1 : low)),
        Math.min(half, MARGIN * (logarithmic ? 1 : high)));
  }

  double bounded(double free) {
    double first = low - lowMargin;
    double last = high + highMargin;
    double x = free;
    if (x < first || x > last) {
      x = first + Math.abs(Math.IEEEremainder(x - first, 2 * (last - first)));
    }
    if (x < low + lowMargin) {
      return low + (x - first) * (x - first) / (4 * lowMargin);
    }
    return x > high - highMargin ? high - (last - x) * (last - x) / (4 * highMargin) : x;
  }

  /** Returns the point between the two vertices that {@link #bounded} takes to this one. */
  double free(double bounded) {
    if (bounded < low + lowMargin) {
      return low - lowMargin + 2 * Math.sqrt(lowMargin * Math.max(0, bounded - low));
    }
    return bounded > high - highMargin
        ? high + highMargin - 2 * Math.sqrt(highMargin * Math.max(0, high - bounded))
        : bounded;
  }
}
