package org.evolv.cli.edges;

import java.util.List;
import java.util.stream.IntStream;
import org.evolv.cli.input.Sheet.Line;

/**
 * Where a table says its signs: in one column, or in flags for activation and for repression. A
 * place that it lacks is −1.
 */
record SignColumn(int column, int activates, int represses) {
  static SignColumn at(int column) {
    return new SignColumn(column, -1, -1);
  }

  static SignColumn ofFlags(int activates, int represses) {
    return new SignColumn(-1, activates, represses);
  }

  boolean isFlags() {
    return column < 0;
  }

  List<Integer> places() {
    return IntStream.of(column, activates, represses).filter(place -> place >= 0).boxed().toList();
  }

  Sign read(Line line) {
    return isFlags()
        ? Sign.ofFlags(line.cell(activates), line.cell(represses))
        : Sign.of(line.cell(column));
  }

  /** Returns whether it has only -> or 1, which may say no more than that there is an edge. */
  boolean onlyJoins(List<Line> rows) {
    return !isFlags()
        && rows.stream()
            .allMatch(
                row ->
                    read(row) == Sign.ACTIVATION
                        && (Sign.isArrow(row.cell(column)) || Sign.isNumber(row.cell(column))));
  }

  /** Returns how many of the rows have a sign here that an edge can have. */
  long count(List<Line> rows) {
    return rows.stream().filter(row -> read(row).isDefinite()).count();
  }
}
