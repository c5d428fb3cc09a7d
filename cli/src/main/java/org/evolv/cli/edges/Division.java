package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.input.Sheet;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.Cells;

/** A sheet divided into cells in one way, which holds for all of its lines. */
final class Division {
  /** The separator that stands for the arrow in {@code my gene->B}. No text holds it. */
  static final char ARROW = '\0';

  /** A file's layout is decided from this many rows, which is all of any circuit. */
  private static final int SAMPLED_ROWS = 500;

  private static final int SAMPLED_CELLS = 200_000;
  private static final int SCORED_COLUMNS = 64;

  /** Such a first cell may be a gene, and begin no comment. */
  private static final Pattern NUMBERED = Pattern.compile("#\\d");

  final Sheet sheet;
  final Form form;
  final char separator;

  /** The first lines, with the comments among them. */
  final List<Line> sample = new ArrayList<>();

  /** Those that are no comments. */
  final List<Line> rows = new ArrayList<>();

  private int cells;

  /** How well it finds signs in one column: two points for a sign, and one for another number. */
  private final int score;

  private Division(Sheet sheet, Form form, char separator) {
    this.sheet = sheet;
    this.form = form;
    this.separator = separator;
    read(
        line -> {
          sample.add(line);
          if (!line.beginsWithHash()) {
            rows.add(line);
          }
          cells += line.cells().size();
          return rows.size() < SAMPLED_ROWS && cells < SAMPLED_CELLS;
        });
    score = score();
  }

  /** Returns the division that the sheet's author meant. */
  static Division of(Sheet sheet, Form form) {
    Division tabs = new Division(sheet, form, '\t');
    if (sheet.isInWorkbook()) {
      return tabs;
    }
    List<Division> all =
        Stream.concat(
                Stream.of(tabs),
                Stream.of(';', ',', '|', Sheet.SPACES, ARROW)
                    .map(c -> new Division(sheet, form, c)))
            .toList();
    Division spaces = all.get(all.size() - 2);
    Division arrows = all.get(all.size() - 1);
    int best = all.stream().mapToInt(each -> each.score).max().orElseThrow();
    // The order decides unless the scores are far apart, so that one faulty row changes nothing.
    Division chosen =
        all.stream()
            .filter(each -> each.score > 0 && EdgeHeader.named(each).isPresent())
            .findFirst()
            .or(() -> all.stream().filter(each -> 2 * each.score > best).findFirst())
            .orElseGet(
                () -> all.stream().max(Comparator.comparingLong(Division::wideRows)).orElseThrow());
    if (chosen == tabs || chosen == spaces) {
      chosen = tabs.score == 0 ? chosen : tabs.yieldsTo(spaces) ? spaces : tabs;
    }
    return chosen.yieldsToArrows(arrows) ? arrows : chosen;
  }

  /** Names around an arrow may hold spaces, which a source shows, and -| holds a bar. */
  private boolean yieldsToArrows(Division arrows) {
    if (arrows.score == 0 || arrows.score < score || EdgeHeader.named(this).isPresent()) {
      return false;
    } else if (separator != Sheet.SPACES) {
      return separator == '|'
          && arrows.rows.stream().noneMatch(row -> row.cell(0).matches(".*\\|[ \"]*"));
    }
    long count = arrows.rows.stream().filter(row -> row.width() == 3).count();
    List<Line> third = rows.stream().filter(row -> Sign.isArrow(row.cell(2))).toList();
    if (third.size() == count) {
      // Each "A B -> C" is a table's row with a note, unless "A B" is the one source of them all.
      return third.stream().map(row -> row.cells().subList(0, 2)).distinct().count() == 1
          && third.stream().anyMatch(row -> Sign.of(row.cell(3)) == Sign.TEXT);
    }
    return count > rows.stream().filter(row -> Sign.isArrow(row.cell(1))).count();
  }

  /** Gives every line in order, for as long as the reader returns true. */
  void read(Predicate<Line> reader) {
    sheet.read(separator, line -> reader.test(divided(line)));
  }

