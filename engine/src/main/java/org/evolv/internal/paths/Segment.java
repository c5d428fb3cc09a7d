package org.evolv.internal.paths;

import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Lanes;
import org.evolv.model.Coordinates;

/** A straight line between two points in parameter space, walked by a position from 0 to 1. */
final class Segment {
  /** Steps in logit(t) are even within this of the middle, and grow in proportion beyond. */
  private static final double EVEN_LOGIT = 4;

  private final Coordinates coordinates;
  private final double[] from;
  private final double[] to;
  private final double stretch;

  /** Takes the ends in the line's own coordinates, padded with zeros to whole vectors. */
  Segment(Coordinates coordinates, double[] from, double[] to) {
    this.coordinates = coordinates;
    this.from = from;
    this.to = to;
    double ratio = 1;
    for (int k = 0; coordinates == Coordinates.PLAIN && k < from.length && from[k] > 0; k++) {
      ratio = Math.max(ratio, Math.max(from[k] / to[k], to[k] / from[k]));
    }
    // On a plain line a parameter has doubled by t = 1 / ratio, so logit(t) must reach beyond that.
    double reach = (StrictMath.log(ratio) + 4) / EVEN_LOGIT;
    stretch = StrictMath.log(reach + Math.sqrt(reach * reach + 1));
  }

  static double[] encode(Coordinates coordinates, double[] theta) {
    double[] encoded = new double[Lanes.padded(theta.length)];
    for (int k = 0; k < theta.length; k++) {
      encoded[k] = coordinates == Coordinates.LOG ? StrictMath.log(theta[k]) : theta[k];
    }
    return encoded;
  }

  /** Writes the point at the share t of the way between two others. */
  static void interpolate(double[] out, double[] from, double[] to, double t) {
    for (int k = 0; k < out.length; k++) {
      out[k] = (to[k] - from[k]) * t + from[k];
    }
  }

  /** Writes the parameters at a position. On a plain line, positions crowd toward both ends. */
  void locate(double position, double[] theta, Lanes lanes) {

    if (coordinates == Coordinates.LOG) {
      interpolate(theta, from, to, position);
      lanes.exp(theta, theta, theta.length);
      return;
    }
    double grown = Elementary.exp(stretch * Math.abs(2 * position - 1));
    double odds =
        position <= 0 || position >= 1 ? 0 : Elementary.exp(EVEN_LOGIT * (1 / grown - grown) / 2);
    // Stepping from the nearer end keeps a small parameter there exact.
    double[] near = position < 0.5 ? from : to;
    interpolate(theta, near, position < 0.5 ? to : from, odds / (1 + odds));
  }
}
