package org.evolv.cli.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitPattern;
import org.evolv.circuit.Slot;
import org.evolv.circuit.Topology;
import org.evolv.cli.edges.Link;
import org.evolv.cli.edges.OpenLink;
import org.evolv.cli.input.OtherFormats;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Edge;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * A pattern as TOML: a file of its own, or the table {@code [pattern]} of a screen's run.toml.
 *
 * @param hill the exponent of the edges that are written without one
 * @param amongSettings whether its file is a screen's run.toml
 * @param limitAt begins a message about max_edges
 */
public record PatternFile(
    CircuitPattern pattern, double hill, String limitAt, boolean amongSettings) {
  /** The table that holds it among settings. */
  public static final String TABLE = "pattern";

  static final String MAX_EDGES = "max_edges";

  /** Returns the file's pattern, with what flags give in place of the file's own. */
  public static PatternFile read(Path file, Roles flags, Consumer<String> warnings) {
    if (Files.isDirectory(file)
        || String.valueOf(file.getFileName()).matches("(?i).*\\.(topo|tpo|sif|csv|tsv|xlsx)")) {
      throw new BadInput(
          file + " is no TOML file, as a pattern must be; examples/patterns has some");
    }
    String text = TomlFile.text(file, warnings);
    OtherFormats.check(file.toString(), text);
    TomlParseResult whole = TomlFile.parse(file, text);
    TomlTable table = whole.isTable(TABLE) ? whole.getTableOrEmpty(TABLE) : whole;
    CircuitToml toml = new CircuitToml(file, table, List.of(text.split("\n", -1)));
    Map<List<String>, OpenLink> links = new LinkedHashMap<>();
    CircuitDraft draft =
        toml.draft("pattern", List.of(MAX_EDGES), (value, where) -> link(value, where, links));
    Circuit fullest = draft.build(flags, warnings);
    Roles given = flags.over(draft.roles());
    checkInducers(fullest, given);
    List<Slot> slots =
        fullest.edges().stream()
            .map(
                edge -> {
                  OpenLink open =
                      Objects.requireNonNull(links.get(List.of(edge.source(), edge.target())));
                  return new Slot(edge, open.optional(), open.eitherSign());
                })
            .toList();
    try {
      return new PatternFile(
          new CircuitPattern(
              slots,
              fullest.reporter(),
              fullest.inducers(),
              given.gates(fullest.genes()),
              maxEdges(toml, table, slots, fullest)),
          given.exponent(),
          toml.where(MAX_EDGES),
          whole.isTable(TABLE));
    } catch (IllegalArgumentException tooMany) {
      throw new BadInput(toml.where("edges") + tooMany.getMessage());
    }
  }

  private static Link link(Object value, String where, Map<List<String>, OpenLink> links) {
    OpenLink open =
        OpenLink.in(value instanceof String text ? text : "", where)
            .orElseThrow(() -> CircuitToml.notAnEdge(value, where, OpenLink.ARROWS));
    Link link = open.link();
    OpenLink earlier = links.putIfAbsent(List.of(link.source(), link.target()), open);
    if (earlier != null
        && (earlier.optional() != open.optional()
            || earlier.eitherSign() != open.eitherSign()
            || earlier.link().activates() != link.activates())) {
      throw new BadInput(
          "%sthe edge from %s to %s is given with two arrows; keep one: ?? allows either sign or none"
              .formatted(where, BadInput.quote(link.source()), BadInput.quote(link.target())));
    }
    return link;
  }

  private static void checkInducers(Circuit fullest, Roles given) {
    for (String gene : fullest.inducers()) {
      if (fullest.edges().stream().noneMatch(edge -> edge.source().equals(gene))) {
        throw new BadInput(
            given.inducers().orElseThrow().where()
                + "no edge begins at "
                + BadInput.quote(gene)
                + ", so its inducer could act in no topology");
      }
    }
  }

  private static int maxEdges(CircuitToml toml, TomlTable table, List<Slot> slots, Circuit all) {
    Object value = table.get(MAX_EDGES);
    long fixed = slots.stream().filter(slot -> !slot.optional()).count();
    if (value == null) {
      return Circuit.MAX_EDGES;
    } else if (!(value instanceof Long most) || most < 1) {
      throw new BadInput(
          toml.where(MAX_EDGES) + "max_edges must be a whole number from 1 up, without quotes");
    } else if (most < Math.max(fixed, all.inducers().size())) {
      throw new BadInput(
          toml.where(MAX_EDGES)
              + "max_edges is "
              + most
              + ", but every topology has "
              + (most < fixed
                  ? "the " + fixed + " edges that are not optional"
                  : "an edge from each of the " + all.inducers().size() + " inducers' genes"));
    } else {
      return (int) Math.min(most, Circuit.MAX_EDGES);
    }
  }

  /** Spells an edge, with its exponent unless that is the pattern's. */
  public String spell(Edge edge) {
    return CircuitToml.spell(edge, hill);
  }

  /** Spells a topology as in {@code A -> B, B -| G}. */
  public String spell(Topology topology) {
    return topology.edges().stream().map(this::spell).collect(Collectors.joining(", "));
  }

  /** Adds its table. */
  public TomlWriter write(TomlWriter toml) {
    return toml.table(TABLE)
        .putLines(
            "edges",
            pattern.slots().stream()
                .map(slot -> slot + CircuitToml.exponent(slot.edge(), hill))
                .toList())
        .put("reporter", pattern.reporter())
        .put("inducers", pattern.inducers())
        .put("hill", CircuitToml.number(hill))
        .put("or_gates", pattern.orGates())
        .put(MAX_EDGES, pattern.maxEdges());
  }
}
