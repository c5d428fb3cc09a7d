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

  /** The shapes of markers, so that colour is never the only cue. */
  public enum Shape {
    CIRCLE,
    SQUARE,
    TRIANGLE,
    DIAMOND
  }

  private final StringBuilder text = new StringBuilder();

  public Svg(int height, String title) {
    text.append(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 "
                + WIDTH
                + " "
                + height
                + "\" width=\""
                + WIDTH
                + "\" height=\""
                + height
                + "\" role=\"img\" font-family=\"Helvetica, Arial, 'Liberation Sans', sans-serif\""
                + " font-size=\""
                + FONT
                + "\">\n<title>")
        .append(StringEscapeUtils.escapeXml10(title))
        .append("</title>\n");
    rectangle(0, 0, WIDTH, height, "#fff");
  }

  private Svg open(String name, Object... attributes) {
    text.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      text.append(' ')
          .append(attributes[i])
          .append("=\"")
          .append(attributes[i + 1] instanceof Double number ? number(number) : attributes[i + 1])
          .append('"');
    }
    return this;
  }

  private void element(String name, Object... attributes) {
    open(name, attributes).text.append("/>\n");
  }

  private static String number(double value) {
    return Cells.of((double) Math.round(value * 10) / 10);
  }

  private static String points(double[] xy) {
    return Arrays.stream(xy).mapToObj(Svg::number).collect(Collectors.joining(" "));
  }

  public void rectangle(double x, double y, double width, double height, String fill) {
    element(
        "rect",
        "x",
        x,
        "y",
        y,
        "width",
        width,
        "height",
        height,
        "fill",
        fill,
        "shape-rendering",
        "crispEdges");
  }

  /** Draws through points given as x, y, x, y and so on. */
  public void line(String colour, double width, double... xy) {
    polyline(colour, width, xy, "stroke-linejoin", "round");
  }

  public void dashed(String colour, double width, double... xy) {
    polyline(colour, width, xy, "stroke-dasharray", "5 3");
  }

  private void polyline(String colour, double width, double[] xy, String style, String value) {
    element(
        "polyline",
        "points",
        points(xy),
        "fill",
        "none",
        "stroke",
        colour,
        "stroke-width",
        width,
        style,
        value);
  }

  public void polygon(String fill, String stroke, double... xy) {
    element("polygon", "points", points(xy), "fill", fill, "stroke", stroke);
  }

  public void circle(double x, double y, double radius, String fill, String stroke) {
    element("circle", "cx", x, "cy", y, "r", radius, "fill", fill, "stroke", stroke);
  }

  public void marker(Shape shape, double x, double y, double r, String colour, boolean filled) {
    String fill = filled ? colour : "#fff";
    switch (shape) {
      case CIRCLE -> circle(x, y, r, fill, colour);
      case SQUARE ->
          polygon(
              fill,
              colour,
              x - 0.85 * r,
              y - 0.85 * r,
              x + 0.85 * r,
              y - 0.85 * r,
              x + 0.85 * r,
              y + 0.85 * r,
              x - 0.85 * r,
              y + 0.85 * r);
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
    open(
            "text",
            "x",
            x,
            "y",
            y + 0.35 * size,
            "text-anchor",
            anchor,
            "font-size",
            size,
            "fill",
            colour)
        .close(words);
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
    open(
            "text",
            "transform",
            "translate("
                + number(x - 0.35 * FONT * StrictMath.sin(angle))
                + " "
                + number(y + 0.35 * FONT * StrictMath.cos(angle))
                + ") rotate("
                + degrees
                + ")",
            "text-anchor",
            anchor,
            "fill",
            INK)
        .close(words);
  }

  public void panel(double x, double y, String letter) {
    open("text", "x", x, "y", y, "font-size", 18, "font-weight", "bold", "fill", INK).close(letter);
  }

  public void legend(double x, double y, Shape shape, String colour, boolean filled, String words) {
    marker(shape, x, y, 4, colour, filled);
    label(x + 10, y, "start", words);
  }

  private void close(String words) {
    text.append('>').append(StringEscapeUtils.escapeXml10(words)).append("</text>\n");
  }

  @Override
  public String toString() {
    return text + "</svg>\n";
  }
}
