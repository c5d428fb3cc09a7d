package org.evolv.cli.draw;

import com.fasterxml.jackson.jr.ob.JSON;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Resources;
import org.evolv.cli.text.Text;

/** Fills the HTML templates. Text is escaped unless a template asks for it raw. */
public final class Page {
  /** The columns of users' names, which may look like numbers. */
  private static final Set<String> NAMES =
      Set.of("network", "higher", "lower", "name", "run", "first", "second");

  private static final Pattern DECIMAL = Pattern.compile("-?\\d+\\.\\d+(e-?\\d+)?");

  private Page() {}

  public static String render(String template, Map<String, Object> values) {
    return compile(template).execute(values);
  }

  /** Returns maps, lists, texts and numbers as JSON that is safe inside a script element. */
  public static String json(Object data) throws IOException {
    return JSON.std.asString(data).replace("<", "\\u003c");
  }

  private static Template compile(String template) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(Resources.text("report/" + name)))
        .compile(Resources.text("report/" + template));
  }

  /**
   * Writes a page with its figures numbered, and at its end the scripts, if it has their values.
   */
  public static void write(
      String title, List<Section> sections, List<Map<String, Object>> scripts, Writer out)
      throws IOException {
    StringBuilder body = new StringBuilder();
    int figure = 1;
    for (Section section : sections) {
      body.append(section.html(figure));
      figure += section.figures().size();
    }
    try {
      compile("page.html")
          .execute(Map.of("title", title, "body", body.toString(), "scripts", scripts), out);
    } catch (MustacheException failure) {
      if (failure.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw failure;
    }
  }

  /** Returns a table for the table template, with its numbers rounded. */
  static Map<String, Object> table(Table table, UnaryOperator<String> style) {
    return Map.of(
        "columns",
        table.columns(),
        "rows",
        table.rows().stream()
            .map(
                row ->
                    Map.of(
                        "cells",
                        table.columns().stream()
                            .map(
                                column -> {
                                  String cell = Table.text(row, column);
                                  return Map.of(
                                      "text", rounded(column, cell), "style", style.apply(cell));
                                })
                            .toList()))
            .toList());
  }

  private static String rounded(String column, String cell) {
    if (NAMES.contains(column) || !DECIMAL.matcher(cell).matches()) {
      return cell;
    }
    return column.equals("p") || column.startsWith("p_")
        ? Text.brief(Double.parseDouble(cell))
        : Text.fixed(Double.parseDouble(cell), 3);
  }
}
