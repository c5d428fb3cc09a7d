package org.evolv.cli.sbml;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.table.RunColumns;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Resources;
import org.evolv.cli.text.SafeNames;
import org.evolv.model.Behaviour;
import org.evolv.model.Edge;
import org.evolv.model.Mode;
import org.evolv.model.ParameterKind;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/**
 * Writes a point as an SBML Level 3 model, with every inducer off and at that input's steady state,
 * in whole molecules: from a fraction, a stochastic simulator's decay would step below zero. Users'
 * names stand in {@code name}, and each {@code id} is made from one.
 */
public final class SbmlModel {
  private static final Template TEMPLATE = Mustache.compiler().compile(Resources.text("model.xml"));

  private static final String ONE = ci("one");

  private final PointRow point;
  private final Wiring circuit;
  private final SafeNames ids = SafeNames.identifiers(ReservedIds::contains);

  /** Identifiers by the names of genes, of parameters, and of the genes that have a switch. */
  private final Map<String, String> species = new HashMap<>();

  private final Map<String, String> parameters = new LinkedHashMap<>();
  private final Map<String, String> switches = new HashMap<>();

  private SbmlModel(PointRow point) {
    this.point = point;
    circuit = point.network();
    Stream.concat(circuit.parameterNames().stream(), Stream.of(reporterDecay()))
        .forEach(name -> parameters.put(name, ids.next(name)));
    circuit.inducers().forEach(gene -> switches.put(gene, ids.next("inducer_" + gene)));
    circuit.genes().forEach(gene -> species.put(gene, ids.next(gene)));
  }

  /** Returns the document. Its notes list the stable states of all inputs. */
  public static String of(PointRow point, Behaviour response, Settings settings) {
    return new SbmlModel(point)
        .render(RunColumns.hasCounts(response) ? response.modes() : List.of(), settings);
  }

  /** Returns the names of a kind of parameter, which go in the order of their genes or edges. */
  private List<String> names(ParameterKind kind) {
    return circuit.parameterNames().stream()
        .filter(name -> ParameterKind.of(name) == kind)
        .toList();
  }

  /** Returns the name of a gene's a, R or s. They differ only in their symbol, as aG and RG do. */
  private String name(ParameterKind kind, String gene) {
    String rate = names(ParameterKind.MAXIMAL_RATE).get(circuit.genes().indexOf(gene));
    return kind.symbol() + rate.substring(ParameterKind.MAXIMAL_RATE.symbol().length());
  }

  private String reporterDecay() {
    return name(ParameterKind.DECAY_RATE, circuit.reporter());
  }

  /**
   * The signs are all that tell the names of the paper's networks apart, so their ids spell them.
   */
  private String modelId() {
    return Catalog.papers(circuit.name()).isPresent()
        ? circuit.name().replace("-", "_represses_").replace("+", "_activates_")
        : "circuit_" + circuit.name();
  }

