package org.evolv.cli.config;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evolv.cli.text.Cells;
import org.evolv.model.Range;
import org.tomlj.Toml;

/**
 * Writes TOML, and the same on one line for a table's cell. A journal holds a checksum of this
 * text, so its layout must not change.
 */
public final class TomlWriter {
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder line = new StringBuilder();

  /** What the one line has before the next entry. */
  private String between = "";

  /**
   * Spells a number, a truth value, a text, a constant, a range, a list, or a map as an inline
   * table.
   */
  public static String spell(Object value) {
    if (value instanceof Number || value instanceof Boolean) {
      return Cells.of(value);
    } else if (value instanceof Range range) {
      return spell(List.of(range.low(), range.high()));
    } else if (value instanceof List<?> list) {
      return list.stream().map(TomlWriter::spell).collect(Collectors.joining(", ", "[", "]"));
    } else if (value instanceof Map<?, ?> table) {
      return table.entrySet().stream()
          .map(entry -> key(entry.getKey().toString()) + " = " + spell(entry.getValue()))
          .collect(Collectors.joining(", ", "{ ", " }"));
    }
    return quoted(value instanceof Enum ? word(value) : value.toString());
  }

  static String word(Object constant) {
    return Cells.of(constant).replace('_', '-');
  }

  private static String quoted(String text) {
    // The library's own escapes would spell κ as a number.
    return "\"" + (text.matches("[^\\p{Cc}\\p{Cs}\"\\\\]*") ? text : Toml.tomlEscape(text)) + "\"";
  }

  private static String key(String name) {
    return name.matches("[A-Za-z0-9_-]+") ? name : quoted(name);
  }

  /** Adds an entry. Its key has quotes only if it needs them. */
  public TomlWriter put(String key, Object value) {
    return entry(key(key), spell(value), spell(value));
  }

  /** Adds an entry whose key has quotes in any case. */
  public TomlWriter putQuoted(String key, Object value) {
    return entry(quoted(key), spell(value), spell(value));
  }

  /** Adds a list with a line for each item. */
  TomlWriter putLines(String key, List<String> items) {
    List<String> spelled = items.stream().map(TomlWriter::spell).toList();
    return entry(
        key(key),
        "[\n  " + String.join(",\n  ", spelled) + ",\n]",
        "[ " + String.join(", ", spelled) + " ]");
  }

  private TomlWriter entry(String key, String value, String onOneLine) {
    text.append(key).append(" = ").append(value).append('\n');
    line.append(between).append(key).append(" = ").append(onOneLine);
    between = ", ";
    return this;
  }

  /** Adds an empty line. */
  TomlWriter gap() {
    text.append('\n');
    return this;
  }

  /** Begins a table. */
  public TomlWriter table(String name) {
    gap().text.append('[').append(name).append("]\n");
    line.append(line.isEmpty() ? "[" : "; [").append(name).append(']');
    between = " ";
    return this;
  }

  /** Begins the next table of an array of tables. */
  public TomlWriter nextTable(String name) {
    return table("[" + name + "]");
  }

  /** Returns everything on one line, which is for people and is no TOML. */
  public String oneLine() {
    return line.toString();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
