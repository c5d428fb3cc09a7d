package org.evolv.cli.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.cli.draw.Arrow.Spot;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.cli.text.Text;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;

/** Labels an axis with networks' names, and with their diagrams where those fit. */
public final class NetworkAxis {
  /** The narrowest axis, and a letter, in pixels. */
  private static final double WIDTH = 790;

  private static final double LETTER = 7.5;

  /** The pixels for a name that is turned upright, or for a diagram with names beside its genes. */
  private static final double WIDE = 150;

  /** The pixels for a diagram with the names inside its genes. */
  private static final double NARROW = 32;

  private static final int MOST_GENES = 6;
  private static final double RADIUS = 5.5;

  private final List<String> names;
  private final Map<String, Wiring> drawn = new HashMap<>();
  private final double room;
  private final double longest;
  private final double diagrams;

  /** Takes the names along the axis, and any networks that are known to have those names. */
  public NetworkAxis(List<String> names, List<? extends Wiring> known) {
    this.names = names;
    room = WIDTH / Math.max(1, names.size());
    longest = Math.min(WIDE, LETTER * names.stream().mapToInt(String::length).max().orElse(0));
    known.stream()
        .filter(network -> names.contains(network.name()) && fits(network))
        .forEach(network -> drawn.put(network.name(), network));
    diagrams =
        ColumnLayout.PITCH
            * RADIUS
            * drawn.values().stream().mapToInt(network -> network.genes().size()).max().orElse(0);
  }

  public static NetworkAxis of(List<Wiring> networks) {
    return new NetworkAxis(networks.stream().map(Wiring::name).toList(), networks);
  }

  public static NetworkAxis ofResults(List<NetworkAnalysis> results) {
    return of(results.stream().map(NetworkAnalysis::network).toList());
  }

  private boolean fits(Wiring network) {
    boolean narrow =
        network.genes().stream().allMatch(gene -> ColumnLayout.holdsName(network, gene));
    return network.genes().size() <= MOST_GENES && room >= (narrow ? NARROW : WIDE);
  }

  /** Begins a drawing that ends in this axis, and returns the plot above it. */
  public Plot plot(String title, double top, double width, double height, Scale values) {
    Svg svg = new Svg((int) (top + height) + depth(), title);
    Plot plot = new Plot(svg, 62, top, width, height, Scale.categories(names.size()), values);
    draw(plot);
    return plot;
  }

  /** Returns the pixels that it needs below the axis. */
  int depth() {
    return (int) (diagrams + (longest <= room ? 40 : 1.3 * longest + 20));
  }

  /** Draws below a plot whose categories are these networks. */
  void draw(Plot plot) {
    Svg svg = plot.svg();
    double below = plot.bottom() + diagrams;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      Wiring network = drawn.get(name);
      if (network != null) {
        Diagram.draw(
            svg, new ColumnLayout(network, new Spot(plot.x(i), plot.bottom() + 18), RADIUS));
      }
      if (longest <= room) {
        svg.label(plot.x(i), below + 18, "middle", Text.shortened(name, (int) (room / LETTER)));
      } else {
        svg.upright(plot.x(i), below + 10, "end", Text.shortened(name, (int) (WIDE / LETTER)));
      }
    }
  }
}