  /** The template escapes markup, but XML has no escape for most control characters. */
  private static String printable(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\ufffe\\uffff]", " ");
  }

  private String render(List<List<Mode>> modes, Settings settings) {
    List<Map<String, Object>> states = new ArrayList<>();
    for (int input = 1; input <= modes.size(); input++) {
      int number = input;
      List<Integer> present =
          circuit.inducers().stream().map(gene -> circuit.induces(number, gene) ? 1 : 0).toList();
      modes
          .get(input - 1)
          .forEach(
              mode ->
                  states.add(
                      Map.of(
                          "input",
                          number,
                          "switches",
                          present,
                          "levels",
                          mode.levels().stream().map(Cells::of).toList())));
    }
    List<Double> initial =
        modes.isEmpty() || modes.get(0).isEmpty()
            ? Collections.nCopies(circuit.genes().size(), 0.0)
            : modes.get(0).get(0).levels();
    return TEMPLATE.execute(
        Map.of(
            "id", ids.next(modelId()),
            "name",
                point
                    .name()
                    .map(name -> printable(name) + " (" + circuit + ")")
                    .orElse(circuit.name()),
            "network", circuit.name(),
            "reporter", circuit.reporter(),
            "genes",
                IntStream.range(0, initial.size())
                    .mapToObj(j -> gene(circuit.genes().get(j), initial.get(j)))
                    .toList(),
            "parameters",
                parameters.keySet().stream().map(name -> parameter(name, settings)).toList(),
            "inducers",
                circuit.inducers().stream()
                    .map(gene -> Map.of("switch", id(switches, gene), "label", gene))
                    .toList(),
            "states", states));
  }

  private static String id(Map<String, String> ids, String name) {
    return Objects.requireNonNull(ids.get(name));
  }

  private Map<String, String> parameter(String name, Settings settings) {
    double value =
        name.equals(reporterDecay())
            ? settings.get(Setting.REPORTER_DECAY)
            : point.parameters().get(name);
    String units =
        switch (ParameterKind.of(name)) {
          case BASAL_RATE, MAXIMAL_RATE -> "item_per_second";
          case BINDING_CONSTANT -> "item";
          case DECAY_RATE -> "per_second";
          case SCALE_FACTOR -> "dimensionless";
        };
    return Map.of(
        "id", id(parameters, name), "label", name, "value", Cells.of(value), "units", units);
  }

  private Map<String, Object> gene(String gene, double level) {
    List<Edge> edges = circuit.edges().stream().filter(edge -> edge.target().equals(gene)).toList();
    boolean any = circuit.orGates().contains(gene);
    List<String> factors =
        edges.stream().map(edge -> share(edge, edge.activates() != any)).toList();
    String rate = ci(id(parameters, name(ParameterKind.MAXIMAL_RATE, gene)));
    String gate =
        factors.size() == 1 ? factors.get(0) : apply("times", factors.toArray(String[]::new));
    String regulated =
        edges.isEmpty() ? rate : apply("times", rate, any ? apply("minus", ONE, gate) : gate);
    return Map.of(
        "gene", id(species, gene),
        "label", gene,
        "amount", new BigDecimal(Math.rint(level)).toPlainString(),
        "make", ids.next("make_" + id(species, gene)),
        "decay", ids.next("decay_" + id(species, gene)),
        "rate", id(parameters, name(ParameterKind.DECAY_RATE, gene)),
        "regulated", !edges.isEmpty(),
        "regulators", edges.stream().map(edge -> id(species, edge.source())).toList(),
        "production",
            apply("plus", ci(id(parameters, ParameterKind.BASAL_RATE.symbol())), regulated));
  }

  /** Returns the share of an edge's sites that are bound, u / (1 + u), or else free. */
  private String share(Edge edge, boolean bound) {
    String constant =
        ci(
            id(
                parameters,
                names(ParameterKind.BINDING_CONSTANT).get(circuit.edges().indexOf(edge))));
    if (switches.containsKey(edge.source())) {
      String scale = ci(id(parameters, name(ParameterKind.SCALE_FACTOR, edge.source())));
      constant =
          apply(
              "times",
              constant,
              apply(
                  "plus",
                  ONE,
                  apply("times", ci(id(switches, edge.source())), apply("minus", scale, ONE))));
    }
    String exponent =
        edge.hill() == Math.rint(edge.hill())
            ? "<cn type=\"integer\">" + (int) edge.hill()
            : "<cn>" + Cells.of(edge.hill());
    String u =
        apply(
            "power", apply("divide", ci(id(species, edge.source())), constant), exponent + "</cn>");
    return apply("divide", bound ? u : ONE, apply("plus", ONE, u));
  }

  private static String ci(String id) {
    return "<ci>" + id + "</ci>";
  }

  private static String apply(String operation, String... operands) {
    return "<apply><" + operation + "/>" + String.join("", operands) + "</apply>";
  }
}
