package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.input.Sheet;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/**
 * The line that names an edge list's columns.
 *
 * @param names one for each column of the rows, so the first is empty above R's row names
 * @param rows the sampled rows below it
 */
record EdgeHeader(Line line, List<String> names, List<Line> rows) {
  /** A header stands within this many lines that are no comments. */
  static final int MAX_LINES_ABOVE = 20;

  /** A wider line is taken for no header. */
  static final int MAX_COLUMNS = 1000;

  /** Returns the header, if there is one whose words are known. */
  static Optional<EdgeHeader> named(Division file) {
    Optional<EdgeHeader> commented = Optional.empty();
    int above = 0;
    for (Line line : file.sample) {
      if (line.beginsWithHash()) {
        Optional<EdgeHeader> here = inComment(file, line);
        commented = here.isPresent() ? here : commented;
      } else if (line.width() <= MAX_COLUMNS && isNamed(file, line)) {
        return Optional.of(of(file, line, line.cells()));
      } else if (++above > MAX_LINES_ABOVE || isEdge(file, line)) {
        break;
      }
    }
    return commented;
  }

  /** At spaces, a title such as "Table 1 edges" has a sign in second place. */
  private static boolean isEdge(Division file, Line line) {
    boolean between = file.form == Form.SIF || file.separator != Sheet.SPACES;
    return line.width() >= 3
        && (Sign.of(line.cell(2)).isDefinite() || (between && Sign.of(line.cell(1)).isDefinite()));
  }

  /** One word may be chance, as in a title or a gene named TF. */
  private static boolean isNamed(Division file, Line line) {
    List<String> first = line.cells().stream().filter(cell -> !cell.isEmpty()).limit(3).toList();
    List<String> words = Heading.words(line.cells());
    if (first.size() < 3
        || first.stream().anyMatch(cell -> Sign.isMeant(cell) && !Sign.isWord(cell))
        || !(Heading.parts(words) >= 2 || Database.names(words))) {
      return false;
    }
    // "TF,Target,Activation" is an edge only among other such words, and genes of those names.
    return Heading.parts(words) > 2
        || IntStream.range(0, line.width())
            .filter(column -> Sign.isWord(line.cell(column)))
            .noneMatch(
                column ->
                    file.rows.stream()
                        .anyMatch(
                            row ->
                                !row.cells().equals(line.cells()) && Sign.isWord(row.cell(column))))
        || !sharesAGene(file, line);
  }

  /** Returns whether one of a line's first three cells is a gene in a line that differs. */
  static boolean sharesAGene(Division file, Line line) {
    List<String> own =
        line.cells().stream().limit(3).filter(c -> !c.isEmpty() && !Sign.isMeant(c)).toList();
    return file.rows.stream()
        .filter(row -> !row.cells().equals(line.cells()))
        .anyMatch(row -> row.cells().stream().limit(3).anyMatch(own::contains));
  }

  /** Prose may have two of the words, so a header behind # needs three. */
  private static Optional<EdgeHeader> inComment(Division file, Line line) {
    if (file.form == Form.SIF
        || line.width() < 3
        || line.width() > MAX_COLUMNS
        || file.rows.isEmpty()) {
      return Optional.empty();
    }
    boolean spaced = file.separator == Sheet.SPACES;
    List<String> names =
        line.cells().subList(spaced && line.cell(0).equals("#") ? 1 : 0, line.width());
    List<String> words = Heading.words(names);
    boolean fits = !spaced || names.size() == file.rows.get(0).width();
    return fits && (Heading.parts(words) >= 3 || Database.names(words))
        ? Optional.of(of(file, line, names))
        : Optional.empty();
  }

  static EdgeHeader of(Division file, Line line, List<String> cells) {
    List<Line> rows =
        file.rows.stream()
            .filter(row -> row.number() > line.number() && !row.cells().equals(line.cells()))
            .toList();
    List<String> names = new ArrayList<>(cells.subList(0, line.with(cells).width()));
    if (hasRowNames(names, rows)) {
      names.add(0, "");
    }
    return new EdgeHeader(line, names, rows);
  }

  /** R's write.table begins each row with a name of its own, for which the header has no cell. */
  private static boolean hasRowNames(List<String> names, List<Line> rows) {
    if (rows.isEmpty()
        || rows.stream().anyMatch(row -> row.cells().size() != names.size() + 1)
        || rows.stream().map(row -> row.cell(0)).distinct().count() < rows.size()) {
      return false;
    }
    List<String> words = Heading.words(names);
    int sign =
        Stream.of(Heading.SIGN, Heading.ACTIVATES, Heading.REPRESSES, Heading.LIKE_SIGN)
            .flatMap(kind -> kind.in(words).stream())
            .filter(column -> SignColumn.at(column + 1).count(rows) > 0)
            .findFirst()
            .orElse(2);
    long shifted = SignColumn.at(sign + 1).count(rows);
    long unshifted = SignColumn.at(sign).count(rows);
    boolean numbered =
        rows.stream().allMatch(row -> row.cell(0).matches("\\d+") && row.width() > names.size());
    return shifted > unshifted || (numbered && shifted == unshifted);
  }

  List<String> words() {
    return Heading.words(names);
  }

  /** Returns a column's cells in the sampled rows. */
  List<String> cells(int column) {
    return rows.stream().map(row -> row.cell(column)).toList();
  }

  /** Returns the names of some columns, for a message. */
  String quote(List<Integer> columns) {
    return String.join(" and ", columns.stream().map(names::get).map(BadInput::quote).toList());
  }

  /** Returns whether the columns are named as the rows are, with numbers between. */
  boolean isOfAMatrix() {
    int genes = rows.size();
    return genes >= 2
        && names.size() >= genes
        && names.size() <= genes + 1
        && names.subList(names.size() - genes, names.size()).equals(cells(0))
        && IntStream.rangeClosed(1, genes)
            .allMatch(i -> cells(i).stream().allMatch(cell -> Sign.of(cell) != Sign.TEXT));
  }
}
