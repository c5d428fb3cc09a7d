package org.evolv.internal.multistart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Circuits;
import org.evolv.Evolv;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundedSimplexTest {
  private static final Steering BOUNDS =
      new Steering(
          Map.of(
              "K", new Range(3, 70),
              "R", new Range(3e-4, 7e-3),
              "a", new Range(0.03, 0.7),
              "a0", new Range(1e-4, 3e-3),
              "s", new Range(1.3, 11)),
          Map.of(),
          List.of());

  @Property(seed = "61", tries = 200)
  void theTransformStaysWithinItsBoundsWithASlopeOfAtMostOneAndHasAnInverse(@ForAll long seed) {
    Random random = new Random(seed);
    double low = Math.exp(3 * random.nextGaussian());
    double high = low + Math.exp(3 * random.nextGaussian());
    BoundTransform map = BoundTransform.of(low, high, random.nextBoolean());
    double inside = low + (high - low) * random.nextInt(11) / 10;
    assertThat(map.bounded(map.free(inside))).isCloseTo(inside, within(1e-12 * high));
    double x = low + 5 * (high - low) * random.nextGaussian();
    double step = 1e-3 * (high - low);
    assertThat(map.bounded(x))
        .isBetween(low, high)
        .isCloseTo(map.bounded(x + step), within(step + 1e-12 * high));
  }

  @ParameterizedTest
  @CsvSource({"feed-forward, LOG", "feed-forward, PLAIN", "C-A-B-C, LOG", "A+A-B-C, LOG"})
  void aSimplexThatConvergedHasNoSteepSlopeButAgainstABound(String name, Coordinates coordinates) {
    Settings settings =
        (name.equals("feed-forward")
                ? Settings.defaults()
                    .withCircuits(List.of(Circuits.of("X->Y X->Z Y-|Z", "Z", "XY", "")))
                : Settings.defaults().with(Setting.NETWORKS, List.of(Network.named(name))))
            .with(Setting.GUARD, false)
            .with(Setting.OPTIMIZER, Optimizer.SIMPLEX)
            .with(Setting.COORDINATES, coordinates)
            .with(Setting.THRESHOLD, 0.0)
            .with(Setting.STARTS, 8)
            .with(Setting.BUDGET, 30_000)
            .withSteering(BOUNDS);
    Evolv engine = Evolv.of(settings);
    List<Outcome> converged =
        engine.solve((done, all) -> {}).stream()
            .filter(end -> end.stop() == Stop.CONVERGED)
            .toList();
    assertThat(converged).isNotEmpty();
    for (Outcome end : converged) {
      List<Double> gradient = engine.gradient(end.parameters());
      for (int k = 0; k < gradient.size(); k++) {
        Range range = BOUNDS.of(end.network().parameterNames().get(k)).orElseThrow();
        double room =
            Math.log((gradient.get(k) > 0 ? range.high() : range.low()) / end.parameters().get(k));
        assertThat(Math.min(Math.abs(gradient.get(k)), Math.abs(room))).isLessThan(5e-3);
      }
    }
  }
}
