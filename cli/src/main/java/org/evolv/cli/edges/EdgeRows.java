package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.evolv.circuit.Circuit;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;

/** Reads every line of a sheet by its layout, and accounts for every cell. */
final class EdgeRows {
  /** No circuit needs more, even with every edge given many times. */
  private static final int MAX_ROWS = 100_000;

  /** Nor more distinct edges, even through AND nodes. */
  private static final int MAX_PAIRS = 4 * Circuit.MAX_EDGES;

  private final Division file;
  private final ColumnRoles layout;
  private final Consumer<String> warnings;
  private final RowSigns signs;
  private final UnusedColumns unused;
  private final List<Link> links = new ArrayList<>();
  private final Set<List<String>> pairs = new HashSet<>();
  private final Set<String> genes = new HashSet<>();
  private final List<Line> withoutEdge = new ArrayList<>();

  /** The header and the titles, which stand again where files were joined. */
  private final Set<List<String>> above = new HashSet<>();

  /** The targets whose names begin with #, so that their own rows are no comments. */
  private final Set<String> hashedGenes = new HashSet<>();

  private int rows;

  EdgeRows(Division file, ColumnRoles layout, Consumer<String> warnings) {
    this.file = file;
    this.layout = layout;
    this.warnings = warnings;
    signs = new RowSigns(file, layout, warnings);
    unused = new UnusedColumns(file, layout, warnings);
    for (int known = -1; known < hashedGenes.size(); ) {
      known = hashedGenes.size();
      file.sample.stream()
          .filter(line -> !line.beginsWithHash() || hashedGenes.contains(line.cell(0)))
          .flatMap(
              line ->
                  List.of(layout.source().get(0), layout.target().get(0)).stream().map(line::cell))
          .filter(cell -> cell.startsWith("#"))
          .toList()
          .forEach(hashedGenes::add);
    }
  }

  /** Returns the edges in order. */
  List<Link> read() {
    file.read(
        line -> {
          take(line);
          return true;
        });
    for (Line line : withoutEdge) {
      if (line.number() < layout.start() && line.width() > 1 && hasGeneInPlace(line)) {
        // An edge with a slip in it, whose fault this names.
        add(line);
        throw new BadInput(file.where(line) + "an edge stands above the header; move it below");
      }
      Preamble.check(file, layout, line, genes, warnings);
    }
    signs.finish();
    return links;
  }

  private boolean hasGeneInPlace(Line line) {
    boolean prose = !layout.names().isEmpty() && !layout.sign().read(line).isDefinite();
    return !prose
        && (genes.contains(line.cell(layout.source().get(0)))
            || genes.contains(line.cell(layout.target().get(0))));
  }

  private void take(Line line) {
    boolean header = line.number() + 1 == layout.start() && !layout.names().isEmpty();
    if (line.beginsWithHash() && !hashedGenes.contains(line.cell(0))) {
      checkComment(line);
    } else if (++rows > MAX_ROWS) {
      throw EdgeList.tooLarge(file.where(line) + "by here the file has too many rows");
    } else if (line.number() < layout.start() && !line.beginsWithHash()) {
      above.add(line.cells());
      if (!header) {
        withoutEdge.add(line);
      }
    } else if (file.form == Form.SIF && line.width() == 1) {
      withoutEdge.add(line);
    } else if (!above.contains(line.cells())) {
      add(line);
    }
  }

  private void checkComment(Line line) {
    if (Genes.isSpreadsheetError(line.cell(0))) {
      Genes.read(file, line, 0);
    } else if ((!line.hashed() || line.cell(0).matches("#\\d+"))
        && line.width() >= 3
        && layout.sign().read(line).isDefinite()
        && ++rows <= Circuit.MAX_EDGES) {
      warnings.accept(
          file.where(line)
              + "it begins with #, so it is a comment; if "
              + BadInput.quote(line.cell(0))
              + " is a gene, rename it");
    }
  }

  private static int filled(Line line, List<Integer> columns) {
    return columns.stream().filter(c -> !line.cell(c).isEmpty()).findFirst().orElse(-1);
  }

