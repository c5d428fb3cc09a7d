package org.evolv.cli.circuit;

import java.util.ArrayList;
import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Loop;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.ParameterKind;
import org.evolv.model.Range;
import org.evolv.model.Settings;

/** How circuits were understood: their genes, edges, loops and parameters. */
public final class CircuitParts {
  private static final int MOST_LOOPS = 100;

  private record PartRow(Circuit circuit, String kind, String name, String detail) {}

  private CircuitParts() {}

  /** Returns a row for each part of each of the settings' circuits. */
  public static Table table(Settings settings) {
    return new Columns<PartRow>()
        .add("network", PartRow::circuit)
        .add("kind", PartRow::kind)
        .add("name", PartRow::name)
        .add("detail", PartRow::detail)
        .table(
            Catalog.of(settings).circuits().stream()
                .flatMap(circuit -> parts(circuit, settings).stream())
                .toList());
  }

  private static List<PartRow> parts(Circuit circuit, Settings settings) {
    List<PartRow> parts = new ArrayList<>();
    circuit
        .genes()
        .forEach(gene -> parts.add(new PartRow(circuit, "gene", gene, roles(circuit, gene))));
    for (Edge edge : circuit.edges()) {
      parts.add(
          new PartRow(
              circuit,
              "edge",
              edge.toString(),
              (edge.activates() ? "activates" : "represses")
                  + "; exponent "
                  + Cells.of(edge.hill())));
    }
    List<Loop> loops = circuit.loops(MOST_LOOPS + 1);
    loops.stream()
        .limit(MOST_LOOPS)
        .forEach(
            loop ->
                parts.add(
                    new PartRow(
                        circuit,
                        "loop",
                        loop.toString(),
                        loop.sign() > 0 ? "positive" : "negative")));
    if (loops.size() > MOST_LOOPS) {
      parts.add(
          new PartRow(
              circuit, "note", "", "only the " + MOST_LOOPS + " shortest loops are listed"));
    }
    for (String name : circuit.parameterNames()) {
      ParameterKind kind = ParameterKind.of(name);
      Range range = settings.startRange(name);
      parts.add(
          new PartRow(
              circuit,
              "parameter",
              name,
              Cells.of(kind).replace('_', ' ')
                  + (settings.steering().isFixed(name)
                      ? "; fixed at " + Cells.of(range.low())
                      : "; starts in " + TomlWriter.spell(range))));
    }
    return parts;
  }

  private static String roles(Circuit circuit, String gene) {
    List<String> roles = new ArrayList<>();
    if (gene.equals(circuit.reporter())) {
      roles.add("reporter");
    }
    if (circuit.inducers().contains(gene)) {
      roles.add("inducer " + (circuit.inducers().indexOf(gene) + 1));
    }
    long regulators = circuit.edges().stream().filter(edge -> edge.target().equals(gene)).count();
    String gate =
        regulators < 2 ? "" : circuit.orGates().contains(gene) ? "OR gate of " : "AND gate of ";
    roles.add(regulators == 0 ? "no regulator" : gate + Text.count(regulators, "regulator"));
    return String.join("; ", roles);
  }

  /** Returns a circuit's size and loops in a sentence or two. */
  public static String summary(Circuit circuit) {
    List<Loop> loops = circuit.loops(MOST_LOOPS + 1);
    long positive = loops.stream().filter(loop -> loop.sign() > 0).count();
    String feedback =
        loops.size() > MOST_LOOPS
            ? "over " + MOST_LOOPS + " feedback loops"
            : loops.isEmpty()
                ? "no feedback loop"
                : positive
                    + " positive and "
                    + (loops.size() - positive)
                    + " negative feedback loops";
    return "It has "
        + Text.count(circuit.genes().size(), "gene")
        + ", "
        + Text.count(circuit.edges().size(), "edge")
        + ", "
        + feedback
        + ", and "
        + circuit.parameterNames().size()
        + " parameters. The reporter is "
        + circuit.reporter()
        + ". Inducers act on "
        + Text.list(circuit.inducers())
        + ", giving "
        + circuit.inputs()
        + " inputs that carry at most "
        + Text.count(circuit.inducers().size(), "bit")
        + ".";
  }
}
