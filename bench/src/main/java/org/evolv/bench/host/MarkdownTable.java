package org.evolv.bench.host;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A Markdown table that is printed row by row, and saved with the machine that made it. */
public final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();
  private final String format;

  /** A column's heading is padded to its width, and one that begins with a space is flush right. */
  public MarkdownTable(String... headings) throws IOException {
    format =
        Arrays.stream(headings)
            .map(heading -> (heading.startsWith(" ") ? "%" : "%-") + heading.length() + "s")
            .collect(Collectors.joining(" | ", "| ", " |"));
    line(Machine.describe() + "\n");
    row((Object[]) headings);
    row(
        Arrays.stream(headings)
            .map(
                heading -> "-".repeat(heading.length() - 1) + (heading.startsWith(" ") ? ":" : "-"))
            .toArray());
  }

  public static String brief(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "";
  }

  public void row(Object... cells) {
    line(
        String.format(
            format,
            Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? brief(number) : cell)
                .toArray()));
  }

  public void line(String line) {
    System.out.println(line);
    text.append(line).append('\n');
  }

  public void save(Path file) throws IOException {
    Files.writeString(file, text);
    System.err.println("Saved " + file + ".");
  }
}
