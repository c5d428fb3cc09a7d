package org.evolv.cli.evolution;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.evolv.Evolv;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Section;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Experiment;
import org.evolv.results.Significance;

/** Whether what a run says of its networks predicts how many of their lineages arrive. */
record PredictorsSection(List<Clan> clans, Experiment experiment) {
  /** With fewer networks, no rank correlation can be significant. */
  static final int FEWEST = 5;

  private record Predictor(String name, ToDoubleFunction<Clan> value) {}

  private static final List<Predictor> PREDICTORS =
      List.of(
          new Predictor("E", Clan::e),
          new Predictor("functions", Clan::functions),
          new Predictor("I₀ (bits)", Clan::meanMinimum));

  Section section() {
    Svg svg = new Svg(300, "The share of lineages that arrive, against each predictor");
    Scale shares = new Scale(0, 1, 0.2);
    for (int k = 0; k < PREDICTORS.size(); k++) {
      Predictor predictor = PREDICTORS.get(k);
      Plot plot =
          new Plot(
                  svg,
                  62 + 312 * k,
                  34,
                  272,
                  216,
                  Statistics.of(clans, predictor.value).length == 0
                      ? Scale.categories(1)
                      : Scale.around(clans.stream().mapToDouble(predictor.value)),
                  shares)
              .axes(
                  predictor.name,
                  k == 0 ? (experiment.drift() ? "share changed" : "share arrived") : "");
      List<Clan> known =
          clans.stream()
              .filter(each -> !Double.isNaN(predictor.value.applyAsDouble(each)))
              .toList();
      for (Clan clan : known) {
        double share = clan.arrivals().share();
        plot.point(
            predictor.value.applyAsDouble(clan),
            share,
            clan.arrivals().error(share),
            Svg.Shape.CIRCLE,
            Svg.BLUE,
            true);
      }
      svg.label(
          plot.left() + 8,
          14,
          "start",
          known.isEmpty()
              ? "not known"
              : words(known, predictor.value, each -> each.arrivals().share()));
    }
    return new Section("What predicts it")
        .text(
            "A prediction needs networks that really differ. If they do, their odd and their even"
                + " lineages rank them alike. Between those two rankings, Kendall's "
                + words(clans, each -> half(each, 1), each -> half(each, 0))
                + ". Both halves descend from the same solutions, so a run with another seed is the"
                + " stricter test."
                + (clans.stream().allMatch(each -> Double.isNaN(each.meanMinimum()))
                    ? " I₀ is not known until 'evolv analyze' has analyzed the run."
                    : ""))
        .figure(
            new Figure(
                "predictors",
                svg.toString(),
                "A point is a network, with one standard error. E is the run's evolvability,"
                    + " functions counts the distinct ones among its solutions, and I₀ is the mean"
                    + " of the lowest information on straight paths between them. τ is Kendall's"
                    + " rank correlation."));
  }

  private double half(Clan clan, int parity) {
    return new Arrivals(
            clan.lineages().stream().filter(each -> each.number() % 2 == parity).toList(),
            experiment)
        .share();
  }

  private static String words(
      List<Clan> some, ToDoubleFunction<Clan> one, ToDoubleFunction<Clan> other) {
    double[] first = Statistics.of(some, one);
    double[] second = Statistics.of(some, other);
    Significance found =
        first.length == second.length && first.length > 2
            ? Evolv.agreement(first, second)
            : new Significance(Double.NaN, Double.NaN);
    return Double.isNaN(found.statistic() + found.p())
        ? "τ undefined"
        : "τ = " + Text.fixed(found.statistic(), 2) + ", p = " + Text.brief(found.p());
  }
}
