package org.evolv.cli.config;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.edges.ArrowNotation;
import org.evolv.cli.edges.Link;
import org.evolv.cli.edges.OpenLink;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Spelling;
import org.evolv.model.Edge;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A circuit as TOML: a file of its own, or a {@code [[circuit]]} table among settings. */
public final class CircuitToml {
  private static final List<String> KEYS =
      List.of("name", "edges", "reporter", "inducers", "hill", "or_gates");

  private static final String FOR_SCREEN =
      "this is a pattern and not one circuit; give the file to 'evolv screen'";

  private final Path file;
  private final TomlTable table;

  private final List<String> lines;

  /**
   * Takes the file's lines too. Without them, a fault in an edge is placed where the list begins.
   */
  CircuitToml(Path file, TomlTable table, List<String> lines) {
    this.lines = lines;
    this.file = file;
    this.table = table;
  }

  private String where(@Nullable TomlPosition position) {
    return file + (position == null ? "" : ", line " + position.line()) + ": ";
  }

  String where(String key) {
    return where(table.inputPositionOf(List.of(key)));
  }

  /** Reads the table, for a circuit that has this name unless the table gives one. */
  CircuitDraft draft(String name) {
    if (table.contains(PatternFile.MAX_EDGES) || table.isTable(PatternFile.TABLE)) {
      throw new BadInput(
          where(table.isTable(PatternFile.TABLE) ? PatternFile.TABLE : PatternFile.MAX_EDGES)
              + FOR_SCREEN);
    }
    return draft(name, List.of(), CircuitToml::link);
  }

  /** The same with further keys allowed, and a reader of an edge and its place in the file. */
  CircuitDraft draft(String name, List<String> further, BiFunction<Object, String, Link> reader) {
    List<String> keys = Stream.concat(KEYS.stream(), further.stream()).toList();
    for (String key : table.keySet()) {
      if (!keys.contains(key)) {
        throw new BadInput(
            where(key)
                + "unknown key "
                + BadInput.quote(key)
                + Spelling.nearest(key, keys)
                    .map(near -> "; did you mean '" + near + "'?")
                    .orElse(
                        (further.isEmpty() ? "; a circuit has " : "; a pattern has ")
                            + String.join(", ", keys)
                            + ", and settings go to --config"));
      }
    }
    if (!(table.get("edges") instanceof TomlArray edges) || edges.isEmpty()) {
      throw new BadInput(
          where("edges")
              + "a circuit needs a list of edges, as in edges = [\"A -> B\", \"B -| C\"]");
    }
    List<Link> links =
        IntStream.range(0, edges.size())
            .mapToObj(k -> reader.apply(edges.get(k), lineOf(edges, k)))
            .toList();
    return new CircuitDraft(
        file.toString(),
        word("name").map(Roles.Given::value).orElse(name),
        links,
        new Roles(
            word("reporter"),
            words("inducers"),
            given(
                "hill",
                "a number from 1 to 8",
                value -> value instanceof Number number ? number.doubleValue() : null),
            words("or_gates")));
  }

  /** The parser places an item right after the comma before it, which may be lines above. */
  private String lineOf(TomlArray edges, int index) {
    TomlPosition after = edges.inputPositionOf(index);
    for (int line = after.line(); line <= lines.size(); line++) {
      String text = lines.get(line - 1);
      int column = line == after.line() ? after.column() - 1 : 0;
      String rest =
          text.substring(
                  text.offsetByCodePoints(
                      0, Math.min(column, text.codePointCount(0, text.length()))))
              .strip();
      if (!rest.isEmpty() && !rest.startsWith("#")) {
        return file + ", line " + line + ": ";
      }
    }
    return where("edges");
  }

  private <T> Optional<Roles.Given<T>> given(
      String key, String requirement, Function<Object, @Nullable T> convert) {
    Object value = table.get(List.of(key));
    if (value == null) {
      return Optional.empty();
    }
    T converted = convert.apply(value);
    if (converted == null) {
      throw new BadInput(where(key) + key + " must be " + requirement);
    }
    return Optional.of(new Roles.Given<>(where(key), converted));
  }

  private Optional<Roles.Given<String>> word(String key) {
    return given(
        key,
        "one name in quotes",
        value -> value instanceof String text ? Cells.trimmed(text) : null);
  }

  private Optional<Roles.Given<List<String>>> words(String key) {
    return given(
        key,
        "a list of genes, as in [\"A\", \"B\"]",
        value -> {
          List<Object> items = value instanceof TomlArray array ? array.toList() : List.of(value);
          return items.stream().allMatch(String.class::isInstance)
              ? items.stream().map(item -> Cells.trimmed(item.toString())).toList()
              : null;
        });
  }

  private static Link link(Object value, String where) {
    String text = value instanceof String typed ? typed : "";
    return ArrowNotation.link(text, where)
        .orElseThrow(
            () ->
                notAnEdge(
                    value,
                    where,
                    OpenLink.isOpen(text)
                        ? FOR_SCREEN
                        : "write \"A -> B\" for activation and \"A -| B\" for repression"));
  }

  static BadInput notAnEdge(Object value, String where, String remedy) {
    return new BadInput(
        where
            + (value instanceof String text ? BadInput.quote(text) : "an item of edges")
            + " is not one edge; "
            + remedy);
  }

  /** A whole exponent is written without a point. */
  static Number number(double hill) {
    if (hill == Math.rint(hill)) {
      return (int) hill;
    }
    return hill;
  }

  /** Spells an edge, with its exponent unless that is the usual one. */
  public static String spell(Edge edge, double usual) {
    return edge + exponent(edge, usual);
  }

  static String exponent(Edge edge, double usual) {
    return edge.hill() == usual && !edge.target().contains("^")
        ? ""
        : " ^" + Cells.of(number(edge.hill()));
  }

  /** Adds the keys of a circuit, with or without its name. */
  public static TomlWriter write(Wiring circuit, boolean named, TomlWriter toml) {
    List<Double> exponents = circuit.edges().stream().map(Edge::hill).toList();
    double usual =
        Collections.max(
            exponents, Comparator.comparingInt(hill -> Collections.frequency(exponents, hill)));
    if (named) {
      toml.put("name", circuit.name());
    }
    return toml.putLines("edges", circuit.edges().stream().map(edge -> spell(edge, usual)).toList())
        .put("reporter", circuit.reporter())
        .put("inducers", circuit.inducers())
        .put("hill", number(usual))
        .put("or_gates", circuit.orGates());
  }
}
