package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/** Reads the sign of each row of one file, and names the rows that have none. */
final class RowSigns {
  /** Further rows that are left out are named by their lines alone. */
  private static final int MAX_SPELLED_OUT = 10;

  private static final int MAX_LISTED = 200;

  private final Division file;
  private final ColumnRoles layout;
  private final List<String> words;
  private final Consumer<String> warnings;
  private final List<Long> leftOut = new ArrayList<>();

  /** The number that has stood for repression so far, or 0. */
  private double repression;

  RowSigns(Division file, ColumnRoles layout, Consumer<String> warnings) {
    this.file = file;
    this.layout = layout;
    this.warnings = warnings;
    words = Heading.words(layout.names());
  }

  /** Returns whether a row activates, or nothing for a database's row that is left out. */
  Optional<Boolean> activates(Line line, String source, String target) {
    SignColumn column = layout.sign();
    Sign sign = column.read(line);
    String edge = "the edge from " + BadInput.quote(source) + " to " + BadInput.quote(target);
    boolean omniPath = layout.database().equals(Optional.of(Database.OMNIPATH));
    int directed = omniPath ? words.indexOf("isdirected") : -1;
    if (!line.cell(directed).isEmpty() && Sign.isNo(line.cell(directed))) {
      return leaveOut(line, edge + " has no direction");
    } else if (sign == Sign.DUAL && omniPath && Database.consensus(words).read(line).isDefinite()) {
      boolean activates = Database.consensus(words).read(line) == Sign.ACTIVATION;
      warnings.accept(
          file.where(line)
              + edge
              + " has both signs, and is read by OmniPath's consensus as "
              + (activates ? "activation" : "repression"));
      return Optional.of(activates);
    } else if (sign == Sign.DUAL) {
      throw new BadInput(
          file.where(line)
              + edge
              + " has both signs"
              + shown(line)
              + "; give it one, or remove the row");
    } else if (sign == Sign.UNKNOWN && layout.database().isPresent()) {
      return leaveOut(line, edge + " has no sign" + shown(line));
    } else if (sign == Sign.UNKNOWN || (sign == Sign.TEXT && column.isFlags())) {
      throw new BadInput(
          file.where(line)
              + edge
              + " has no sign"
              + shown(line)
              + (column.isFlags() ? "; add a column named sign, with " : "; write ")
              + file.form.signs);
    } else if (!column.isFlags()) {
      check(line, sign);
    }
    return Optional.of(sign == Sign.ACTIVATION);
  }

  private String shown(Line line) {
    List<String> cells =
        layout.sign().places().stream()
            .filter(place -> layout.sign().isFlags() || !line.cell(place).isEmpty())
            .map(
                place ->
                    (layout.sign().isFlags() ? layout.names().get(place) + " is " : "")
                        + BadInput.quote(line.cell(place)))
            .toList();
    return cells.isEmpty() ? "" : " (" + String.join(", ", cells) + ")";
  }

  private Optional<Boolean> leaveOut(Line line, String cause) {
    leftOut.add(line.number());
    if (leftOut.size() <= MAX_SPELLED_OUT) {
      warnings.accept(file.where(line) + cause + ", and is left out");
    }
    return Optional.empty();
  }

  private void check(Line line, Sign sign) {
    String cell = line.cell(layout.sign().column());
    String fault = "";
    double number = Sign.isNumber(cell) ? Sign.number(cell) : Double.NaN;
    boolean foreign =
        (number == 2 && (file.form == Form.SIF || repression == -1 || holdsWeights()))
            || (number == -1 && (file.form == Form.TOPO || repression == 2));
    if (sign == Sign.TEXT) {
      fault = BadInput.quote(cell) + " is not a sign";
    } else if (file.form == Form.TOPO && number >= 3 && number <= 6 && number % 1 == 0) {
      fault =
          "type "
              + cell
              + " is one of sRACIPE's types 3 to 6, which act on decay or by signalling, and this"
              + " model has neither";
    } else if (sign == Sign.WEIGHT || foreign) {
      fault =
          BadInput.quote(cell)
              + " is a weight and not a sign, and the search finds each edge's strength itself";
    } else if (number == 2 || number == -1) {
      repression = number;
    }
    if (!fault.isEmpty()) {
      throw new BadInput(
          file.where(line, layout.sign().column()) + fault + "; write " + file.form.signs);
    }
  }

  private boolean holdsWeights() {
    int column = layout.sign().column();
    return file.form == Form.TABLE && column < words.size() && words.get(column).equals("weight");
  }

  /** Gives the warnings that hold for the whole file. */
  void finish() {
    if (leftOut.size() > MAX_SPELLED_OUT) {
      List<String> lines =
          leftOut.stream().skip(MAX_SPELLED_OUT).limit(MAX_LISTED).map(String::valueOf).toList();
      int more = leftOut.size() - MAX_SPELLED_OUT - lines.size();
      warnings.accept(
          file.sheet.name()
              + ": also left out, because they have no sign or no direction: line "
              + String.join(", ", lines)
              + (more > 0 ? " and " + more + " more" : ""));
    }
    if (file.form == Form.TABLE && repression == 2) {
      warnings.accept(file.sheet.name() + ": the sign 2 is read as in RACIPE, as repression");
    }
  }
}
