package org.evolv.cli.edges;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/** Accounts for the lines that hold no edge: titles above the edges, and a SIF's lone genes. */
final class Preamble {
  private Preamble() {}

  private static String text(Line line) {
    return String.join(" ", line.cells()).strip();
  }

  /** Divides a line at every separator, since it may have another than the file's. */
  private static List<String> words(Line line) {
    return Stream.of(text(line).split("[\\s,;]+|(?<!-)\\|")).filter(w -> !w.isEmpty()).toList();
  }

  private static boolean readsAsAnEdge(Line line) {
    List<String> words = words(line);
    return (words.size() == 3 && (Sign.isMeant(words.get(1)) || Sign.isMeant(words.get(2))))
        || (words.size() < 3 && ArrowNotation.in(text(line)).isPresent());
  }

  static String passedOver(Division file, Line line) {
    return file.where(line)
        + BadInput.quote(text(line))
        + " is no edge, and is passed over as a heading";
  }

  static BadInput notAnEdge(Division file, Line line) {
    String divider =
        switch (file.separator) {
          case '\t' -> "tabs";
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '|' -> "bars";
          default -> "";
        };
    return new BadInput(
        file.where(line)
            + BadInput.quote(text(line))
            + " is not an edge; a line is '"
            + (file.separator == Division.ARROW ? "source -> target" : file.form.line)
            + "'"
            + (line.width() < 3
                    && !divider.isEmpty()
                    && !file.sheet.isInWorkbook()
                    && readsAsAnEdge(line)
                ? ", and only " + divider + " divide the lines of this file"
                : ""));
  }

  /** Refuses a line that is an edge with a slip in it, and warns of one that may be. */
  static void check(
      Division file, ColumnRoles layout, Line line, Set<String> genes, Consumer<String> warnings) {
    List<String> words = words(line);
    List<String> headings = Heading.words(words);
    boolean namesAGene = words.stream().anyMatch(genes::contains);
    boolean reversed =
        words.size() == 3
            && Heading.parts(headings) == 3
            && Heading.TARGET.fits(headings.get(0))
            && layout.names().isEmpty();
    boolean oddArrow = file.separator == Division.ARROW && text(line).matches(".*[->|][>|?].*");
    if (reversed || oddArrow || (namesAGene && readsAsAnEdge(line))) {
      throw notAnEdge(file, line);
    } else if (file.form == Form.SIF && line.width() == 1) {
      warnings.accept(
          file.where(line)
              + BadInput.quote(line.cell(0))
              + " stands alone, and a gene is only what has an edge"
              + (words.size() > 1 ? "; in a .sif with tabs, only tabs divide" : ""));
    } else if (readsAsAnEdge(line)
        || (words.size() == 3 && namesAGene && file.separator == Division.ARROW)
        || (layout.names().isEmpty()
            && (file.form == Form.SIF
                || line.number() != file.rows.get(0).number()
                || (line.width() > 1 && Heading.parts(headings) == 0)))) {
      warnings.accept(passedOver(file, line));
    }
  }
}