  private void add(Line whole) {
    if (whole.open() || whole.cells().stream().anyMatch(this::swallowsARow)) {
      throw new BadInput(file.where(whole) + "a quote is never closed; close or remove it");
    }
    String power = power(whole);
    Line line =
        power.isEmpty()
            ? whole
            : whole.with(
                whole
                    .cells()
                    .subList(
                        0, whole.width() - (whole.cell(whole.width() - 2).equals("^") ? 2 : 1)));
    int from = filled(line, layout.source());
    int to = filled(line, layout.target());
    if (from < 0
        || to < 0
        || (line.cells().size() < 3 && layout.database().isEmpty() && !layout.sign().isFlags())
        || (file.form == Form.TOPO && line.width() > Math.max(3, layout.names().size()))) {
      throw Preamble.notAnEdge(file, line);
    }
    String source = Genes.read(file, line, from);
    Optional<Boolean> activates = signs.activates(line, source, line.cell(to));
    if (activates.isEmpty()) {
      return;
    }
    String exponent = power.isEmpty() ? line.cell(layout.hill()).replaceFirst("^\\^", "") : power;
    OptionalDouble hill =
        exponent.isEmpty()
            ? OptionalDouble.empty()
            : OptionalDouble.of(ArrowNotation.exponent(exponent, file.where(line)));
    boolean several = file.form == Form.SIF && layout.names().size() <= 3;
    for (int column = to; column < (several ? line.width() : to + 1); column++) {
      if (column > to && Sign.isMeant(line.cell(column)) && !Sign.couldBeAGene(line.cell(column))) {
        checkFurtherTarget(line, column);
      }
      add(
          line,
          new Link(
              file.where(line), source, Genes.read(file, line, column), activates.get(), hill));
    }
    for (int column = 0; !several && column < line.width(); column++) {
      if (!layout.knows(column) && !line.cell(column).isEmpty()) {
        unused.checkUnnamed(line, column);
      }
    }
  }

  /** An exponent may cling to the target of an arrow, as in TOML. */
  private void add(Line line, Link link) {
    String sign = line.cell(layout.sign().column());
    boolean clings =
        link.target().contains(" ^") || (layout.hasSignBetween() && Sign.isArrow(sign));
    Link read =
        clings && link.hill().isEmpty()
            ? new ArrowNotation(link.source(), link.activates() ? "+" : "-", link.target())
                .link(link.where())
            : link;
    links.add(read);
    pairs.add(List.of(read.source(), read.target()));
    genes.addAll(List.of(read.source(), read.target()));
    if (pairs.size() > MAX_PAIRS || links.size() > MAX_ROWS) {
      throw EdgeList.tooLarge(
          file.where(line) + "by here the file has " + Text.count(links.size(), "edge"));
    }
  }

  /** Returns the exponent that ends a line as {@code ^4} or {@code ^ 4}, or nothing. */
  private String power(Line line) {
    int last = line.width() - 1;
    if (last < 3 || layout.knows(last)) {
      return "";
    }
    return line.cell(last).startsWith("^")
        ? line.cell(last).substring(1).strip()
        : last > 3 && line.cell(last - 1).equals("^") ? line.cell(last) : "";
  }

  /** Between two stray quotes, whole rows become part of one cell. */
  private boolean swallowsARow(String cell) {
    return cell.contains("\n")
        && !file.sheet.isInWorkbook()
        && cell.lines()
            .skip(1)
            .map(text -> List.of(text.split(Pattern.quote("" + file.separator), -1)))
            .map(cells -> new Line(0, false, false, cells, Set.of()))
            .anyMatch(row -> row.width() >= 3 && layout.sign().read(row).isDefinite());
  }

  private void checkFurtherTarget(Line line, int column) {
    String cell = line.cell(column);
    if (!Sign.isNumber(cell)) {
      throw new BadInput(
          file.where(line) + BadInput.quote(cell) + " is a second sign; write one edge per line");
    } else if (!Sign.isNumber(line.cell(layout.source().get(0)))) {
      throw new BadInput(
          file.where(line)
              + BadInput.quote(cell)
              + " is a weight and not a target; remove it, or write an exponent as in ^2");
    }
  }
}
