package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.evolv.circuit.CircuitPattern;
import org.evolv.circuit.Slot;
import org.evolv.circuit.Topology;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Peak;
import org.evolv.results.Portion;
import org.evolv.results.Screened;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScreenTest {
  private static final Monitor SILENT = (finished, total) -> {};
  private static final Settings SETTINGS =
      Settings.defaults()
          .withSteering(Steering.NONE.over(Steering.BACTERIUM))
          .with(Setting.STARTS, 6);

  private static List<Screened> run(Settings settings, CircuitPattern pattern) {
    return Evolv.of(settings).screen(pattern).run(SILENT);
  }

  @Test
  void aTopologysResultsAreThoseOfAnOrdinarySearchOfItsCircuit() {
    Settings settings = SETTINGS.with(Setting.STARTS, Portion.MAX_STARTS + 3);
    CircuitPattern pattern = Patterns.of("X -| Y, X -| Z, Y ?> Z, Y -> Y", "Z", "X", "Y");
    Screened found = run(settings, pattern).get(0);
    Topology topology = pattern.topologies(false).get(0);
    Evolv engine = Evolv.of(settings.withCircuits(List.of(topology.canonical("it", false))));
    List<EndPoint> ends = new ArrayList<>();
    engine.search((network, start) -> true, ends::add, SILENT);
    List<Outcome> outcomes = engine.outcomes(ends);
    List<Outcome> solutions = outcomes.stream().filter(engine::isSolution).toList();
    assertThat(found.starts()).isEqualTo(outcomes.size());
    assertThat(found.evaluations()).isEqualTo(ends.stream().mapToLong(EndPoint::evaluations).sum());
    assertThat(found.solutions()).isEqualTo(solutions.size()).isPositive();
    assertThat(found.functions())
        .hasSameSizeAs(solutions.stream().map(each -> each.response().ranks()).distinct().toList());
    assertThat(found.bestOfEven())
        .isEqualTo(
            outcomes.stream()
                .filter(each -> each.start() % 2 == 0)
                .mapToDouble(Outcome::climbed)
                .max()
                .orElseThrow());
    Peak best = found.best().orElseThrow();
    assertThat(best.objective())
        .isEqualTo(outcomes.stream().mapToDouble(Outcome::climbed).max().orElseThrow());
    ParameterSet listed =
        ParameterSet.of(
            topology.circuit("it"), best.parameters().stream().mapToDouble(x -> x).toArray());
    assertThat(engine.guarded(listed).objective()).isCloseTo(best.objective(), within(1e-9));
  }

  @Test
  void aTopologysResultsDoNotDependOnItsPatternOrItsNames() {
    Screened alone = run(SETTINGS, Patterns.of("q -| r, p -> r, p -| q", "r", "q", "p")).get(0);
    List<String> all =
        Patterns.FEED_FORWARD.topologies(false).stream().map(Topology::toString).toList();
    Screened among =
        run(SETTINGS, Patterns.FEED_FORWARD).get(all.indexOf("X -| Y, X -> Z, Y -| Z"));
    assertThat(among.evaluations()).isEqualTo(alone.evaluations());
    assertThat(among.bestOfOdd()).isEqualTo(alone.bestOfOdd());
    assertThat(among.functions()).isEqualTo(alone.functions());
  }

  @Test
  void anyDivisionOfTheStartsAndThreadsGivesTheSameSum() {
    Screen screen = Evolv.of(SETTINGS).withThreads(3).screen(Patterns.FEED_FORWARD);
    List<Screened> sums = new ArrayList<>(Collections.nCopies(8, Screened.NOTHING));
    List<Integer> counted = new ArrayList<>();
    for (int part : new int[] {2, 0, 1}) {
      screen.run(
          (place, start) -> (place + start) / 2 % 3 == part,
          1e3,
          portion ->
              sums.set(portion.topology(), sums.get(portion.topology()).plus(portion.found())),
          (finished, total) -> counted.add(finished));
    }
    assertThat(sums)
        .isEqualTo(Evolv.of(SETTINGS).withThreads(1).screen(Patterns.FEED_FORWARD).run(SILENT));
    assertThat(counted).hasSize(24).endsWith(8);
  }

  /** The two models share no solver, and draw different starts. */
  @ParameterizedTest
  @ValueSource(strings = {"C-A-B-C", "A-A-B-C", "B-A+B+C"})
  void aNetworkOfThePaperReachesTheObjectiveOfItsOwnModel(String name) {
    Network network = Network.named(name);
    Settings settings = SETTINGS.with(Setting.STARTS, 200);
    Settings own =
        settings
            .with(Setting.NETWORKS, List.of(network))
            .with(Setting.GUARD, true)
            .with(Setting.OPTIMIZER, Optimizer.GRADIENT);
    CircuitPattern pattern =
        new CircuitPattern(
            network.edges().stream().map(Slot::fixed).toList(), "G", network.inducers());
    assertThat(run(settings, pattern).get(0).objective())
        .isCloseTo(
            Evolv.of(own).solve(SILENT).stream().mapToDouble(Outcome::climbed).max().orElseThrow(),
            within(1e-4));
  }

  @Test
  void aTopologyThatFailsOrIsSlowIsReportedAndTheOthersGoOn() {
    List<Portion> portions = new ArrayList<>();
    Screen screen = Evolv.of(SETTINGS).screen(Patterns.of("A -> B, G ?> B", "G", "A"));
    screen.run((place, start) -> true, 1e3, portions::add, SILENT);
    portions.sort(Comparator.comparingInt(Portion::topology));
    assertThat(portions.get(0).failure().orElseThrow()).contains("'G' is in no edge");
    assertThat(portions.get(1).found().starts()).isEqualTo(6);
    screen.run((place, start) -> place == 1, 1e-12, portions::add, SILENT);
    assertThat(portions.get(2).failure().orElseThrow()).contains("exceeded the time limit");
    assertThatThrownBy(() -> screen.run(SILENT)).hasMessageContaining("A -> B: the reporter");
  }

  @Test
  void aCallersExceptionEndsTheScreenAndIsNoFailureOfATopology() {
    Screen screen = Evolv.of(SETTINGS).withThreads(3).screen(Patterns.FEED_FORWARD);
    List<Portion> portions = new ArrayList<>();
    RuntimeException full = new IllegalStateException("full");
    Consumer<Portion> failing =
        portion -> {
          portions.add(portion);
          throw full;
        };
    assertThatThrownBy(() -> screen.run((place, start) -> true, 1e3, failing, SILENT))
        .isSameAs(full);
    assertThat(portions).hasSize(1);
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(int finished, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> screen.run((place, start) -> true, 1e3, portions::add, cancelling))
        .isInstanceOf(CancellationException.class);
    assertThat(portions).hasSize(1);
  }
}
