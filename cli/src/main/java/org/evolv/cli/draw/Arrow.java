package org.evolv.cli.draw;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A curved arrow between the centres of two round nodes, which may be the same node.
 *
 * @param pointed whether it ends in an arrowhead, or else in a bar
 * @param head half the width of that end, in pixels
 */
public record Arrow(boolean pointed, String colour, double width, double head) {
  private static final int SEGMENTS = 16;

  /** The step in a curve's parameter with which its ends are found: under a pixel. */
  private static final double STEP = 0.001;

  /** A place in a drawing. */
  public record Spot(double x, double y) {
    /** Returns the place at a distance from this one, at an angle clockwise from the right. */
    public Spot moved(double distance, double angle) {
      return new Spot(x + distance * StrictMath.cos(angle), y + distance * StrictMath.sin(angle));
    }

    /** Returns the place at a fraction of the way to another. */
    public Spot toward(Spot other, double fraction) {
      return new Spot(x + fraction * (other.x - x), y + fraction * (other.y - y));
    }

    public double distanceTo(Spot other) {
      return StrictMath.hypot(other.x - x, other.y - y);
    }

    public double angleTo(Spot other) {
      return StrictMath.atan2(other.y - y, other.x - x);
    }
  }

  /** A cubic Bézier curve. */
  public record Curve(Spot from, Spot first, Spot second, Spot to) {
    /** Returns its point at t, from 0 to 1. */
    public Spot at(double t) {
      double s = 1 - t;
      return new Spot(
          s * s * (s * from.x + 3 * t * first.x) + t * t * (3 * s * second.x + t * to.x),
          s * s * (s * from.y + 3 * t * first.y) + t * t * (3 * s * second.y + t * to.y));
    }
  }

  /**
   * Draws it, to end this far from the target's centre. The end is aimed at that centre, since the
   * tangent of a tight loop passes it by.
   */
  public void draw(Svg svg, Curve curve, double gap) {
    double length = pointed ? 1.8 * head : 0;
    double t = 1;
    while (t > 0 && curve.at(t).distanceTo(curve.to) < gap + length) {
      t -= STEP;
    }
    double end = t;
    svg.line(
        colour,
        width,
        pixels(
            IntStream.rangeClosed(0, SEGMENTS)
                .mapToObj(k -> curve.at(end * k / SEGMENTS))
                .toArray(Spot[]::new)));
    Spot base = curve.at(end);
    double aim = base.angleTo(curve.to);
    double side = pointed ? head : 1.2 * head;
    Spot left = base.moved(side, aim - Math.PI / 2);
    Spot right = base.moved(side, aim + Math.PI / 2);
    if (pointed) {
      svg.polygon(colour, "none", pixels(base.moved(length, aim), left, right));
    } else {
      svg.line(colour, 1.6 * width, pixels(left, right));
    }
  }

  private static double[] pixels(Spot... spots) {
    return Arrays.stream(spots).flatMapToDouble(at -> DoubleStream.of(at.x, at.y)).toArray();
  }
}
