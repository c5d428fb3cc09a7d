package org.evolv.cli.draw;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Resources;
import org.evolv.cli.text.Text;

/** Fills the HTML templates. Text is escaped unless a template asks for it raw. */
public final class Page {
  /** The columns of users' names, which may look like numbers. */
  private static final Set<String> NAMES =
      Set.of("network", "higher", "lower", "name", "run", "first", "second");

  private Page() {}

  public static String render(String template, Map<String, Object> values) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withLoader(name -> new StringReader(Resources.text("report/" + name)))
        .compile(Resources.text("report/" + template))
        .execute(values);
  }

  /** Returns a page with its figures numbered, and with these scripts, as HTML, at its end. */
  public static String of(String title, List<Section> sections, String scripts) {
    StringBuilder body = new StringBuilder();
    int figure = 1;
    for (Section section : sections) {
      body.append(section.html(figure));
      figure += section.figures().size();
    }
    return render("page.html", Map.of("title", title, "body", body.toString(), "scripts", scripts));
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
    if (NAMES.contains(column) || !cell.matches("-?\\d+\\.\\d+(e-?\\d+)?")) {
      return cell;
    }
    return column.equals("p") || column.startsWith("p_")
        ? Text.brief(Double.parseDouble(cell))
        : Text.fixed(Double.parseDouble(cell), 3);
  }
}
