package org.evolv.cli.draw;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.evolv.cli.text.Cells;

/**
 * An SVG drawing in pixels. Chart libraries for Java measure text with AWT, which fails on a
 * cluster node without fonts, and cannot draw network diagrams along an axis.
 */
public final class Svg {
  /** Okabe and Ito's colours, which stay apart under every common colour blindness. */
  public static final String BLUE = "#0072b2";

  public static final String VERMILION = "#d55e00";
  public static final String GREEN = "#009e73";
  public static final String INK = "#1a1a1a";
  public static final String GREY = "#8c8c8c";

  public static final List<String> PALETTE =
      List.of(INK, "#e69f00", "#56b4e9", GREEN, "#b8a900", BLUE, VERMILION, "#cc79a7");

  /** The pixels from one of {@link #lines} to the next. */
  public static final int LINE = 16;

  static final int WIDTH = 1000;
  static final int FONT = 13;
  private static final String FONTS = "Helvetica, Arial, 'Liberation Sans', sans-serif";

  /** The shapes of markers, so that colour is never the only cue. */
  public enum Shape {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND
  }

  private final StringBuilder text = new StringBuilder();

  public Svg(int height, String title) {
    append("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %s %s'", WIDTH, height);
    append(" width='%s' height='%s' role='img'", WIDTH, height);
    append(" font-family='%s' font-size='%s'>\n<title>%s</title>\n", FONTS, FONT, escaped(title));
    rectangle(0, 0, WIDTH, height, "#fff");
  }

  /** Fills each %s of some markup, whose apostrophes stand for quotation marks. */
  private void append(String markup, Object... values) {
    String[] parts = markup.replace('\'', '"').split("%s", -1);
    text.append(parts[0]);
    for (int k = 0; k < values.length; k++) {
      text.append(values[k] instanceof Double number ? number(number) : values[k])
          .append(parts[k + 1]);
    }
  }

  private static String escaped(String words) {
    return StringEscapeUtils.escapeXml10(words);
  }

  private static String number(double value) {
    return Cells.of((double) Math.round(value * 10) / 10);
  }

  private static String points(double[] xy) {
    return Arrays.stream(xy).mapToObj(Svg::number).collect(Collectors.joining(" "));
  }

  public void rectangle(double x, double y, double width, double height, String fill) {
    append("<rect x='%s' y='%s' width='%s' height='%s'", x, y, width, height);
    append(" fill='%s' shape-rendering='crispEdges'/>\n", fill);
  }

  /** Draws through points given as x, y, x, y and so on. */
  public void line(String colour, double width, double... xy) {
    polyline(colour, width, xy, "stroke-linejoin", "round");
  }

  public void dashed(String colour, double width, double... xy) {
    polyline(colour, width, xy, "stroke-dasharray", "5 3");
  }

  private void polyline(String colour, double width, double[] xy, String style, String value) {
    append("<polyline points='%s' fill='none' stroke='%s'", points(xy), colour);
    append(" stroke-width='%s' %s='%s'/>\n", width, style, value);
  }

  public void polygon(String fill, String stroke, double... xy) {
    append("<polygon points='%s' fill='%s' stroke='%s'/>\n", points(xy), fill, stroke);
  }

  public void circle(double x, double y, double radius, String fill, String stroke) {
    append("<circle cx='%s' cy='%s' r='%s' fill='%s' stroke='%s'/>\n", x, y, radius, fill, stroke);
  }

  public void marker(Shape shape, double x, double y, double r, String colour, boolean filled) {
    String fill = filled ? colour : "#fff";
    double h = 0.85 * r;
    switch (shape) {
      case CIRCLE -> circle(x, y, r, fill, colour);
      case SQUARE -> polygon(fill, colour, x - h, y - h, x + h, y - h, x + h, y + h, x - h, y + h);
      case TRIANGLE -> polygon(fill, colour, x - r, y + 0.8 * r, x + r, y + 0.8 * r, x, y - r);
      case DIAMOND ->
          polygon(fill, colour, x - 1.2 * r, y, x, y + 1.2 * r, x + 1.2 * r, y, x, y - 1.2 * r);
    }
  }

  /** Writes text centred on y; the anchor is start, middle or end. */
  public void label(double x, double y, String anchor, String words) {
    label(x, y, anchor, FONT, INK, words);
  }

  public void label(double x, double y, String anchor, double size, String colour, String words) {
    append("<text x='%s' y='%s' text-anchor='%s'", x, y + 0.35 * size, anchor);
    append(" font-size='%s' fill='%s'>%s</text>\n", size, colour, escaped(words));
  }

  /** Writes small centred lines, one below the other. */
  public void lines(double x, double y, List<String> lines) {
    for (int k = 0; k < lines.size(); k++) {
      label(x, y + LINE * k, "middle", 12, INK, lines.get(k));
    }
  }

  /** Writes text that reads upward. */
  public void upright(double x, double y, String anchor, String words) {
    turned(x, y, -90, anchor, words);
  }

  /** Writes text centred on a line through (x, y), turned clockwise by so many degrees. */
  public void turned(double x, double y, int degrees, String anchor, String words) {
    double angle = Math.toRadians(degrees);
    double left = x - 0.35 * FONT * StrictMath.sin(angle);
    double base = y + 0.35 * FONT * StrictMath.cos(angle);
    append("<text transform='translate(%s %s) rotate(%s)'", left, base, degrees);
    append(" text-anchor='%s' fill='%s'>%s</text>\n", anchor, INK, escaped(words));
  }

  public void panel(double x, double y, String letter) {
    append("<text x='%s' y='%s' font-size='18' font-weight='bold'", x, y);
    append(" fill='%s'>%s</text>\n", INK, escaped(letter));
  }

  public void legend(double x, double y, Shape shape, String colour, boolean filled, String words) {
    marker(shape, x, y, 4, colour, filled);
    label(x + 10, y, "start", words);
  }

  @Override
  public String toString() {
    return text + "</svg>\n";
  }
}
