package org.evolv.cli.input;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.TextReader;
import org.jspecify.annotations.Nullable;

/**
 * Divides text into cells by RFC 4180, and beyond it where FastCSV cannot follow: at runs of
 * spaces, with spaces around quotes, and with several separators tried on one line of a stream. A
 * cell with text after its closing quote stays as it was typed, so that {@code "29"5} is no number.
 */
final class TextRows implements RowSource {
  private final String name;
  private final BufferedReader reader;

  /** The lines that have been read and not yet skipped. */
  private final List<String> ahead = new ArrayList<>();

  private long line = 1;

  TextRows(String name, Reader reader) {
    this.name = name;
    this.reader = new BufferedReader(reader);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String separators() {
    return ",;\t|" + SPACES;
  }

  @Override
  public boolean omitsEmptyCells() {
    return false;
  }

  @Override
  public @Nullable Row peek(char separator) throws IOException {
    if (!has(0)) {
      return null;
    }
    String text = ahead.get(0);
    return separator == SPACES || text.indexOf('"') >= 0
        ? new Splitter(separator).row()
        : unquoted(text, separator);
  }

  /** Most lines have no quote, and {@code indexOf} passes over many characters at a time. */
  private Row unquoted(String text, char separator) {
    List<String> cells = new ArrayList<>();
    for (int from = 0; from <= text.length(); ) {
      int next = text.indexOf(separator, from);
      int to = next < 0 ? text.length() : next;
      cells.add(Cells.trimmed(text.substring(from, to)));
      from = to + 1;
    }
    return new Row(line, 1, cells.get(0).startsWith("#"), false, cells);
  }

  @Override
  public void skip(int lines) {
    ahead.subList(0, lines).clear();
    line += lines;
  }

  private boolean has(int index) throws IOException {
    if (index == ahead.size()) {
      String next = reader.readLine();
      return next != null && ahead.add(next);
    }
    return true;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  /** One pass over the next row. */
  private final class Splitter {
    private final char separator;
    private final StringBuilder text = new StringBuilder(ahead.get(0));
    private final boolean hashed;
    private int at;
    private int span = 1;
    private boolean open;

    Splitter(char separator) {
      this.separator = separator;
      skipPadding();
      hashed = isAt(at, '#');
    }

    Row row() throws IOException {
      List<String> cells = new ArrayList<>();
      do {
        skipPadding();
        if (separator != SPACES || at < text.length()) {
          cells.add(Cells.trimmed(cell()));
        }
      } while (at++ < text.length());
      return new Row(line, span, hashed, open, cells);
    }

    private void skipPadding() {
      while (at < text.length() && isPadding(text.charAt(at))) {
        at++;
      }
    }

    private boolean isPadding(char c) {
      return Cells.isBlank(c) && (separator == SPACES || c != separator);
    }

    private String cell() throws IOException {
      int start = at;
      String quoted = opensAQuote() ? quoted() : null;
      int rest = at;
      while (at < text.length()
          && !(separator == SPACES ? isPadding(text.charAt(at)) : isAt(at, separator))) {
        at++;
      }
      return quoted != null && Cells.trimmed(text.substring(rest, at)).isEmpty()
          ? quoted
          : text.substring(start, at);
    }

    /** After padding a quote is text, unless it closes on its line. */
    private boolean opensAQuote() {
      boolean padded = separator != SPACES && at > 0 && !isAt(at - 1, separator);
      return isAt(at, '"') && (!padded || text.indexOf("\"", at + 1) >= 0);
    }

    private String quoted() throws IOException {
      StringBuilder content = new StringBuilder();
      for (at++; at < text.length() || extend(); at++) {
        // R's write.table puts a backslash before a quote, where CSV doubles it.
        if (isAt(at + 1, '"') && (isAt(at, '"') || (separator == SPACES && isAt(at, '\\')))) {
          at++;
        } else if (isAt(at, '"')) {
          at++;
          return content.toString();
        }
        content.append(text.charAt(at));
      }
      open = true;
      return content.toString();
    }

    /** Adds the next line. A quote in what may be a comment must not swallow the rows below. */
    private boolean extend() throws IOException {
      if (isProse() || text.length() > TextReader.MAX_LINE || !has(span)) {
        return false;
      }
      text.append('\n').append(ahead.get(span++));
      return true;
    }

    /** Returns whether the line begins with a # that is not part of a name such as {@code #1}. */
    private boolean isProse() {
      return hashed
          && (separator == SPACES
              || !Character.isLetterOrDigit(text.charAt(text.indexOf("#") + 1)));
    }

    private boolean isAt(int index, char c) {
      return index < text.length() && text.charAt(index) == c;
    }
  }
}
