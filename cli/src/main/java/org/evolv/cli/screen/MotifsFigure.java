package org.evolv.cli.screen;

import java.util.List;
import java.util.stream.DoubleStream;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;

/** What each edge and each kind of loop adds to the best objective. */
final class MotifsFigure {
  private static final int ROW = 22;

  private MotifsFigure() {}

  /** Takes the edges first, and then the loops. */
  static Figure of(List<Motif> motifs) {
    int rows = motifs.size();
    Svg svg = new Svg(ROW * rows + 70, "The effect of each edge and loop on the best objective");
    Scale effects =
        Scale.around(
            DoubleStream.concat(
                DoubleStream.of(0),
                motifs.stream()
                    .map(Motif::objective)
                    .flatMapToDouble(
                        each ->
                            DoubleStream.of(
                                each.size(),
                                each.size() - each.error(),
                                each.size() + each.error()))));
    Plot plot =
        new Plot(svg, 330, 24, 540, ROW * rows, effects, Scale.categories(rows))
            .axes("effect on the best objective (bits)", "");
    svg.label(960, 12, "end", "topologies");
    for (int k = 0; k < rows; k++) {
      Motif motif = motifs.get(k);
      Contrast.Effect effect = motif.objective();
      double y = plot.y(rows - 1 - k);
      double from = plot.x(Math.min(0, effect.size()));
      double to = plot.x(Math.max(0, effect.size()));
      svg.label(plot.left() - 8, y, "end", Text.shortened(motif.name(), 46));
      svg.rectangle(from, y - 6, to - from, 12, effect.size() > 0 ? Svg.GREEN : Svg.GREY);
      if (Double.isFinite(effect.error())) {
        svg.line(
            Svg.INK,
            1.3,
            plot.x(effect.size() - effect.error()),
            y,
            plot.x(effect.size() + effect.error()),
            y);
      }
      svg.label(960, y, "end", Text.whole(motif.topologies()));
      if (k > 0 && motifs.get(k - 1).isEdge() != motif.isEdge()) {
        svg.dashed(Svg.GREY, 1, 20, y - ROW / 2.0, 960, y - ROW / 2.0);
      }
    }
    svg.line(Svg.INK, 1, plot.x(0), plot.top(), plot.x(0), plot.bottom());
    return new Figure(
        "motifs",
        svg.toString(),
        "Bars to the right help, and bars to the left harm. A line is one standard error to each"
            + " side, from the spread among topologies."
            + (motifs.stream().anyMatch(each -> each.names().size() > 1)
                ? " Edges share a row where the pattern does not tell their genes apart."
                : "")
            + " motifs.csv also has the effects on information and on the number of functions.");
  }
}
