package org.evolv.cli.figures;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Mode;
import org.evolv.results.Outcome;

/**
 * The reporter's distribution under one input, per unit of √G, where narrow and wide modes both
 * show.
 */
public final class RootDensity {
  /** Points a mode, over four deviations on each side. */
  private static final int POINTS = 81;

  private final double[] roots;
  private final double[] heights;

  /** Samples the mixture of some modes, as far as an axis goes. */
  public RootDensity(List<Mode> modes, Scale axis) {
    roots = modes.stream().flatMapToDouble(mode -> grid(mode, axis)).sorted().toArray();
    heights = Arrays.stream(roots).map(root -> 2 * root * density(modes, root * root)).toArray();
  }

  /** Near a fold a mode may be far wider than the axis, so only what shows of it is sampled. */
  private static DoubleStream grid(Mode mode, Scale axis) {
    double reach = 4 * Math.sqrt(mode.variance());
    double low = Math.sqrt(Math.max(0, mode.mean() - reach));
    double high = Math.min(axis.high(), Math.sqrt(mode.mean() + reach));
    return IntStream.range(0, POINTS).mapToDouble(k -> low + (high - low) * k / (POINTS - 1));
  }

  private static double density(List<Mode> modes, double g) {
    return Statistics.mean(
        Statistics.of(
            modes,
            mode ->
                StrictMath.exp(-(g - mode.mean()) * (g - mode.mean()) / (2 * mode.variance()))
                    / Math.sqrt(2 * Math.PI * mode.variance())));
  }

  /** Returns an axis of √G that holds these solutions' modes. */
  public static Scale axis(List<Outcome> solutions) {
    return Scale.upTo(
        solutions.stream()
            .flatMap(solution -> solution.response().modes().stream())
            .flatMap(List::stream)
            .mapToDouble(
                mode ->
                    Math.sqrt(
                        Math.min(
                            mode.mean() + 3 * Math.sqrt(mode.variance()), 3 * mode.mean() + 10)))
            .max()
            .orElseThrow());
  }

  /** Marks such an axis in molecules, leaving out a number that would touch the last. */
  public static void ticks(Plot plot, Scale axis) {
    double free = Double.NEGATIVE_INFINITY;
    for (double root : axis.ticks()) {
      BigDecimal copies = BigDecimal.valueOf(root).pow(2).round(new MathContext(4));
      String label =
          root < 0.1
              ? Text.brief(root * root)
              : root < 10
                  ? copies.stripTrailingZeros().toPlainString()
                  : Text.fixed(root * root, 0);
      double half = 4.5 * label.length() + 2;
      plot.svg().line(Svg.INK, 1, plot.x(root), plot.bottom(), plot.x(root), plot.bottom() + 4);
      if (plot.x(root) - half >= free) {
        plot.svg().label(plot.x(root), plot.bottom() + 14, "middle", label);
        free = plot.x(root) + half;
      }
    }
  }

  /** Returns the greatest density. */
  public double peak() {
    return Statistics.max(heights);
  }

  /** Returns the curve's pixels, with the density in this unit. */
  public double[] on(Plot plot, double unit) {
    return plot.curve(roots.length, k -> roots[k], k -> heights[k] / unit);
  }
}
