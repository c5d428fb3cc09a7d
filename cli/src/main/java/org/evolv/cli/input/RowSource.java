package org.evolv.cli.input;

import java.io.Closeable;
import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a text file, or of one sheet of a workbook. */
interface RowSource extends Closeable {
  /** The separator that stands for any run of spaces and tabs. */
  char SPACES = ' ';

  /** Returns the file, and the sheet if any, for messages. */
  String name();

  /** Returns the separators worth trying, the likeliest first. */
  String separators();

  /** Returns whether a row may leave out its last cells when they are empty. */
  boolean omitsEmptyCells();

  /** Returns the next row as this separator divides it, without moving on; null at the end. */
  @Nullable Row peek(char separator) throws IOException;

  /** Returns the columns in which the row that was last seen has a formula without its value. */
  default Set<Integer> formulas() {
    return Set.of();
  }

  /** Moves past lines that {@link #peek} has seen. */
  void skip(int lines);
}
