package org.evolv.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.model.Edge;
import org.evolv.model.Network;
import org.evolv.model.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** Reads the ends of the edges back from the drawn SVG. */
class ArrowheadsTest {
  /** In radians. Pixels are rounded to a tenth, which turns the smallest head by about 0.04. */
  private static final double MOST_OFF = 0.1;

  private static List<Element> elements(Document svg, String name) {
    NodeList found = svg.getElementsByTagName(name);
    return IntStream.range(0, found.getLength()).mapToObj(k -> (Element) found.item(k)).toList();
  }

  private static double[] numbers(Element element, String... attributes) {
    return Arrays.stream(attributes)
        .flatMap(name -> Arrays.stream(element.getAttribute(name).split(" ", -1)))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  private static void assertEndsFaceTheirGenes(Wiring wiring, String drawing) throws Exception {
    Document svg =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(drawing)));
    List<double[]> genes =
        elements(svg, "circle").stream().map(circle -> numbers(circle, "cx", "cy")).toList();
    List<double[]> heads =
        elements(svg, "polygon").stream()
            .filter(shape -> shape.getAttribute("stroke").equals("none"))
            .map(shape -> numbers(shape, "points"))
            .toList();
    List<double[]> bars =
        elements(svg, "polyline").stream()
            .filter(line -> line.getAttribute("stroke").equals(Svg.VERMILION))
            .map(line -> numbers(line, "points"))
            .filter(xy -> xy.length == 4)
            .toList();
    assertThat(heads).hasSize((int) wiring.edges().stream().filter(Edge::activates).count());
    assertThat(bars).hasSize(wiring.edges().size() - heads.size());
    for (double[] head : heads) {
      double dx = head[0] - (head[2] + head[4]) / 2;
      double dy = head[1] - (head[3] + head[5]) / 2;
      assertThat(Math.cos(Math.atan2(dy, dx) - bearing(genes, head[0], head[1])))
          .as("an arrowhead of %s", wiring)
          .isGreaterThan(Math.cos(MOST_OFF));
    }
    for (double[] bar : bars) {
      double toGene = bearing(genes, (bar[0] + bar[2]) / 2, (bar[1] + bar[3]) / 2);
      assertThat(Math.abs(Math.cos(Math.atan2(bar[3] - bar[1], bar[2] - bar[0]) - toGene)))
          .as("a bar of %s", wiring)
          .isLessThan(Math.sin(MOST_OFF));
    }
  }

  /** Returns the direction to the nearest gene. */
  private static double bearing(List<double[]> genes, double x, double y) {
    double[] gene =
        Collections.min(genes, Comparator.comparingDouble(at -> Math.hypot(at[0] - x, at[1] - y)));
    return Math.atan2(gene[1] - y, gene[0] - x);
  }

  /** Every gene regulates itself and the next, and every second one the one before. */
  private static Circuit ring(int genes) {
    CircuitBuilder builder = Circuit.named("ring").activates("g0", "g0");
    for (int k = 1; k < genes; k++) {
      String gene = "g" + k;
      String before = "g" + (k - 1);
      builder =
          k % 2 == 0
              ? builder.activates(gene, gene).represses(before, gene)
              : builder.represses(gene, gene).activates(before, gene).activates(gene, before);
    }
    return builder.reporter("g" + (genes - 1)).inducers("g0").build();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 5, 8, 9, 32})
  void everyEndOfACircuitsEdgesFacesItsGene(int genes) throws Exception {
    assertEndsFaceTheirGenes(ring(genes), CircuitFigure.of(ring(genes), "ring").svg());
  }

  @Test
  void everyEndOnAnAxisOfNetworksFacesItsGene() throws Exception {
    for (Wiring network :
        Stream.concat(Network.all().stream(), Stream.of(ring(2), ring(6))).toList()) {
      Svg svg = new Svg(300, "axis");
      NetworkAxis.of(List.of(network))
          .draw(new Plot(svg, 0, 0, 900, 100, Scale.categories(1), Scale.upTo(1)));
      assertEndsFaceTheirGenes(network, svg.toString());
    }
  }
}
