package org.evolv.cli.circuit;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** The functions that a circuit's solutions perform. */
public final class Functions {
  private static final int LISTED = 10;

  private Functions() {}

  /** Returns the solutions of each function, the commonest first. */
  public static List<List<Outcome>> of(NetworkAnalysis circuit) {
    return circuit.solutions().stream()
        .collect(
            Collectors.groupingBy(
                solution -> solution.response().ranks(), LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(solutions -> -solutions.size()))
        .toList();
  }

  /**
   * Returns the solution with the highest minimum copy number, whose noise is the most reliable.
   */
  public static Outcome mostReliable(List<Outcome> solutions) {
    return Collections.max(
        solutions, Comparator.comparingDouble(each -> each.response().minCount()));
  }

  /** Returns the solution with the highest objective. */
  private static Outcome best(List<Outcome> solutions) {
    return Collections.max(solutions, Comparator.comparingDouble(Outcome::climbed));
  }

  /** Returns a row for each of the commonest functions. */
  public static Table table(NetworkAnalysis circuit) {
    return new Columns<List<Outcome>>()
        .add(
            "function", same -> FunctionWords.of(circuit.network(), same.get(0).response().ranks()))
        .add("ranks", same -> RunColumns.function(same.get(0).response()))
        .add("solutions", List::size)
        .add("fraction", same -> Text.percent((double) same.size() / circuit.solutions().size()))
        .add("best start", same -> best(same).start())
        .add("its information (bits)", same -> best(same).claim())
        .table(of(circuit).stream().limit(LISTED).toList());
  }

  /** Says how many there are, and how to read one. */
  public static String summary(NetworkAnalysis circuit) {
    int count = of(circuit).size();
    return "The solutions perform "
        + Text.count(count, "function")
        + (count > LISTED ? ", of which the " + LISTED + " commonest are below" : "")
        + ". A function orders the inputs by the mean level of "
        + circuit.network().reporter()
        + ", from the lowest to the highest. Each input is named by the genes whose inducers are"
        + " present. The ranks give the same order by input number, with 1 for the lowest.";
  }
}
