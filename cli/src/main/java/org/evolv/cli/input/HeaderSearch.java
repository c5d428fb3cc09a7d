package org.evolv.cli.input;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.evolv.cli.text.BadInput;
import org.jspecify.annotations.Nullable;

/** Finds a table's header and separator, and leaves its source at the first row below. */
final class HeaderSearch {
  /** The header stands within this many lines, not counting comments. */
  private static final int MAX_LINES = 100;

  private final RowSource source;
  private final Wanted wanted;

  /** The reading with the most required columns. */
  private Header best;

  /** The required names that stand alone on a line, as all do in a transposed table. */
  private final Set<String> alone = new HashSet<>();

  private int lines;

  HeaderSearch(RowSource source, Wanted wanted) throws IOException {
    this.source = source;
    this.wanted = wanted;
    best = Header.of(wanted, new Row(1, 1, false, false, List.of()), ',');
    Header first = wanted.required().isEmpty() ? reading() : null;
    if (first != null) {
      best = first;
      source.skip(first.row().span());
    }
    while (lines < MAX_LINES && !best.isComplete()) {
      Header reading = reading();
      if (reading == null) {
        return;
      }
      if (reading.matches() == 1) {
        reading.names().stream().filter(wanted.required()::contains).forEach(alone::add);
      }
      // Divided at its spaces, a title may hold a wanted word.
      boolean prose = reading.separator() == RowSource.SPACES && !wanted.isMost(reading.matches());
      best = reading.matches() > best.matches() && !prose ? reading : best;
      source.skip(reading.isComplete() ? reading.row().span() : 1);
      lines += reading.row().hashed() ? 0 : 1;
    }
    if (best.isComplete()) {
      preferALaterHeader();
      fitTheFirstRow();
    }
  }

  /** Returns the reading of the next line that has the most required columns; null at the end. */
  private @Nullable Header reading() throws IOException {
    Header most = null;
    for (char separator : source.separators().toCharArray()) {
      Row row = source.peek(separator);
      if (row == null || (most != null && most.isComplete())) {
        break;
      } else if (separator != RowSource.SPACES || row.cells().size() <= Row.MAX_CELLS) {
        row.checkWidth(source.name());
        Header reading = Header.of(wanted, row, separator);
        most = most == null || reading.matches() > most.matches() ? reading : most;
      }
    }
    return most;
  }

  /** A comment or a title may list the columns above the header itself. */
  private void preferALaterHeader() throws IOException {
    while (best.commented() || best.separator() == RowSource.SPACES) {
      Header reading = reading();
      Row row = source.peek(best.separator());
      if (reading == null || row == null) {
        return;
      } else if (reading.isComplete() && (best.commented() || !reading.commented())) {
        best = reading;
        source.skip(reading.row().span());
      } else if (row.isBlank() || best.isComment(row)) {
        source.skip(row.span());
      } else {
        return;
      }
    }
  }

  /**
   * NumPy writes a header as it is given, whatever divides the rows. And a table that is aligned
   * with runs of tabs has no empty columns, although its header seems to.
   */
  private void fitTheFirstRow() throws IOException {
    Row first = source.peek(best.separator());
    List<String> named = best.names().stream().filter(name -> !name.isEmpty()).toList();
    boolean gaps =
        best.separator() == '\t'
            && best.names().lastIndexOf(named.get(named.size() - 1))
                >= best.names().indexOf(named.get(0)) + named.size();
    if (first == null
        || best.filledBy(first) == wanted.required().size()
        || !(gaps || (best.commented() && first.cells().size() == 1))) {
      return;
    }
    for (char separator : (gaps ? "" + RowSource.SPACES : source.separators()).toCharArray()) {
      if (Objects.requireNonNull(source.peek(separator)).cells().size() == named.size()) {
        best =
            new Header(wanted, best.row(), separator, best.commented(), named, best.foreignUnits());
        return;
      }
    }
  }

  RowSource source() {
    return source;
  }

  boolean isFound() {
    return best.isComplete();
  }

  /** Returns how many required columns were seen, along a row or down a column. */
  int matches() {
    return isFound() ? Integer.MAX_VALUE : Math.max(best.matches(), alone.size());
  }

  /** Returns the header, or says why there is none that will do. */
  Header header() {
    String file = source.name();
    if (isFound()) {
      if (best.row().open()) {
        throw new BadInput(best.where(file) + "a quote is never closed; close or remove it");
      }
      best.check(file);
      return best;
    }
    String needs = "a table needs the columns " + String.join(",", wanted.required());
    String limit = "within the limit of " + MAX_LINES + " lines";
    boolean cutOff = lines == MAX_LINES && !wanted.isMost(best.matches());
    if (wanted.isMost(alone.size()) && alone.size() > best.matches()) {
      throw new BadInput(
          file + " is transposed: its names run down a column; save it with the names in a row");
    } else if (best.matches() == 0) {
      throw new BadInput(file + ": no header row" + (cutOff ? " " + limit : "") + "; " + needs);
    }
    throw new BadInput(
        best.where(file)
            + "missing column "
            + String.join(", ", best.missing())
            + "; "
            + needs
            + (cutOff ? ", in a header " + limit : ""));
  }
}
