package org.evolv.cli.config;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evolv.circuit.Circuit;
import org.evolv.cli.edges.EdgeList;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;

/**
 * Refuses TOML that is too large, in one pass before it is parsed. The parser takes a microsecond
 * and some hundred bytes for each character that is no comment, and far more for each value.
 */
final class TomlSize {
  /** No list is longer than a circuit's edges, even with each given several times. */
  private static final int MAX_ITEMS = 6 * Circuit.MAX_EDGES;

  /** What a value costs the parser, in characters. */
  private static final int VALUE = 16;

  /**
   * For one value, or for all but the tables that grow with a run. The largest circuit has 37,000.
   */
  private static final int MAX_COST = 200_000;

  /** A run.toml of 4,000 shards costs 1.1 million, and is parsed in a heap of 256 MB. */
  private static final int HEAP_BYTES_PER_COST = 200;

  private static final Pattern GROWING = Pattern.compile("\\[+ *(circuit|shard|searched)\\b");
  private static final Pattern EDGES = Pattern.compile("[\"']?edges\\b");

  private TomlSize() {}

  /** Checks a text against a heap of so many bytes. */
  static void check(Path file, String text, long heap) {
    Matcher growing = GROWING.matcher(text);
    boolean grows = false;
    long total = 0;
    long fixed = 0;
    int start = 0;
    int cost = 0;
    int items = 0;
    int depth = 0;
    for (int at = 0, next; at < text.length(); at = next) {
      char c = text.charAt(at);
      next =
          c == '#' ? end(text, "\n", at) : c == '"' || c == '\'' ? afterString(text, at) : at + 1;
      if (c == '\n') {
        total++;
        cost = depth > 0 ? cost : 0;
      } else if (c != '#' && c != ' ' && c != '\t') {
        if (cost == 0) {
          start = at;
          items = 0;
          grows = c == '[' ? growing.region(at, text.length()).lookingAt() : grows;
        }
        int step = ",=[{".indexOf(c) >= 0 ? VALUE : next - at;
        depth = Math.max(0, depth + (c == '[' || c == '{' ? 1 : c == ']' || c == '}' ? -1 : 0));
        items += c == ',' && depth == 1 ? 1 : 0;
        cost += step;
        total += step;
        fixed += grows ? 0 : step;
      }
      if (items > MAX_ITEMS || cost > MAX_COST || fixed > MAX_COST) {
        throw tooLong(file, text, start);
      }
    }
    if (total * HEAP_BYTES_PER_COST > heap) {
      throw new BadInput(
          file
              + " is too large to read in a heap of "
              + Text.whole(heap >> 20)
              + " MB; shorten it, or allow more, as with EVOLV_OPTS=-Xmx"
              + (1 + ((2 * total * HEAP_BYTES_PER_COST) >> 30))
              + "g");
    }
  }

  private static BadInput tooLong(Path file, String text, int start) {
    String where =
        file + ", line " + (1 + text.chars().limit(start).filter(c -> c == '\n').count()) + ": ";
    return EDGES.matcher(text).region(start, text.length()).lookingAt()
        ? EdgeList.tooLarge(where + "the list of edges is too long")
        : new BadInput(
            where
                + "by the end of this value the file holds far more than any settings or circuit;"
                + " check that it is the right file, and that its quotes and brackets are closed");
  }

  private static int end(String text, String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found;
  }

  /** A string in single quotes has no escapes, and only one in triple quotes outlasts its line. */
  private static int afterString(String text, int start) {
    String quote = text.substring(start, start + 1);
    String close = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    int at = start + close.length();
    while (at < text.length() && !text.startsWith(close, at)) {
      if (text.charAt(at) == '\n' && close.length() == 1) {
        return at;
      }
      at += text.charAt(at) == '\\' && quote.equals("\"") ? 2 : 1;
    }
    return Math.min(text.length(), at + close.length());
  }
}
