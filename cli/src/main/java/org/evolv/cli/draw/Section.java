package org.evolv.cli.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.evolv.cli.table.Table;

/** A part of a page: paragraphs, figures and tables, in the order that they are added. */
public final class Section {
  /** Each gives its HTML from the number of the section's first figure. */
  private final List<IntFunction<String>> blocks = new ArrayList<>();

  private final List<Figure> figures = new ArrayList<>();

  /** Begins the section that follows a page's title. */
  public Section() {}

  public Section(String title) {
    element("h2", "", title);
  }

  private Section element(String tag, String attributes, String text) {
    return template("element.html", Map.of("tag", tag, "attributes", attributes, "text", text));
  }

  /** Adds the page's one paragraph in large type. */
  public Section lead(String text) {
    return element("p", " class=\"lead\" id=\"headline\"", text);
  }

  public Section heading(String text) {
    return element("h3", "", text);
  }

  public Section text(String text) {
    return element("p", "", text);
  }

  public Section figure(Figure figure) {
    int place = figures.size();
    figures.add(figure);
    blocks.add(
        first ->
            Page.render(
                "figure.html",
                Map.of(
                    "svg",
                    figure.svg(),
                    "caption",
                    figure.caption(),
                    "file",
                    figure.file(),
                    "number",
                    first + place)));
    return this;
  }

  public Section table(Table table) {
    return table(table, cell -> "");
  }

  /** Adds a table with the CSS class that each cell's text calls for. */
  public Section table(Table table, UnaryOperator<String> style) {
    return template("table.html", Page.table(table, style));
  }

  /** Adds a table that opens at a click on its summary. */
  public Section folded(String summary, Table table) {
    return template(
        "folded.html", Map.of("summary", summary, "table", Page.table(table, cell -> "")));
  }

  /** Adds one of the templates in the resource folder {@code report}. */
  public Section template(String name, Map<String, Object> values) {
    blocks.add(first -> Page.render(name, values));
    return this;
  }

  public List<Figure> figures() {
    return List.copyOf(figures);
  }

  String html(int firstFigure) {
    return blocks.stream().map(block -> block.apply(firstFigure)).collect(Collectors.joining());
  }
}
