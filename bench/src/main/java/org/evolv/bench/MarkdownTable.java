package org.evolv.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.evolv.Evolv;
import org.evolv.model.Settings;

/** A Markdown table that is printed row by row, and saved with the machine that made it. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();
  private final String format;

  /** A column's heading is padded to its width, and one that begins with a space is flush right. */
  MarkdownTable(String... headings) throws IOException {
    format =
        Arrays.stream(headings)
            .map(heading -> (heading.startsWith(" ") ? "%" : "%-") + heading.length() + "s")
            .collect(Collectors.joining(" | ", "| ", " |"));
    line(machine() + "\n");
    row((Object[]) headings);
    row(
        Arrays.stream(headings)
            .map(
                heading -> "-".repeat(heading.length() - 1) + (heading.startsWith(" ") ? ":" : "-"))
            .toArray());
  }

  private static String machine() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    String processor =
        lines.stream()
            .filter(line -> line.matches("(cpu family|model name).*"))
            .limit(2)
            .map(line -> line.replaceAll("^model name\\s*: |^cpu |\\s*:", ""))
            .sorted()
            .collect(Collectors.joining(", "));
    return String.format(
        "%s, %d CPUs, %s; Java %s; %s.",
        processor.isEmpty() ? System.getProperty("os.arch") : processor,
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        Runtime.version(),
        Evolv.of(Settings.defaults()).kernel());
  }

  static String brief(double value) {
    return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "";
  }

  void row(Object... cells) {
    line(
        String.format(
            format,
            Arrays.stream(cells)
                .map(cell -> cell instanceof Double number ? brief(number) : cell)
                .toArray()));
  }

  void line(String line) {
    System.out.println(line);
    text.append(line).append('\n');
  }

  void save(Path file) throws IOException {
    Files.writeString(file, text);
    System.err.println("Saved " + file + ".");
  }
}
