package org.evolv.cli.figures;

import java.util.Arrays;
import java.util.List;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Coordinates;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Spread;
import org.evolv.results.StraightPath;

/** Information along straight paths between solutions, and its minima. */
public final class PathsFigure {
  private static final int BINS = 30;

  private PathsFigure() {}

  /**
   * Draws the paths of a network that has some, under this name, and below them the mean minima of
   * any networks to compare it with.
   */
  public static Figure of(NetworkAnalysis found, List<NetworkAnalysis> compared, String name) {
    NetworkAxis axis = NetworkAxis.ofResults(compared);
    Svg svg =
        new Svg(
            compared.isEmpty() ? 330 : 590 + axis.depth(),
            "Information along straight paths in " + found.network());
    String caption =
        "Information along "
            + profiles(svg, found)
            + ". The mean of the minima is "
            + Text.fixed(found.lowestInformation(Coordinates.LOG).mean(), 2)
            + " bits. A point where some input has no stable state counts as 0 bits.";
    if (compared.isEmpty()) {
      return new Figure(name, svg.toString(), caption);
    }
    svg.panel(10, 22, "A");
    Diagram.draw(svg, new ColumnLayout(found.network(), new Spot(84, 194), 5.5));
    axis.draw(means(svg, compared));
    return new Figure(
        name,
        svg.toString(),
        "A: "
            + caption
            + " B: I₀ for every network, in order of E. Dashed lines mark 1.5 bits and 1 bit.");
  }

  /** Returns an axis for all the information that any of these networks can carry. */
  public static Scale bits(List<Wiring> networks) {
    int most = networks.stream().mapToInt(network -> network.inducers().size()).max().orElseThrow();
    return new Scale(0, most, most == 1 ? 0.2 : 0.5);
  }

  /** Draws one network's paths and their minima in the top 330 pixels, and says what they are. */
  private static String profiles(Svg svg, NetworkAnalysis example) {
    Scale bits = bits(List.of(example.network()));
    Plot profiles =
        new Plot(svg, 62, 30, 560, 250, new Scale(0, 1, 0.2), bits)
            .axes("fraction of the way from one solution to the other", "information I (bits)");
    List<StraightPath> drawn =
        example.paths().stream().filter(path -> !path.profile().isEmpty()).toList();
    for (StraightPath path : drawn) {
      svg.line(
          Svg.GREY,
          0.7,
          profiles.curve(
              path.profile().size(),
              k -> k / (path.profile().size() - 1.0),
              k -> path.profile().get(k)));
    }
    drawn.forEach(
        path ->
            profiles.point(
                path.lowestAt(), path.lowest(), Double.NaN, Svg.Shape.TRIANGLE, Svg.BLUE, true));
    svg.legend(530, 264, Svg.Shape.TRIANGLE, Svg.BLUE, true, "minimum I₀");

    int[] counts = new int[BINS];
    example
        .paths()
        .forEach(path -> counts[Math.min(BINS - 1, (int) (path.lowest() / bits.high() * BINS))]++);
    Plot histogram =
        new Plot(
            svg,
            700,
            30,
            280,
            250,
            Scale.upTo(Math.max(5, Arrays.stream(counts).max().orElseThrow())),
            bits);
    for (int bin = 0; bin < BINS; bin++) {
      svg.rectangle(
          700,
          histogram.y(bits.high() * (bin + 1) / BINS),
          histogram.x(counts[bin]) - 700,
          250.0 / BINS - 1,
          Svg.BLUE);
    }
    histogram.axes("paths", "minimum I₀ (bits)");

    return Text.count(drawn.size(), "straight path")
        + " between solutions of "
        + example.network()
        + ", with the parameters on a log scale, and a histogram of the minimum I₀ on all "
        + Text.count(example.paths().size(), "path");
  }

  private static Plot means(Svg svg, List<NetworkAnalysis> ranked) {
    Scale bits = bits(ranked.stream().map(NetworkAnalysis::network).toList());
    svg.panel(10, 352, "B");
    Plot means =
        new Plot(svg, 62, 370, 918, 220, Scale.categories(ranked.size()), bits)
            .axes("", "minimum I₀ (bits), mean ± SD");
    means.level(1.5);
    means.level(1);
    double offset = 0.006 * ranked.size();
    for (int i = 0; i < ranked.size(); i++) {
      Spread log = ranked.get(i).lowestInformation(Coordinates.LOG);
      Spread plain = ranked.get(i).lowestInformation(Coordinates.PLAIN);
      means.point(i - offset, log.mean(), log.deviation(), Svg.Shape.CIRCLE, Svg.BLUE, true);
      means.point(
          i + offset, plain.mean(), plain.deviation(), Svg.Shape.SQUARE, Svg.VERMILION, false);
    }
    svg.legend(80, 362, Svg.Shape.CIRCLE, Svg.BLUE, true, "straight in log parameters");
    svg.legend(280, 362, Svg.Shape.SQUARE, Svg.VERMILION, false, "straight in linear parameters");
    return means;
  }
}
