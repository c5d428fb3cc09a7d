package org.evolv.cli.edges;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.cli.config.CircuitFile;
import org.evolv.cli.config.Roles;
import org.evolv.model.Edge;

/** Random circuits with awkward names, written in every form by code of the test's own. */
class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "rep",
          "act",
          "up",
          "NA",
          "TF",
          "gene",
          "source",
          "Target",
          "type",
          "miR-200",
          "Oct-4",
          "Type 1 interferon",
          "NF-κB",
          "p53",
          "7157",
          "2",
          "a,b",
          "c;d",
          "e|f",
          "5' UTR",
          "\"x\" y",
          "<b>",
          "=SUM(A1)",
          "-x",
          "x^y",
          "C/EBPα",
          "lac#1",
          "and",
          "σ32",
          "遺伝子",
          "[Ca2+]",
          "a\\b",
          "graph",
          "all");

  /** A form, and whether it can hold exponents. */
  enum Kind {
    TOML("toml", true),
    ARROWS("txt", true),
    TOPO("topo", false),
    SIF("sif", false),
    CELLNOPT("sif", false),
    BARE_TABLE("csv", false),
    TABLE("csv", true),
    ROW_NAMES("txt", true),
    WORKBOOK("xlsx", true),
    SIGNOR("tsv", false),
    OMNIPATH("tsv", false),
    REGULONDB("tsv", false);

    final String ending;
    final boolean exponents;

    Kind(String ending, boolean exponents) {
      this.ending = ending;
      this.exponents = exponents;
    }
  }

  private Random random = new Random(0);

  @Property(seed = "19", tries = 1500)
  void whatIsWrittenIsReadBack(@ForAll Kind kind, @ForAll long seed) throws IOException {
    random = new Random(seed);
    Circuit circuit = circuit(kind);
    Path folder = Files.createTempDirectory("circuit");
    Path file = folder.resolve("c." + kind.ending);
    String text = kind == Kind.WORKBOOK ? "" : text(kind, circuit).replace("\n", any("\n", "\r\n"));
    try {
      if (kind == Kind.WORKBOOK) {
        Workbooks.write(file, List.of(List.of(List.of("Table S1")), table(circuit)));
      } else {
        Files.writeString(file, text);
      }
      Roles roles =
          new Roles(
              Optional.of(new Roles.Given<>("", circuit.reporter())),
              Optional.of(new Roles.Given<>("", circuit.inducers())),
              Optional.empty(),
              Optional.empty());
      Circuit read = CircuitFile.read(file, roles, warning -> {});
      assertThat(read.edges()).as(text).isEqualTo(circuit.edges());
      assertThat(read).as(text).isEqualTo(circuit);
    } catch (RuntimeException refused) {
      throw new AssertionError(text, refused);
    } finally {
      Files.delete(file);
      Files.delete(folder);
    }
  }

  private String any(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Without a header, a column of genes that all look like signs could not be told from one. */
  private Circuit circuit(Kind kind) {
    List<String> genes = new ArrayList<>(NAMES);
    genes.removeIf(gene -> kind == Kind.ARROWS && gene.matches(".*[,;\"].*"));
    Collections.shuffle(genes, random);
    genes = genes.subList(0, 2 + random.nextInt(6));
    List<Edge> edges = new ArrayList<>();
    for (String target : Stream.concat(genes.stream(), Stream.of("GFP")).toList()) {
      for (String source : genes) {
        if (random.nextInt(3) == 0 || (target.equals("GFP") && source.equals(genes.get(0)))) {
          double hill = kind.exponents ? 1 + random.nextInt(15) / 2.0 : 2;
          edges.add(new Edge(source, target, random.nextBoolean(), hill));
        }
      }
    }
    if (kind != Kind.CELLNOPT) {
      Collections.shuffle(edges, random);
    }
    CircuitBuilder builder = Circuit.named("c");
    edges.forEach(builder::edge);
    if (kind == Kind.CELLNOPT) {
      builder.orGates(
          genes.stream()
              .filter(builder.genes()::contains)
              .filter(gene -> !gene.equals("all") && random.nextBoolean())
              .toArray(String[]::new));
    }
    return builder.reporter("GFP").inducers(genes.get(0)).build();
  }

  private String text(Kind kind, Circuit circuit) {
    char separator = any(",", ";", "\t", "|", " ").charAt(0);
    char blank = any("\t", " ").charAt(0);
    List<String> signs = List.of(any("+ -", "1 -1", "activates inhibits", "-> -|").split(" "));
    return switch (kind) {
      case TOML ->
          circuit.edges().stream()
              .map(edge -> '"' + arrow(edge).replace("\\", "\\\\").replace("\"", "\\\"") + '"')
              .collect(Collectors.joining(any(", ", ",\n"), "edges = [", "]\n"));
      case ARROWS ->
          // Unless a source shows that names hold spaces, the words of a target could be several.
          circuit.edges().stream().anyMatch(edge -> edge.source().contains(" "))
              ? circuit.edges().stream().map(this::arrow).collect(Collectors.joining("\n"))
              : lines(
                  circuit,
                  ' ',
                  e -> List.of(e.source(), sign(e, "->", "-|"), e.target(), "^" + e.hill()));
      case TOPO ->
          any("", "Source Target Type\n".replace(' ', blank))
              + lines(circuit, blank, e -> List.of(e.source(), e.target(), sign(e, "1", "2")));
      case SIF ->
          lines(
              circuit,
              blank,
              e -> List.of(e.source(), sign(e, signs.get(0), signs.get(1)), e.target()));
      case CELLNOPT -> join(cellNOpt(circuit), blank);
      case BARE_TABLE -> {
        int place = 1 + random.nextInt(2);
        yield lines(
            circuit,
            separator,
            edge -> {
              List<String> cells = new ArrayList<>(List.of(edge.source(), edge.target()));
              cells.add(place, sign(edge, signs.get(0), signs.get(1)));
              return cells;
            });
      }
      case TABLE -> any("", "# made by hand\n", "Toggle\n\n") + join(table(circuit), separator);
      case ROW_NAMES -> {
        List<List<String>> rows = table(circuit);
        IntStream.range(1, rows.size()).forEach(k -> rows.get(k).add(0, "" + k));
        yield join(rows, blank);
      }
      case SIGNOR ->
          "ENTITYA\tTYPEA\tENTITYB\tEFFECT\tSCORE\n"
              + lines(
                  circuit,
                  '\t',
                  e ->
                      List.of(
                          e.source(),
                          "protein",
                          e.target(),
                          sign(e, "up-regulates activity", "down-regulates quantity by repression"),
                          "1"));
      case OMNIPATH ->
          "source\ttarget\tsource_genesymbol\ttarget_genesymbol\tis_stimulation\tis_inhibition\n"
              + lines(
                  circuit,
                  '\t',
                  e ->
                      List.of(
                          "P1",
                          "P2",
                          e.source(),
                          e.target(),
                          sign(e, "True", "False"),
                          sign(e, "False", "True")));
      default ->
          "# RegulonDB\n1)regulatorName\t2)RegulatorGeneName\t3)regulatedName\t4)function\n"
              + lines(
                  circuit, '\t', e -> List.of("Pqr", e.source(), e.target(), sign(e, "+", "-")));
    };
  }

  private static String sign(Edge edge, String activation, String repression) {
    return edge.activates() ? activation : repression;
  }

  private String arrow(Edge edge) {
    return edge.source() + sign(edge, " -> ", " -| ") + edge.target() + " ^" + edge.hill();
  }

  /** Every gene but an OR gate gets its edges through an AND node. */
  private static List<List<String>> cellNOpt(Circuit circuit) {
    List<List<String>> rows = new ArrayList<>();
    for (String gene : circuit.edges().stream().map(Edge::target).distinct().toList()) {
      String node = circuit.orGates().contains(gene) ? gene : "and" + rows.size();
      circuit.edges().stream()
          .filter(edge -> edge.target().equals(gene))
          .forEach(edge -> rows.add(List.of(edge.source(), sign(edge, "1", "-1"), node)));
      if (!node.equals(gene)) {
        rows.add(List.of(node, "1", gene));
      }
    }
    return rows;
  }

  /** Returns a header and the rows, with the columns in any order. */
  private List<List<String>> table(Circuit circuit) {
    List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4));
    Collections.shuffle(order, random);
    List<String> header =
        List.of(
            any("source", "Regulator", "from"),
            any("Target", "to"),
            any("sign", "Effect", "Activation"),
            "hill",
            "notes");
    List<String> signs = List.of(any("+ -", "1 -1", "positive negative").split(" "));
    return Stream.concat(
            Stream.of(header),
            circuit.edges().stream()
                .map(
                    e ->
                        List.of(
                            e.source(),
                            e.target(),
                            sign(e, signs.get(0), signs.get(1)),
                            "" + e.hill(),
                            any("see 1, 2; 3", "x"))))
        .<List<String>>map(row -> new ArrayList<>(order.stream().map(row::get).toList()))
        .toList();
  }

  private static String lines(Circuit circuit, char separator, Function<Edge, List<String>> cells) {
    return join(circuit.edges().stream().map(cells).toList(), separator);
  }

  private static String join(List<List<String>> rows, char separator) {
    Function<String, String> quoted =
        cell ->
            cell.indexOf(separator) >= 0 || cell.contains("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    return rows.stream()
        .map(row -> row.stream().map(quoted).collect(Collectors.joining("" + separator)) + "\n")
        .collect(Collectors.joining());
  }
}
