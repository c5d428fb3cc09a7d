package org.evolv.cli.input;

import java.util.List;
import org.evolv.cli.text.BadInput;

/**
 * The trimmed cells of one row of a file, before any header gives them a meaning.
 *
 * @param line where it begins, from 1
 * @param span how many lines it takes, since a quoted cell may hold line breaks
 * @param hashed whether its line begins with an unquoted {@code #}
 * @param open whether its last cell begins with a quote that is not closed
 */
record Row(long line, int span, boolean hashed, boolean open, List<String> cells) {
  /** As many as a spreadsheet has. */
  static final int MAX_CELLS = 16_384;

  /** Returns a cell, which is empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  boolean isBlank() {
    return characters() == cells.size();
  }

  /** Returns whether it may be a comment. A spreadsheet saves one as a first cell, maybe quoted. */
  boolean beginsWithHash() {
    return cell(0).startsWith("#");
  }

  /** Returns whether its first cell is such as {@code #DIV/0!}, which begins no comment. */
  boolean isSpreadsheetError() {
    return cell(0).matches("#(N/A|NV|[A-Z/0]+[!?])");
  }

  long characters() {
    long count = cells.size();
    for (String cell : cells) {
      count += cell.length();
    }
    return count;
  }

  void checkWidth(String file) {
    if (cells.size() > MAX_CELLS) {
      throw new BadInput(
          file + ", line " + line + ": more than the limit of " + MAX_CELLS + " cells per row");
    }
  }
}
