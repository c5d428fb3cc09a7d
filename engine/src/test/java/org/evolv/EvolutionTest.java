package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.evolv.circuit.Circuit;
import org.evolv.model.Experiment;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Target;
import org.evolv.results.EndPoint;
import org.evolv.results.Genotype;
import org.evolv.results.Lineage;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvolutionTest {
  private static final Monitor SILENT = (finished, total) -> {};
  private static final Experiment BRIEF =
      Experiment.DEFAULT.withLineages(12).withMutations(1200).withPopulation(30);
  private static final Settings GUARDED =
      Settings.defaults()
          .with(Setting.GUARD, true)
          .with(Setting.OPTIMIZER, Optimizer.GRADIENT)
          .with(Setting.STARTS, 12)
          .withSteering(Steering.NONE.over(Steering.BACTERIUM));

  private static final Circuit TOGGLE =
      Circuit.named("toggle")
          .represses("L", "T")
          .represses("T", "L")
          .represses("T", "G")
          .reporter("G")
          .inducers("L", "T")
          .build();

  /**
   * The paper's networks have each length of loop, so that they share a batch but not its passes.
   */
  private static Settings settings(boolean circuit) {
    return circuit
        ? GUARDED.withCircuits(List.of(TOGGLE))
        : GUARDED.with(
            Setting.NETWORKS,
            List.of(Network.named("A-A-B-C"), Network.named("B+A+B-C"), Network.named("C-A-B-C")));
  }

  /**
   * With one free parameter, the log parameter has the density exp(2 (N − 1) ln 2 · F) of Sella and
   * Hirsh. The lineages are independent, and long enough to forget their ancestor. With N in place
   * of N − 1, the test fails.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void driftComesToTheStationaryDensity(int population) {
    Circuit pair = Circuit.named("pair").represses("X", "G").reporter("G").inducers("X").build();
    Range bounds = new Range(1e-3, 0.15);
    Settings settings =
        Settings.defaults()
            .withCircuits(List.of(pair))
            .with(Setting.GUARD, false)
            .withSteering(
                new Steering(
                    Map.of("a_G", bounds),
                    Map.of("a0", 1e-4, "a_X", 0.02, "K", 10.0, "R", 1e-3, "s", 10.0),
                    List.of()));
    Evolv engine = Evolv.of(settings);
    ParameterSet first = ParameterSet.midRange(pair, settings);
    Experiment drift = new Experiment(population, 150, 1.5, 4000, 1, true, Target.NONE, 0.75);
    List<Lineage> lineages =
        engine
            .evolution(List.of(engine.outcome(new EndPoint(first, 1, 1, Stop.BUDGET))), drift)
            .run(SILENT);
    int bins = 10;
    double width = Math.log(bounds.high() / bounds.low()) / bins;
    long[] seen = new long[bins];
    lineages.forEach(
        each -> seen[(int) (Math.log(each.last().get("a_G") / bounds.low()) / width)]++);
    double[] p = new double[2];
    for (int less = 0; less < 2; less++) {
      double strength = 2 * (population - less) * Math.log(2);
      double[] expected = new double[bins];
      for (int k = 0; k < 40 * bins; k++) {
        double value = bounds.low() * Math.exp((k + 0.5) * width / 40);
        expected[k / 40] +=
            Math.exp(strength * engine.evaluate(first.with("a_G", value)).objective());
      }
      p[less] = ChiSquareTest.withDefaults().test(expected, seen).getPValue();
    }
    assertThat(p[1]).as(Arrays.toString(seen)).isGreaterThan(0.001);
    assertThat(p[0]).isLessThan(1e-6);
    assertThat(lineages)
        .allSatisfy(each -> assertThat(each.last().with("a_G", first.get("a_G"))).isEqualTo(first));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLineagesCountsAreThoseOfItsHistoryByTheCarefulEvaluator(boolean circuit) {
    Evolv engine = Evolv.of(settings(circuit));
    List<Outcome> solutions = engine.solve(SILENT);
    Evolution evolution = engine.evolution(solutions, BRIEF);
    List<Lineage> lineages = evolution.run(SILENT);
    assertThat(lineages)
        .hasSize(circuit ? 12 : 36)
        .anyMatch(Lineage::reached)
        .anyMatch(each -> !each.reached());
    for (Lineage lineage : lineages) {
      List<Genotype> history = new ArrayList<>();
      evolution.retrace(lineage.network(), lineage.number(), history::add);
      List<ParameterSet> points = history.stream().map(Genotype::parameters).toList();
      List<List<Integer>> functions =
          points.stream().map(point -> engine.evaluate(point).ranks()).toList();
      int[] changes =
          IntStream.range(1, points.size())
              .filter(k -> !functions.get(k).equals(functions.get(k - 1)))
              .toArray();
      assertThat(solutions)
          .anyMatch(
              each -> each.start() == lineage.start() && each.parameters().equals(points.get(0)));
      assertThat(solutions)
          .anyMatch(
              each ->
                  each.network().equals(lineage.network())
                      && Target.of(each.response().ranks()).equals(lineage.target()));
      assertThat(lineage.target()).isNotEqualTo(Target.of(functions.get(0)));
      assertThat(points).hasSize(lineage.substitutions() + 1).endsWith(lineage.last());
      assertThat(functions).endsWith(lineage.lastFunction());
      assertThat(lineage.functionChanges()).isEqualTo(changes.length);
      assertThat(lineage.firstChange())
          .isEqualTo(changes.length == 0 ? 0 : history.get(changes[0]).mutation());
      assertThat(lineage.mutations())
          .isEqualTo(
              lineage.reached() ? history.get(history.size() - 1).mutation() : BRIEF.mutations());
      assertThat(lineage.lowestInformation())
          .isCloseTo(
              points.stream()
                  .mapToDouble(point -> engine.guarded(point).information())
                  .min()
                  .orElseThrow(),
              within(2e-5));
      assertThat(
              points.stream()
                  .filter(
                      point ->
                          engine.guarded(point, lineage.target()).fit().orElseThrow().fidelity()
                              >= 0.75))
          .isEqualTo(lineage.reached() ? List.of(lineage.last()) : List.of());
      for (String name : lineage.network().parameterNames()) {
        Range bounds = GUARDED.steering().of(name).orElseThrow();
        assertThat(points)
            .allMatch(point -> point.get(name) >= bounds.low() && point.get(name) <= bounds.high());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aLineageDependsOnNoOtherLineageThreadOrKernel(boolean circuit) {
    Evolv engine = Evolv.of(settings(circuit));
    List<Outcome> solutions = engine.solve(SILENT);
    for (Experiment experiment :
        List.of(BRIEF.withMutations(300), BRIEF.withMutations(300).withDrift())) {
      List<Lineage> all = engine.withThreads(1).evolution(solutions, experiment).run(SILENT);
      List<Lineage> some = new ArrayList<>();
      engine
          .withScalarKernel()
          .withThreads(3)
          .evolution(solutions, experiment.withLineages(20))
          .run((network, number) -> number % 5 == 2, some::add, SILENT);
      assertThat(some.stream().filter(each -> each.number() <= 12))
          .containsExactlyInAnyOrderElementsOf(
              all.stream().filter(each -> each.number() % 5 == 2).toList());
    }
  }

  @Test
  void aNetworkWithOneFunctionTakesPartOnlyWithATargetOrInDrift() {
    Evolv engine = Evolv.of(settings(true));
    List<Outcome> one = engine.solve(SILENT).subList(0, 1);
    assertThat(engine.evolution(one, BRIEF).networks()).isEmpty();
    assertThat(engine.evolution(one, BRIEF.withDrift()).networks()).containsExactly(TOGGLE);
    Experiment already =
        new Experiment(100, 50, 0.5, 2, 1, false, Target.of(one.get(0).response().ranks()), 0.4);
    assertThat(engine.evolution(one, already).run(SILENT))
        .hasSize(2)
        .allMatch(each -> each.reached() && each.mutations() == 0);
    assertThatThrownBy(() -> engine.evolution(one, BRIEF.withTarget(Target.parse("0 1"))))
        .hasMessageContaining("4 inputs");
  }

  @Test
  void aMonitorCancelsAnExperiment() {
    Evolv engine = Evolv.of(settings(true));
    Evolution endless =
        engine.evolution(engine.solve(SILENT), BRIEF.withDrift().withMutations(1_000_000_000));
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(int finished, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> endless.run(impatient)).isInstanceOf(CancellationException.class);
  }
}
