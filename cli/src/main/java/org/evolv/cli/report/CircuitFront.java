package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.evolv.circuit.Circuit;
import org.evolv.cli.circuit.CircuitDiagram;
import org.evolv.cli.circuit.CircuitParts;
import org.evolv.cli.circuit.DistributionsFigure;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.circuit.NullFigure;
import org.evolv.cli.circuit.RankedFigure;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.paper.Claims;
import org.evolv.cli.paper.PathsFigure;
import org.evolv.cli.run.Advice;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.SafeNames;
import org.evolv.cli.text.Text;
import org.evolv.model.Coordinates;
import org.evolv.model.Wiring;
import org.evolv.results.Analysis;
import org.evolv.results.Difference;
import org.evolv.results.NetworkAnalysis;

/** Users' circuits: their ranking if there are several, and a chapter on each. */
record CircuitFront(Search search, Analysis analysis) implements Front {
  @Override
  public String template() {
    return "circuits.html";
  }

  @Override
  public List<Figure> write(Outputs outputs, Map<String, Object> values, List<String> gaps) {
    List<NetworkAnalysis> all = ResultTables.inOrderOfE(analysis);
    List<Figure> figures = new ArrayList<>();
    values.put(
        "title",
        all.size() == 1
            ? "How evolvable is " + all.get(0).network() + "?"
            : "How evolvable are these " + all.size() + " circuits?");
    values.put(
        "headline",
        all.size() == 1
            ? found(all.get(0))
                + (all.get(0).solutions().isEmpty() ? "" : " " + NullFigure.summary(all.get(0)))
            : ranking());
    values.put("several", all.size() > 1);
    values.put("ranking", Page.table(ResultTables.ranking(analysis)));
    values.put(
        "rankingFigure",
        add(figures, analysis.ranked().size() > 1, () -> RankedFigure.of(analysis.ranked())));
    values.put(
        "differences",
        analysis.differences().isEmpty() ? List.of() : List.of(Page.table(differences())));
    Map<Wiring, String> stems = SafeNames.files(search.settings().circuits());
    List<Map<String, Object>> chapters = new ArrayList<>();
    all.forEach(
        found ->
            chapters.add(
                chapter(found, Objects.requireNonNull(stems.get(found.network())), figures)));
    values.put("circuits", chapters);
    values.put(
        "lastCaveat",
        "The model is the paper's: a gene's Hill functions are multiplied, all genes share one"
            + " basal rate, and an inducer weakens the regulation by its gene's protein. It differs"
            + " from RACIPE's model, in which each regulator scales production by a fold change."
            + " Only stable steady states count, so a limit cycle that coexists with one is not"
            + " detected.");
    return figures;
  }

  /** Adds a figure if it can be drawn, and returns it for the template. */
  private static List<Map<String, String>> add(
      List<Figure> figures, boolean possible, Supplier<Figure> figure) {
    if (!possible) {
      return List.of();
    }
    figures.add(figure.get());
    return Page.figures(figures.subList(figures.size() - 1, figures.size()), figures.size());
  }

  private Map<String, Object> chapter(NetworkAnalysis found, String stem, List<Figure> figures) {
    Circuit circuit = (Circuit) found.network();
    boolean solved = !found.solutions().isEmpty();
    Map<String, Object> values = new HashMap<>();
    values.put("name", circuit.name());
    values.put("summary", CircuitParts.summary(circuit));
    values.put(
        "parts", Page.table(CircuitParts.table(search.settings().withCircuits(List.of(circuit)))));
    values.put("diagram", add(figures, true, () -> CircuitDiagram.of(circuit, "circuit-" + stem)));
    values.put("found", found(found));
    values.put("solved", solved);
    values.put(
        "distributions",
        add(figures, solved, () -> DistributionsFigure.of(found, "distributions-" + stem)));
    values.put("functionsText", Functions.summary(found));
    values.put("functions", Page.table(Functions.table(found)));
    values.put("evolvability", NullFigure.summary(found));
    values.put(
        "nullFigure",
        add(figures, !Double.isNaN(found.e()), () -> NullFigure.of(found, "evolvability-" + stem)));
    values.put(
        "paths", add(figures, !found.paths().isEmpty(), () -> paths(found, "paths-" + stem)));
    return values;
  }

  private static Figure paths(NetworkAnalysis found, String name) {
    Svg svg = new Svg(330, "Information along straight paths in " + found.network());
    String shown = PathsFigure.profiles(svg, found);
    return new Figure(
        name,
        svg.toString(),
        "Information along "
            + shown
            + ". The mean of the minima is "
            + Text.fixed(found.lowestInformation(Coordinates.LOG).mean(), 2)
            + " bits. A point where some input has no stable state counts as 0 bits.");
  }

  private String found(NetworkAnalysis found) {
    return Advice.on((Circuit) found.network(), search)
        .orElseGet(
            () ->
                "Of "
                    + Text.count(search.settings().starts(found.network()), "start")
                    + ", "
                    + Text.whole(found.solutions().size())
                    + " reached the threshold of "
                    + Text.fixed(search.threshold(found.network()), 2)
                    + " bits. These solutions carry "
                    + Text.range(
                        Statistics.of(
                            found.solutions(), solution -> solution.response().information()),
                        2)
                    + " bits.");
  }

  private String ranking() {
    List<NetworkAnalysis> ranked = analysis.ranked();
    String found =
        "The search of "
            + Text.count(analysis.networks().size(), "circuit")
            + " found "
            + Text.count(search.solutions().size(), "solution");
    if (ranked.size() < 2) {
      return found + ", and too few of the circuits have an E to rank them.";
    }
    long real = analysis.differences().stream().filter(CircuitFront::isReal).count();
    return found
        + ". E is highest for "
        + ranked.get(0).network()
        + " ("
        + Text.fixed(ranked.get(0).e(), 3)
        + ") and lowest for "
        + ranked.get(ranked.size() - 1).network()
        + " ("
        + Text.fixed(ranked.get(ranked.size() - 1).e(), 3)
        + "). Of "
        + Text.count(analysis.differences().size(), "difference")
        + " that can be tested, "
        + real
        + (real == 1 ? " is" : " are")
        + " significant.";
  }

  private static boolean isReal(Difference pair) {
    return pair.bonferroni() < Claims.ALPHA;
  }

  private Table differences() {
    return new Columns<Difference>()
        .add(ResultTables.DIFFERENCE, pair -> pair)
        .add("significant", pair -> isReal(pair) ? "yes" : "no")
        .table(analysis.differences());
  }
}
