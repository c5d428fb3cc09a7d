package org.evolv.cli.edges;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evolv.cli.input.OtherFormats;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/**
 * The role of each column of one file.
 *
 * @param start the lines before this one are titles, comments and the header
 * @param source the columns that name the source, of which the first that is filled counts
 * @param target likewise
 * @param hill the column of exponents, or −1
 * @param names the columns' names; a column that has one and no role is known to be unused
 * @param database what the table was downloaded from, if that is known
 */
record ColumnRoles(
    long start,
    List<Integer> source,
    List<Integer> target,
    SignColumn sign,
    int hill,
    List<String> names,
    Optional<Database> database) {
  /** Decides the layout from the header, or else from where the signs stand. */
  static ColumnRoles of(Division file, Consumer<String> warnings) {
    Optional<EdgeHeader> header = EdgeHeader.named(file);
    ColumnRoles layout =
        header
            .map(
                named ->
                    Database.under(named)
                        .orElseGet(() -> new NamedColumns(file, named, warnings).layout()))
            .or(() -> Database.withoutHeader(file))
            .orElseGet(() -> byPlace(file, warnings));
    if (file.form == Form.SIF && !layout.hasSignBetween()) {
      throw new BadInput(
          file.where(header.map(EdgeHeader::line).orElse(file.rows.get(0)))
              + "a line of a .sif is '"
              + file.form.line
              + "'; for another order, end the file's name in .tsv");
    }
    return layout;
  }

  private static ColumnRoles byPlace(Division file, Consumer<String> warnings) {
    // A spreadsheet's table may begin further right.
    int left =
        file.rows.stream()
            .filter(row -> row.width() >= 3)
            .mapToInt(row -> (int) row.cells().stream().takeWhile(String::isEmpty).count())
            .min()
            .orElse(0);
    boolean between =
        file.form == Form.SIF
            || file.separator == Division.ARROW
            || evidence(file, left + 1) > evidence(file, left + 2);
    int sign = left + (between ? 1 : 2);
    int first =
        IntStream.range(0, Math.min(file.rows.size(), EdgeHeader.MAX_LINES_ABOVE + 1))
            .filter(k -> isEdge(file, k, sign))
            .findFirst()
            .orElse(file.form == Form.SIF || file.rows.size() == 1 ? 0 : 1);
    ColumnRoles layout =
        new ColumnRoles(
            first == 0 ? 0 : file.rows.get(first - 1).number() + 1,
            List.of(left),
            List.of(left + (between ? 2 : 1)),
            SignColumn.at(sign),
            -1,
            List.of(),
            Optional.empty());
    if (first > 0 && file.rows.get(first - 1).width() <= EdgeHeader.MAX_COLUMNS) {
      Line above = file.rows.get(first - 1);
      EdgeHeader header = EdgeHeader.of(file, above, above.cells());
      if (header.isOfAMatrix()) {
        throw OtherFormats.refusal(file.sheet.name(), "an adjacency matrix");
      } else if (file.form != Form.SIF
          && above.width() >= left + 3
          && header.names().size() >= file.rows.get(first).width()
          && (header.names().size() == file.rows.get(first).width() || file.separator != ' ')
          && !EdgeHeader.sharesAGene(file, above)) {
        return new NamedColumns(file, header, warnings).layout(layout);
      }
    }
    return layout;
  }

  /** A gene may be named rep or 2, but hardly +. So signs count first, and then their kinds. */
  private static long evidence(Division file, int column) {
    return file.rows.stream()
        .map(row -> row.cell(column))
        .filter(Sign::isMeant)
        .mapToLong(
            cell ->
                !Sign.of(cell).isDefinite()
                    ? 1
                    : 1000 + (Sign.isSymbol(cell) ? 2 : Sign.couldBeAGene(cell) ? 0 : 1))
        .sum();
  }

  /** In "gene1,gene2,inhibition" above rows of numbers, the word names a column. */
  private static boolean isEdge(Division file, int index, int sign) {
    Line row = file.rows.get(index);
    if (row.width() < 3 || !Sign.isMeant(row.cell(sign))) {
      return false;
    } else if (!Sign.isWord(row.cell(sign)) || file.form == Form.SIF) {
      return true;
    }
    List<Line> below = file.rows.subList(index + 1, file.rows.size());
    List<String> words = Heading.words(row.cells());
    if (below.isEmpty() || EdgeHeader.sharesAGene(file, row)) {
      return true;
    } else if (Heading.THING.in(words).size() >= 2) {
      return false;
    }
    return (Heading.END.in(words).size() < 2
            && below.stream().anyMatch(other -> Sign.isWord(other.cell(sign))))
        || (below.stream().allMatch(other -> Sign.isWord(other.cell(sign)))
            && !Sign.plain(row.cell(sign)).endsWith("ion"));
  }

  /** Returns whether the columns are in SIF's order, in which several targets may follow. */
  boolean hasSignBetween() {
    return sign.column() == source.get(0) + 1 && target.get(0) == sign.column() + 1;
  }

  /** Returns whether a column has a role or a name. */
  boolean knows(int column) {
    return column < names.size() || hasRole(column);
  }

  boolean hasRole(int column) {
    return source.contains(column) || target.contains(column) || sign.places().contains(column);
  }
}
