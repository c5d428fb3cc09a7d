package org.evolv.cli.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.evolv.Evolution;
import org.evolv.Evolv;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Wiring;
import org.evolv.results.Genotype;
import org.evolv.results.Guarded;
import org.evolv.results.Lineage;

/** One lineage's means, information and fidelity, from substitution to substitution. */
final class HistoryFigure {
  /** Of a longer history, evenly spaced genotypes are drawn. */
  private static final int MOST = 400;

  private static final double LEFT = 70;
  private static final double WIDTH = 740;

  private final Lineage lineage;
  private final List<Genotype> history = new ArrayList<>();
  private final Evolv engine;
  private final List<Integer> substitutions = new ArrayList<>();
  private int passed;

  private HistoryFigure(Lineage lineage, Evolv engine, Evolution evolution) {
    this.lineage = lineage;
    this.engine = engine;
    int stride = lineage.substitutions() / MOST + 1;
    evolution.retrace(
        lineage.network(),
        lineage.number(),
        genotype -> {
          if (passed % stride == 0 || passed == lineage.substitutions()) {
            history.add(genotype);
            substitutions.add(passed);
          }
          passed++;
        });
  }

  /**
   * Runs a lineage again and draws it, with the guarded information or the plain one, under this
   * name.
   */
  static Figure of(
      Lineage lineage, boolean guarded, Evolv engine, Evolution evolution, String name) {
    HistoryFigure figure = new HistoryFigure(lineage, engine, evolution);
    boolean aimed = !lineage.target().isNone();
    Svg svg = new Svg(aimed ? 640 : 510, "The history of a lineage of " + lineage.network());
    int last = Math.max(1, lineage.substitutions());
    Scale time = new Scale(0, last, Math.max(1, Scale.upTo(last).step()));
    figure.means(svg, time);
    List<Guarded> worth =
        figure.history.stream()
            .map(each -> engine.guarded(each.parameters(), lineage.target()))
            .toList();
    double[] bits =
        IntStream.range(0, worth.size())
            .mapToDouble(
                k ->
                    guarded
                        ? worth.get(k).information()
                        : engine.evaluate(figure.history.get(k).parameters()).information())
            .toArray();
    Plot information =
        new Plot(svg, LEFT, 340, WIDTH, 120, time, Scale.around(Arrays.stream(bits)))
            .axes(aimed ? "" : "substitutions", "information (bits)");
    svg.line(Svg.BLUE, 1.5, figure.curve(information, k -> bits[k]));
    if (aimed) {
      Plot fidelity =
          new Plot(svg, LEFT, 485, WIDTH, 105, time, new Scale(0, 1, 0.5))
              .axes("substitutions", "fidelity");
      fidelity.level(0.5);
      svg.line(
          Svg.BLUE, 1.5, figure.curve(fidelity, k -> worth.get(k).fit().orElseThrow().fidelity()));
    }
    return new Figure(
        name,
        svg.toString(),
        "Lineage "
            + lineage.number()
            + " of "
            + lineage.network()
            + ", with "
            + Text.count(lineage.substitutions(), "substitution")
            + " among "
            + Text.count(lineage.mutations(), "mutation")
            + ". Above: the mean of "
            + lineage.network().reporter()
            + " under each input, named by the inducers present. The function changes wherever two"
            + " lines cross. Below: the "
            + (guarded ? "guarded " : "")
            + "information"
            + (aimed
                ? ", and the fidelity to the target, which passes 0.5 once all inputs are in order."
                : "."));
  }

  private void means(Svg svg, Scale time) {
    Wiring network = lineage.network();
    List<List<Double>> means =
        history.stream()
            .map(each -> List.copyOf(engine.evaluate(each.parameters()).means()))
            .toList();
    Scale roots =
        Scale.upTo(
            means.stream()
                .flatMap(List::stream)
                .mapToDouble(Math::sqrt)
                .filter(Double::isFinite)
                .max()
                .orElse(1));
    Plot plot =
        new Plot(svg, LEFT, 15, WIDTH, 300, time, new Scale(0, roots.high(), 0)).axes("", "");
    for (double root : roots.ticks()) {
      svg.line(Svg.INK, 1, LEFT - 4, plot.y(root), LEFT, plot.y(root));
      svg.label(LEFT - 7, plot.y(root), "end", Text.digits(root * root, 3));
    }
    svg.upright(
        14,
        165,
        "middle",
        "mean " + Text.shortened(network.reporter(), 20) + " (molecules, square-root scale)");
    List<Double> last = means.get(means.size() - 1);
    List<Integer> order =
        IntStream.range(0, network.inputs())
            .boxed()
            .sorted(Comparator.comparing(last::get))
            .toList();
    for (int place = 0; place < order.size(); place++) {
      int input = order.get(place);
      String colour = Svg.PALETTE.get(input % Svg.PALETTE.size());
      double[] curve = curve(plot, k -> Math.sqrt(means.get(k).get(input)));
      // The names stand in the last order, evenly spaced, each with a line to its curve.
      double y = plot.bottom() - 8 - place * (plot.height() - 16) / (order.size() - 1);
      svg.line(colour, 1.6, curve);
      svg.dashed(
          colour, 0.7, curve[curve.length - 2], curve[curve.length - 1], LEFT + WIDTH + 30, y);
      svg.label(
          LEFT + WIDTH + 34,
          y,
          "start",
          Text.shortened(FunctionWords.input(network, input + 1), 20));
    }
  }

  /** Returns the pixels of a value of each genotype, where it has one. */
  private double[] curve(Plot plot, IntToDoubleFunction value) {
    return IntStream.range(0, history.size())
        .filter(k -> !Double.isNaN(value.applyAsDouble(k)))
        .boxed()
        .flatMapToDouble(
            k -> DoubleStream.of(plot.x(substitutions.get(k)), plot.y(value.applyAsDouble(k))))
        .toArray();
  }
}
