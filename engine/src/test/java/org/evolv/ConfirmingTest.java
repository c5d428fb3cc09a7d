package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.evolv.circuit.Circuit;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.results.Confirmation;
import org.evolv.results.Confirmation.Verdict;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ConfirmingTest {
  private static final Monitor SILENT = (done, all) -> {};
  private static final Circuit TOGGLE = Circuits.of("L-|T T-|L T-|G", "G", "LT", "");
  private static final Settings SETTINGS =
      Settings.defaults()
          .withCircuits(List.of(TOGGLE))
          .with(Setting.STARTS, 24)
          .withSteering(Steering.NONE.over(Steering.BACTERIUM));
  private static final Evolv ENGINE = Evolv.of(SETTINGS);
  private static List<Outcome> solutions;

  @BeforeAll
  static void search() {
    solutions = ENGINE.solve(SILENT);
  }

  @Test
  void aClaimIsRefutedBeyondATenthOfABitAndTwoErrors() {
    Outcome solution = solutions.get(0);
    double claim = solution.guarded().orElseThrow().information();
    assertThat(new Confirmation(solution, 1, claim - 0.139, 0.02).verdict())
        .isEqualTo(Verdict.CONFIRMED);
    assertThat(new Confirmation(solution, 1, claim - 0.141, 0.02).verdict())
        .isEqualTo(Verdict.REFUTED);
    assertThat(new Confirmation(solution, 1, claim + 1, 0.02).verdict())
        .isEqualTo(Verdict.CONFIRMED);
    assertThat(new Confirmation(solution, 1, Double.NaN, Double.NaN).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void eachSolutionHasTheExperimentOfItsEarliestLikeAndAnExtensionChangesNone() {
    List<Confirmation> all = ENGINE.confirm(solutions, SILENT);
    assertThat(all).map(Confirmation::solution).isEqualTo(solutions);
    assertThat(all).anyMatch(each -> each.simulatedStart() < each.solution().start());
    assertThat(all.get(0).information())
        .isEqualTo(ENGINE.overnight(solutions.get(0).parameters()).information());
    List<Confirmation> half =
        ENGINE.withThreads(1).confirm(solutions.subList(0, all.size() / 2), SILENT);
    assertThat(all).startsWith(half.toArray(Confirmation[]::new));
    List<Confirmation> made = new ArrayList<>();
    assertThat(ENGINE.confirm(solutions, half, made::add, SILENT)).isEqualTo(all);
    assertThat(made).doesNotContainAnyElementsOf(half);
  }

  /** B regulates nothing and costs next to nothing, so both points are one optimum. */
  @Test
  void solutionsWithOtherLevelsHaveExperimentsOfTheirOwn() {
    Circuit circuit = Circuits.of("A-|G A-|B", "G", "A", "");
    Evolv engine =
        Evolv.of(
            Settings.defaults()
                .withCircuits(List.of(circuit))
                .with(Setting.LAMBDA, 0.0)
                .with(Setting.GUARD, false));
    List<Outcome> solutions = new ArrayList<>();
    for (double maximal : new double[] {0.01, 0.02, 0.010001}) {
      ParameterSet point =
          ParameterSet.of(circuit, 1e-4, 0.02, 0.02, maximal, 10, 10, 1e-3, 1e-3, 10);
      solutions.add(engine.outcome(new EndPoint(point, solutions.size() + 1, 1, Stop.CONVERGED)));
    }
    assertThat(engine.confirm(solutions, SILENT))
        .map(Confirmation::simulatedStart)
        .containsExactly(1, 2, 1);
  }

  @Test
  void aMonitorCancelsItWithinAnExperiment() {
    AtomicInteger asked = new AtomicInteger();
    Monitor impatient =
        new Monitor() {
          @Override
          public void progress(int finished, int total) {
            throw new AssertionError("an experiment has ended");
          }

          @Override
          public boolean isCancelled() {
            return asked.incrementAndGet() > 2;
          }
        };
    assertThatThrownBy(() -> ENGINE.withThreads(1).confirm(solutions, impatient))
        .isInstanceOf(CancellationException.class);
  }
}
