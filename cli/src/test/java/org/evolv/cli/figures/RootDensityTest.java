package org.evolv.cli.figures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.evolv.cli.draw.Plot;
import org.evolv.cli.draw.Scale;
import org.evolv.cli.draw.Svg;
import org.evolv.model.Mode;
import org.junit.jupiter.api.Test;

class RootDensityTest {
  /** So wide a mode is flat in G, and its density in √G is 2 √G / √(2π variance). */
  @Test
  void aModeFarWiderThanTheAxisIsDrawnToTheAxisEnd() {
    RootDensity density =
        new RootDensity(List.of(new Mode(List.of(30.0), 30, 1e8)), new Scale(0, 12, 2));
    assertThat(density.peak()).isCloseTo(24 / Math.sqrt(2e8 * Math.PI), withinPercentage(0.1));
  }

  @Test
  void ticksAreTheExactSquaresOfTheirPlaces() {
    Svg svg = new Svg(200, "axis");
    Scale axis = new Scale(0, 2.5, 0.5);
    RootDensity.ticks(new Plot(svg, 0, 0, 600, 100, axis, axis), axis);
    assertThat(svg.toString()).contains(">0<", ">0.25<", ">1<", ">2.25<", ">4<", ">6.25<");
  }
}
