package org.evolv.cli.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.derived.AuditRow;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Section;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.PathsFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.results.ExactResponse;

/** The audit of the linear noise approximation by exact simulation. */
final class ExactSection {
  /** The axis of the lowest copy number runs from 10 to this power. */
  private static final int LOWEST_DECADE = -3;

  private ExactSection() {}

  static Section of(List<AuditRow> audit, Search search) {
    double[] thresholds =
        search.settings().networks().stream().mapToDouble(search::threshold).distinct().toArray();
    List<AuditRow> mixed = audit.stream().filter(AuditRow::isMixed).toList();
    double[] gap = Statistics.of(mixed, AuditRow::gap);
    String text =
        "Of "
            + Text.count(audit.size(), "solution")
            + " checked by exact stochastic simulation, "
            + count(audit, ExactResponse.Status.CONVERGED)
            + " converged, "
            + count(audit, ExactResponse.Status.BUDGET)
            + " reached their stationary distribution (mixed) but ran out of reaction events before"
            + " the target error, and "
            + (audit.size() - mixed.size())
            + " gave no usable estimate.";
    if (!mixed.isEmpty()) {
      text +=
          " In those that mixed, the exact information is "
              + Text.fixed(Statistics.mean(Statistics.of(mixed, AuditRow::exactInformation)), 2)
              + " bits on average, and that of the linear noise approximation is "
              + Text.fixed(Statistics.mean(Statistics.of(mixed, AuditRow::information)), 2)
              + ". The difference ranges from "
              + Text.range(gap, 2)
              + " bits, and "
              + mixed.stream()
                  .filter(row -> row.exactInformation() < search.threshold(row.network()))
                  .count()
              + (thresholds.length > 1
                  ? " fall below their circuit's threshold."
                  : " fall below the threshold of " + Text.brief(thresholds[0]) + " bits.");
    }
    text +=
        AuditRow.mixture(audit)
            .map(counts -> " They were simulated with different settings: " + counts + ".")
            .orElse("");
    Section section = new Section("Exact noise").text(text);
    return audit.isEmpty()
        ? section
        : section.figure(figure(audit, thresholds, PathsFigure.bits(search.settings().networks())));
  }

  private static long count(List<AuditRow> audit, ExactResponse.Status status) {
    return audit.stream().filter(row -> row.status() == status).count();
  }

  private static Figure figure(List<AuditRow> audit, double[] thresholds, Scale bits) {
    Svg svg = new Svg(440, "Exact against approximate information");
    Scale approximate =
        Scale.around(
            DoubleStream.concat(
                DoubleStream.concat(Arrays.stream(thresholds), DoubleStream.of(bits.high())),
                Arrays.stream(Statistics.of(audit, AuditRow::information))));
    Plot both =
        new Plot(svg, 62, 50, 400, 340, approximate, bits)
            .axes(
                "information in the linear noise approximation (bits)", "exact information (bits)");
    Arrays.stream(thresholds).forEach(both::level);
    svg.line(
        Svg.GREY,
        1,
        both.curve(
            2,
            k -> k == 0 ? approximate.low() : bits.high(),
            k -> k == 0 ? approximate.low() : bits.high()));
    Plot byCount =
        new Plot(
                svg,
                560,
                50,
                420,
                340,
                new Scale(LOWEST_DECADE, 2, 1),
                Scale.around(
                    DoubleStream.concat(
                        DoubleStream.of(-0.1, 0.1),
                        Arrays.stream(Statistics.of(audit, AuditRow::gap)))))
            .axes(
                "log₁₀ of the lowest copy number (clipped to the axis)",
                "exact minus approximate information (bits)");
    byCount.level(0);
    List<String> labels = List.of("lowest copy number below 1", "1 to 10", "10 or more");
    List<String> colours = List.of(Svg.VERMILION, Svg.BLUE, Svg.GREEN);
    List<Svg.Shape> shapes = List.of(Svg.Shape.TRIANGLE, Svg.Shape.CIRCLE, Svg.Shape.SQUARE);
    for (AuditRow row : audit) {
      double copies = row.minCount();
      int group = copies < 1 ? 0 : copies < RunColumns.FEW_COPIES ? 1 : 2;
      both.point(
          row.information(),
          row.exactInformation(),
          Double.NaN,
          shapes.get(group),
          colours.get(group),
          row.isMixed());
      byCount.point(
          StrictMath.log10(copies),
          row.gap(),
          Double.NaN,
          shapes.get(group),
          colours.get(group),
          row.isMixed());
    }
    for (int group = 0; group < labels.size(); group++) {
      svg.legend(
          group == 0 ? 70 : 210 + 90 * group,
          22,
          shapes.get(group),
          colours.get(group),
          true,
          labels.get(group));
    }
    svg.legend(510, 22, Svg.Shape.CIRCLE, Svg.INK, false, "open: did not mix, so unreliable");
    return new Figure(
        "exact",
        svg.toString(),
        "Left: exact against approximate information; the solid line is equality, and the dashed"
            + " line the threshold. Right: their difference against the lowest copy number of any"
            + " gene under any input.");
  }
}
