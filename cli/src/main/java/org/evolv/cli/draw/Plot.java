package org.evolv.cli.draw;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A pair of axes within a drawing. Data beyond them is drawn on their edge. */
public record Plot(
    Svg svg, double left, double top, double width, double height, Scale xs, Scale ys) {
  public double x(double value) {
    return left + width * xs.share(value);
  }

  public double y(double value) {
    return top + height * (1 - ys.share(value));
  }

  public double bottom() {
    return top + height;
  }

  /** Draws the axes. One with an empty title gets ticks but no numbers. */
  public Plot axes(String xTitle, String yTitle) {
    svg.line(Svg.INK, 1, left, top, left, bottom(), left + width, bottom());
    for (double tick : xs.ticks()) {
      svg.line(Svg.INK, 1, x(tick), bottom(), x(tick), bottom() + 4);
      svg.label(x(tick), bottom() + 14, "middle", xTitle.isEmpty() ? "" : xs.label(tick));
    }
    int longest = 0;
    for (double tick : ys.ticks()) {
      svg.line(Svg.INK, 1, left - 4, y(tick), left, y(tick));
      svg.label(left - 7, y(tick), "end", yTitle.isEmpty() ? "" : ys.label(tick));
      longest = Math.max(longest, ys.label(tick).length());
    }
    svg.label(left + width / 2, bottom() + 34, "middle", xTitle);
    svg.upright(left - 22 - 6.8 * longest, top + height / 2, "middle", yTitle);
    return this;
  }

  /** Returns the pixels of a curve. */
  public double[] curve(int count, IntToDoubleFunction xOf, IntToDoubleFunction yOf) {
    return IntStream.range(0, 2 * count)
        .mapToDouble(k -> k % 2 == 0 ? x(xOf.applyAsDouble(k / 2)) : y(yOf.applyAsDouble(k / 2)))
        .toArray();
  }

  public void level(double value) {
    svg.dashed(Svg.GREY, 1, left, y(value), left + width, y(value));
  }

  /** Marks a value, with its error bar if it has one. A missing value leaves a gap. */
  public void point(
      double at, double value, double error, Svg.Shape shape, String colour, boolean filled) {
    if (Double.isFinite(value + error)) {
      svg.line(colour, 1.3, x(at), y(value - error), x(at), y(value + error));
      for (double end : new double[] {value - error, value + error}) {
        svg.line(colour, 1.3, x(at) - 2.5, y(end), x(at) + 2.5, y(end));
      }
    }
    if (Double.isFinite(value)) {
      svg.marker(shape, x(at), y(value), 3.2, colour, filled);
    }
  }
}
