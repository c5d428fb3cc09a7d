package org.evolv.cli.config;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.TextReader;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Parses a TOML file, and explains a line that is not TOML by the slip that it shows. */
final class TomlFile {
  private static final int MAX_BYTES = 1 << 22;

  /** Longer lines are not searched for slips, since the patterns backtrack. */
  private static final int MAX_EXPLAINED = 1000;

  /** What to look for in a line without its comment, and what to do. The first match counts. */
  private static final List<Map.Entry<Pattern, String>> SLIPS =
      List.of(
          slip("[“”„‘’]", "use straight quotes, as in \"log\""),
          slip("[\u2010-\u2014\u2212]", "use a plain minus, -"),
          slip("\u00a0", "it has a no-break space; type a plain one"),
          slip("^(//|;|%)", "begin a comment with #"),
          slip("^\\[", "a table's name stands alone in brackets, as in [run]"),
          slip("^[^=]*$", "write one setting per line, as in starts = 600"),
          slip("^[^=\"']*\\w +\\w[^=]*=", "a key has no spaces, as in min_count = 10"),
          slip("=$", "the value is missing"),
          slip("^[^\"]*(\"[^\"]*\"[^\"]*)*\"[^\"]*$", "a quote is never closed"),
          slip("=.*=", "write one setting per line, with one ="),
          slip("= *[+-]?\\d+,\\d", "use a decimal point and no thousands separators, as in 1250.5"),
          slip(
              "[=\\[, ][+-]?\\.\\d|\\d\\.(?!\\d)",
              "put a digit on each side of the point, as in 0.5"),
          slip("= *[+-]?0\\d", "leave out the leading zeros"),
          slip("= *[+-]?\\d{19,}$", "a whole number must be below 2^63"),
          slip("= *\\(", "a list stands in square brackets, as in [1, 100]"),
          slip("[=\\[,] *[A-Za-z]", "put each word in quotes, as in \"log\" or [\"C-A-B-C\"]"),
          slip("= *\\[[^]]*$", "the list is never closed with ]"),
          slip("= *\\[", "set a list's items apart with commas, as in [1, 100]"),
          slip("= *[+-]?\\d", "write a plain number, such as 600 or 2e-4, without a unit"));

  private TomlFile() {}

  private static Map.Entry<Pattern, String> slip(String pattern, String remedy) {
    return Map.entry(Pattern.compile(pattern), remedy);
  }

  static TomlParseResult parse(Path file, Consumer<String> warnings) {
    return parse(file, text(file, warnings));
  }

  static TomlParseResult parse(Path file, String text) {
    TomlSize.check(file, text, Runtime.getRuntime().maxMemory());
    try {
      TomlParseResult toml = Toml.parse(text);
      if (toml.hasErrors()) {
        throw new BadInput(file + explain(toml.errors().get(0), text.split("\n", -1)));
      }
      return toml;
    } catch (StackOverflowError deep) {
      throw new BadInput(file + ": not valid settings: brackets are nested too deeply");
    }
  }

  static String text(Path file, Consumer<String> warnings) {
    StringWriter text = new StringWriter();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new BadInput(file + " is larger than the limit of 4 MB for settings or a circuit");
      }
      new TextReader(file.toString(), new ByteArrayInputStream(bytes), warnings).transferTo(text);
    } catch (IOException failure) {
      throw BadInput.unreadable(file, failure);
    }
    return text.toString().replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String explain(TomlParseError error, String[] lines) {
    int index = Math.min(error.position().line(), lines.length) - 1;
    // The parser notices an open list only at the next setting, or at the end of the file.
    int before = index - 1;
    while (before >= 0 && !code(lines[before]).matches(".*[=\\]].*")) {
      before--;
    }
    if (before >= 0
        && code(lines[before]).matches("[^=]*= *\\[[^]]*")
        && code(lines[index]).matches("|.*=.*")) {
      index = before;
    }
    String line = code(lines[index]);
    String remedy =
        String.valueOf(error.getMessage()).contains("previously defined")
            ? "an earlier line sets this too; keep one of them"
            : SLIPS.stream()
                .filter(slip -> slip.getKey().matcher(line).find())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("write key = value, where the value is a number, a \"word\" or a [list]");
    return ", line " + (index + 1) + ": " + BadInput.quote(line) + " is not valid TOML: " + remedy;
  }

  private static String code(String line) {
    return line.substring(0, Math.min(line.length(), MAX_EXPLAINED))
        .replaceFirst("#.*", "")
        .replace('\t', ' ')
        .strip();
  }
}
