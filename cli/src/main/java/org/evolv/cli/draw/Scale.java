package org.evolv.cli.draw;

import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.cli.text.Text;

/** A range of data along an axis, with round ticks. */
public record Scale(double low, double high, double step) {
  private static final int TICKS = 6;

  /** Returns the smallest range between round ticks that holds these values; NaNs are left out. */
  public static Scale around(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high = range.getMax() > low ? range.getMax() : low + Math.max(0.01, Math.abs(low) / 10);
    double rough = (high - low) / TICKS;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    return new Scale(Math.floor(low / step) * step, Math.ceil(high / step) * step, step);
  }

  public static Scale upTo(double high) {
    return around(DoubleStream.of(0, high));
  }

  /** Returns an axis without ticks on which item i stands at i. */
  public static Scale categories(int count) {
    return new Scale(-0.5, count - 0.5, 0);
  }

  double share(double value) {
    return Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  public double[] ticks() {
    return step == 0
        ? new double[0]
        : IntStream.rangeClosed(0, (int) ((high - low) / step + 1e-6))
            .mapToDouble(k -> low + k * step)
            .toArray();
  }

  String label(double tick) {
    return step >= 1e-4 && high < 1e6
        ? Text.fixed(tick, (int) Math.max(0, Math.ceil(-StrictMath.log10(step) - 1e-9)))
        : String.format(Locale.ROOT, "%.1e", tick);
  }
}
