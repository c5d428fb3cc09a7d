package org.evolv.cli.edges;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.evolv.cli.input.Sheet;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/** Reports the columns of one file that have no role, though their author may have meant one. */
final class UnusedColumns {
  private static final Pattern GENE_LIKE = Pattern.compile("\\p{L}[\\p{L}\\p{N}._-]*");
  private static final Pattern GATE = Pattern.compile("(?i)and|or|");

  private final Division file;
  private final ColumnRoles layout;
  private final Consumer<String> warnings;
  private final List<Line> rows;
  private final Set<String> genes = new HashSet<>();
  private final Set<Integer> reported = new HashSet<>();

  UnusedColumns(Division file, ColumnRoles layout, Consumer<String> warnings) {
    this.file = file;
    this.layout = layout;
    this.warnings = warnings;
    rows = file.rows.stream().filter(row -> row.number() >= layout.start()).toList();
    for (Line row : rows) {
      genes.add(row.cell(layout.source().get(0)));
      genes.add(row.cell(layout.target().get(0)));
    }
  }

  /** Warns of each named column whose cells seem to say more about the edges. */
  static void checkNamed(
      Division file, EdgeHeader header, ColumnRoles layout, Consumer<String> warnings) {
    List<String> words = header.words();
    boolean uninformative = layout.sign().onlyJoins(header.rows());
    for (int column = 0; column < words.size(); column++) {
      String word = words.get(column);
      if (layout.hasRole(column) || Heading.HILL.fits(word)) {
        continue;
      }
      String start = file.where(header.line()) + "column " + (column + 1) + " is not used; ";
      String name = header.quote(List.of(column));
      remedy(word, header.cells(column), uninformative)
          .ifPresent(remedy -> warnings.accept(start + "if " + name + " " + remedy));
    }
  }

  private static Optional<String> remedy(String word, List<String> cells, boolean uninformative) {
    boolean known = Heading.UNUSED.fits(word);
    if (uninformative && !known && cells.stream().anyMatch(Sign::suggestsRepression)) {
      return Optional.of("holds the signs, name it sign and write + or -");
    } else if (Heading.LIKE_HILL.fits(word) && cells.stream().anyMatch(Sign::isNumber)) {
      return Optional.of("holds the exponents, name it hill");
    } else if (cells.stream().allMatch(cell -> GATE.matcher(cell).matches())
        && cells.stream().anyMatch("or"::equalsIgnoreCase)) {
      return Optional.of("says which genes are OR gates, give those to --or-gates");
    } else if (cells.stream().anyMatch("undirected"::equalsIgnoreCase)
        || (Heading.FILTER.fits(word)
            && cells.stream().allMatch(Sign::isFlag)
            && cells.stream().distinct().count() > 1)) {
      return Optional.of("marks rows that are no edges from source to target, remove those rows");
    }
    return Optional.empty();
  }

  /** Refuses a filled cell under no name that could change its edge, and warns of any other. */
  void checkUnnamed(Line line, int column) {
    String cell = line.cell(column);
    String start = file.where(line, column) + BadInput.quote(cell);
    if (couldBeAGene(line, column)) {
      throw new BadInput(
          start
              + " could be a further target, a note or part of a name; write one edge per line,"
              + " name the column in a header, or quote the name");
    } else if (Sign.of(cell.replaceAll("^[(\\[]|[)\\]]$", "")) == Sign.REPRESSION
        && !(Sign.isNumber(cell) && Sign.number(cell) > 0)
        && layout.sign().onlyJoins(rows)) {
      throw new BadInput(start + " is a second sign; give each edge one, or add a header");
    } else if (reported.add(column) && reported.size() <= EdgeHeader.MAX_LINES_ABOVE) {
      warnings.accept(
          file.where(line, column)
              + "column "
              + (column + 1)
              + " is not used, and holds "
              + BadInput.quote(cell)
              + (Sign.isNumber(cell)
                  ? "; if it holds the exponents, name it hill in a header"
                  : "; if it is no part of the edge, name it notes in a header"));
    }
  }

  /**
   * After a sign and a target, a further gene is a further target by SIF's rule. After a sign in
   * third place, as in "my gene -> B", it is the target of a source with a space in its name.
   */
  private boolean couldBeAGene(Line line, int column) {
    String cell = line.cell(column);
    int target = layout.target().get(0);
    boolean spaced = file.separator == Sheet.SPACES;
    if (!layout.hasSignBetween()) {
      String sign = line.cell(column - 1);
      return spaced
          && column == layout.sign().column() + 1
          && GENE_LIKE.matcher(cell).matches()
          && (Sign.isArrow(sign) || (Sign.isWord(sign) && genes.contains(cell)));
    }
    return column == target + 1
        && (Sign.isArrow(cell) || GENE_LIKE.matcher(cell).matches())
        && (spaced
            || genes.contains(cell)
            || rows.stream().anyMatch(row -> row.cell(column).isEmpty()));
  }
}
