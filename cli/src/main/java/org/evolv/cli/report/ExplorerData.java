package org.evolv.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.figures.PairCounts;
import org.evolv.cli.figures.PairsPanel;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.FunctionWords;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** What the report's explorer shows, as JSON that is safe inside a script element. */
final class ExplorerData {
  /** Solutions per network; at about 300 bytes each, the page stays under 8 MB. */
  private static final int MAX_SOLUTIONS = 600;

  /** A page holds some 400,000 numbers, and nearly all need one of these. */
  private static final double[] POWERS_OF_TEN =
      IntStream.range(0, 32).mapToDouble(k -> StrictMath.pow(10, k)).toArray();

  private ExplorerData() {}

  static String of(Analysis analysis, Table table) throws IOException {
    List<Object> networks = new ArrayList<>();
    for (int n = 0; n < analysis.networks().size(); n++) {
      NetworkAnalysis network = analysis.networks().get(n);
      Map<String, Object> data = new LinkedHashMap<>();
      data.put("cells", table.rows().get(n));
      Map<String, Object> functions = new LinkedHashMap<>();
      for (List<Outcome> same : Functions.of(network)) {
        Behaviour first = same.get(0).response();
        functions.put(
            RunColumns.function(first),
            List.of(FunctionWords.of(network.network(), first.ranks()), same.size()));
      }
      data.put("functions", functions);
      data.put("standing", network.solutions().size());
      data.put("estimate", PairsPanel.estimate(network));
      data.put("pairs", pairs(PairCounts.of(network.evolvability().density())));
      data.put(
          "inputs",
          IntStream.rangeClosed(1, network.network().inputs())
              .mapToObj(input -> FunctionWords.input(network.network(), input))
              .toList());
      data.put("parameters", network.network().parameterNames());
      data.put("reporter", network.network().reporter());
      data.put(
          "subsets",
          network.evolvability().subsampling().points().stream()
              .map(point -> List.of(point.ratio(), point.mean(), point.error()))
              .toList());
      data.put("slope", Cells.of(network.evolvability().subsampling().slope()));
      data.put(
          "solutions",
          network.solutions().stream().limit(MAX_SOLUTIONS).map(ExplorerData::solution).toList());
      networks.add(data);
    }
    Map<String, Object> all =
        new TreeMap<>(
            Map.of("columns", columns(table), "colours", Svg.PALETTE, "networks", networks));

    return Page.json(all);
  }

  /** E's jackknife error stands beside it, where it is seen without scrolling. */
  private static List<String> columns(Table table) {
    List<String> columns = new ArrayList<>(table.columns());
    columns.remove("E_error");
    columns.add(columns.indexOf("E") + 1, "E_error");
    return columns;
  }

  private static Map<String, Object> pairs(PairCounts pairs) {
    return new TreeMap<>(
        Map.of(
            "histograms", pairs.histograms(),
            "binWidth", pairs.binWidth(),
            "rowHeight", pairs.rowHeight(),
            "rows",
                pairs.rows().stream().map(row -> List.of(row.distance(), row.counts())).toList()));
  }

  /**
   * Start, function, stop, fold, then numbers: I, objective, lowest count, parameters, each input's
   * modes.
   */
  private static List<Object> solution(Outcome solution) {
    Behaviour response = solution.response();
    List<String> inputs = new ArrayList<>();
    for (List<Mode> modes : response.modes()) {
      double[] shapes = new double[2 * modes.size()];
      for (int m = 0; m < modes.size(); m++) {
        shapes[2 * m] = modes.get(m).mean();
        shapes[2 * m + 1] = Math.sqrt(modes.get(m).variance());
      }
      inputs.add(join(shapes));
    }
    return List.of(
        solution.start(),
        RunColumns.function(response),
        LandscapeSections.words(solution.stop()),
        response.onFold() ? 1 : 0,
        join(response.information(), response.objective(), response.minCount()),
        join(solution.parameters().toArray()),
        inputs);
  }

  /** Writes each number with five digits. */
  private static String join(double... numbers) {
    StringBuilder text = new StringBuilder();
    for (double number : numbers) {
      int exponent = number == 0 ? 0 : (int) Math.floor(StrictMath.log10(Math.abs(number))) - 4;
      double scale =
          exponent <= 0 && -exponent < POWERS_OF_TEN.length
              ? POWERS_OF_TEN[-exponent]
              : StrictMath.pow(10, -exponent);
      text.append(text.isEmpty() ? "" : " ").append(Math.round(number * scale));
      text.append('e').append(exponent);
    }
    return text.toString();
  }
}