  private Line divided(Line line) {
    if (line.beginsWithHash() && !NUMBERED.matcher(line.cell(0)).lookingAt()) {
      return line;
    } else if (separator == ARROW) {
      return ArrowNotation.in(Cells.trimmed(line.cell(0).replaceFirst("\\s#(\\s.*)?$", "")))
          .map(arrow -> line.with(List.of(arrow.source(), arrow.sign(), arrow.target())))
          .orElse(line);
    } else if (form == Form.TABLE && separator != Sheet.SPACES) {
      return line;
    }
    // Here tabs may align the cells, and a comment may end the line.
    List<String> filled = new ArrayList<>();
    for (String cell : line.cells()) {
      if (cell.startsWith("#") && (filled.size() >= 3 || cell.matches("#(\\s.*)?"))) {
        break;
      } else if (!cell.isEmpty()) {
        filled.add(cell);
      }
    }
    return line.with(filled.isEmpty() ? List.of("#") : filled);
  }

  private int score() {
    Map<Integer, Integer> points = new HashMap<>();
    for (Line row : rows) {
      // At spaces, "A, B, 1" would give the genes "A," and "B,".
      boolean punctuated =
          separator == Sheet.SPACES
              && row.cell(0).matches(".+[,;]")
              && row.cell(1).matches(".*[,;]");
      for (int column = 0;
          row.width() >= 3 && !punctuated && column < Math.min(row.width(), SCORED_COLUMNS);
          column++) {
        String cell = row.cell(column);
        Sign sign = Sign.of(cell);
        boolean weak = sign == Sign.WEIGHT || (!cell.isEmpty() && Sign.isFlag(cell));
        points.merge(column, sign.isDefinite() ? 2 : weak ? 1 : 0, Integer::sum);
      }
    }
    return points.values().stream().max(Integer::compare).orElse(0);
  }

  private long wideRows() {
    return rows.stream().filter(row -> row.width() >= 3).count();
  }

  /** Returns whether the sheet has a column of signs, or of what could be meant as signs. */
  boolean hasSigns() {
    return score > 0;
  }

  /** Returns whether a file with tabs was typed by hand, with spaces in place of some of them. */
  private boolean yieldsTo(Division spaces) {
    List<Line> edges =
        rows.stream()
            .filter(row -> row.width() >= 3 && row.cells().stream().anyMatch(Sign::isMeant))
            .toList();
    boolean even = rows.stream().map(row -> row.cells().size()).distinct().count() == 1;
    if (spaces.score <= score
        || (even && form == Form.TABLE)
        || edges.stream().flatMap(row -> row.cells().stream()).anyMatch(c -> c.contains(" "))) {
      return false;
    }
    // By SIF's rule a line without a tab is one name, so it must share a gene to be an edge.
    Set<String> genes = new HashSet<>();
    edges.forEach(row -> genes.addAll(row.cells()));
    List<List<String>> spaced =
        new ArrayList<>(
            rows.stream()
                .filter(row -> row.width() == 1 && row.cell(0).contains(" "))
                .map(row -> List.of(row.cell(0).split(" +")))
                .toList());
    while (spaced.removeIf(words -> joins(words, genes))) {
      // Each line that joins may bring the gene that another needs.
    }
    return form != Form.SIF || spaced.isEmpty();
  }

  private static boolean joins(List<String> words, Set<String> genes) {
    boolean joins = words.stream().anyMatch(word -> genes.contains(word) && !Sign.isMeant(word));
    if (joins) {
      genes.addAll(words);
    }
    return joins;
  }

  /** Begins a message on a line. */
  String where(Line line) {
    return sheet.name() + ", line " + line.number() + ": ";
  }

  /** Begins a message on a cell. */
  String where(Line line, int column) {
    if (!sheet.isInWorkbook()) {
      return where(line);
    }
    StringBuilder letters = new StringBuilder();
    for (int rest = column; rest >= 0; rest = rest / 26 - 1) {
      letters.insert(0, (char) ('A' + rest % 26));
    }
    return sheet.name() + ", line " + line.number() + ", cell " + letters + line.number() + ": ";
  }
}
