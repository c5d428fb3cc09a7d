package org.evolv.cli.screen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.evolv.Evolv;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Section;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;

/** How far a screen's ranking can be trusted: that by the odd starts against that by the even. */
final class Halves {
  private static final int FEWEST = 3;
  private static final int TOP = 10;

  /** Two objectives this close are the same optimum, for a ranking. */
  private static final double SAME = 0.01;

  private final League league;
  private final List<Candidate> both;
  private final double[] odd;
  private final double[] even;

  Halves(League league) {
    this.league = league;
    both =
        league.ranked().stream()
            .filter(each -> Double.isFinite(each.found().bestOfOdd() + each.found().bestOfEven()))
            .toList();
    odd = Statistics.of(both, each -> each.found().bestOfOdd());
    even = Statistics.of(both, each -> each.found().bestOfEven());
  }

  private double[] differences() {
    return IntStream.range(0, odd.length).mapToDouble(k -> Math.abs(odd[k] - even[k])).toArray();
  }

  /** Says it in a sentence or two. */
  String verdict() {
    if (both.isEmpty()) {
      return "One start says nothing about how far the ranking can be trusted; raise --starts.";
    }
    double tau = both.size() < FEWEST ? Double.NaN : Evolv.agreement(odd, even).statistic();
    return "Two halves of the starts find the same best objective, within %s bits, for %s of the topologies.%s"
        .formatted(
            SAME,
            Text.percent(
                (double) Arrays.stream(differences()).filter(gap -> gap <= SAME).count()
                    / both.size()),
            Double.isNaN(tau)
                ? ""
                : " Their rankings agree with Kendall's τ = " + Text.fixed(tau, 2) + ".");
  }

  Section section() {
    Section section = new Section("How far can the ranking be trusted?").text(verdict());
    if (both.isEmpty()) {
      return section;
    }
    Set<Integer> shared = new HashSet<>(top(odd));
    shared.retainAll(top(even));
    return section
        .text(
            "The halves differ by %s bits in the median, and by at most %s bits for nine topologies in ten.%s"
                    .formatted(
                        Text.fixed(Statistics.quantile(differences(), 0.5), 3),
                        Text.fixed(Statistics.quantile(differences(), 0.9), 3),
                        both.size() < 2 * TOP
                            ? ""
                            : " They have %s of their best %s in common."
                                .formatted(shared.size(), TOP))
                + " The ranking has both halves, so it is somewhat surer than this. A search can"
                + " only miss an optimum, so a topology may be better than its rank. The same"
                + " command with more --starts extends the screen.")
        .figure(figure());
  }

  private static List<Integer> top(double[] objectives) {
    return IntStream.range(0, objectives.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -objectives[k]))
        .limit(TOP)
        .toList();
  }

  /** Points that would cover each other are drawn once, so the file has a largest size. */
  private Figure figure() {
    Svg svg = new Svg(480, "The best objective of the odd starts against that of the even starts");
    Scale scale = EdgesFigure.objectives(league);
    Plot plot =
        new Plot(svg, 290, 14, 420, 420, scale, scale)
            .axes("best objective of the odd starts (bits)", "of the even starts (bits)");
    svg.dashed(Svg.GREY, 1, plot.left(), plot.bottom(), plot.left() + plot.width(), plot.top());
    double cell = both.size() > EdgesFigure.FEW ? 4 : 1;
    IntStream.range(0, odd.length)
        .mapToObj(k -> List.of(Math.rint(plot.x(odd[k]) / cell), Math.rint(plot.y(even[k]) / cell)))
        .distinct()
        .forEach(
            at ->
                svg.circle(
                    at.get(0) * cell, at.get(1) * cell, cell > 1 ? 1.8 : 3.5, Svg.BLUE, "none"));
    return new Figure(
        "halves",
        svg.toString(),
        "Each topology's best objective in two halves of its starts. Off the diagonal, one half has"
            + " missed an optimum. Values below an axis's range are drawn at its end.");
  }
}
