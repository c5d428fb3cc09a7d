package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Network;
import org.evolv.model.Response;
import org.evolv.model.Sample;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.model.SteadyState;
import org.evolv.results.Analysis;
import org.evolv.results.EndPoint;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.evolv.results.VarianceCheck;
import org.junit.jupiter.api.Test;

/** The library's long calls, as a program uses them. */
@SuppressWarnings("deprecation")
class DoorTest {
  private static final List<Network> NETWORKS =
      Stream.of("A+A-B+C", "C-A-B-C").map(Network::named).toList();
  private static final Settings SETTINGS =
      Settings.defaults()
          .with(Setting.NETWORKS, NETWORKS)
          .with(Setting.STARTS, 4)
          .with(Setting.NULL_DRAWS, 20)
          .with(Setting.SUBSAMPLE_DRAWS, 5)
          .with(Setting.PATH_SOLUTIONS, 3);
  private static final Evolv ENGINE = Evolv.of(SETTINGS).withScalarKernel();
  private static final Monitor SILENT = (done, all) -> {};

  private static List<Outcome> reference(int count) {
    return NETWORKS.stream()
        .flatMap(n -> Reference.solutions(n.name(), count).stream())
        .map(Outcome::of)
        .toList();
  }

  @Test
  void aSearchThatIsStoppedResumesToTheSameSolutions() {
    List<EndPoint> ends = new ArrayList<>();
    ENGINE.search((network, start) -> start % 2 == 0, ends::add, SILENT);
    List<EndPoint> saved = List.copyOf(ends);
    List<Integer> totals = new ArrayList<>();
    ENGINE.search(
        (network, start) ->
            saved.stream().noneMatch(end -> end.network().equals(network) && end.start() == start),
        ends::add,
        (done, all) -> totals.add(all));
    assertThat(totals).containsExactly(4, 4, 4, 4);
    assertThat(ENGINE.outcomes(ends).stream().filter(ENGINE::isSolution))
        .isNotEmpty()
        .isEqualTo(ENGINE.search(SILENT).stream().map(Outcome::of).toList());
    List<EndPoint> twice = Stream.concat(ends.stream(), ends.stream()).toList();
    assertThat(ENGINE.outcomes(twice)).isEqualTo(ENGINE.outcomes(ends));
  }

  /** The exception is a checked one, as from a sink in Kotlin that writes a file. */
  @Test
  void aSinkThatThrowsGetsNoMoreAndItsCallerGetsThatException() {
    IOException full = new IOException("the disk is full");
    AtomicInteger calls = new AtomicInteger();
    Evolv engine =
        Evolv.of(SETTINGS.with(Setting.STARTS, 200).with(Setting.BUDGET, 20))
            .withScalarKernel()
            .withThreads(4);
    assertThatThrownBy(
            () ->
                engine.search(
                    (network, start) -> true,
                    end -> Parallel.rethrow(calls.incrementAndGet() == 50 ? full : null),
                    SILENT))
        .isSameAs(full);
    assertThat(calls).hasValue(50);
  }

  @Test
  void aMonitorCancelsTheAnalysisAndThePaths() {
    Monitor cancelling =
        new Monitor() {
          @Override
          public void progress(int finished, int total) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(() -> ENGINE.analyze(reference(2), cancelling))
        .isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> ENGINE.bestPaths(reference(2), 1, cancelling))
        .isInstanceOf(CancellationException.class);
  }

  /** Notes all the work done at each report, and cancels after some reports. */
  private static final class Listener implements Monitor {
    final List<Double> work = new ArrayList<>();
    private final int patience;
    private int finished;

    Listener(int patience) {
      this.patience = patience;
    }

    @Override
    public void progress(int done, int total) {
      finished = done;
    }

    @Override
    public synchronized void underway(double units) {
      work.add(finished + units);
    }

    @Override
    public synchronized boolean isCancelled() {
      return work.size() >= patience;
    }
  }

  @Test
  void anAnalysisAndItsPathsAdvanceInStepsWithinEachNetwork() {
    Listener analysis = new Listener(Integer.MAX_VALUE);
    ENGINE.analyze(reference(20), analysis);
    assertThat(analysis.work).hasSizeGreaterThan(20).isSorted();
    assertThat(analysis.work.get(0)).isLessThan(0.5);
    assertThat(analysis.work.get(analysis.work.size() - 1)).isCloseTo(2, within(1e-9));

    Listener paths = new Listener(Integer.MAX_VALUE);
    ENGINE.bestPaths(reference(3), 2, paths);
    assertThat(paths.work).containsExactly(0.5, 1.0, 1.5, 2.0);
  }

  @Test
  void anAnalysisIsCancelledBeforeItsFirstNetworkEnds() {
    Listener impatient = new Listener(1);
    assertThatThrownBy(() -> ENGINE.analyze(reference(20), impatient))
        .isInstanceOf(CancellationException.class);
    assertThat(impatient.finished).isZero();
  }

  @Test
  void aRankingWithNaNIsRefused() {
    double[] whole = {1, 2, 3};
    double[] holed = {1, Double.NaN, 3};
    assertThatThrownBy(() -> Evolv.agreement(whole, holed)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> Evolv.agreement(holed, whole)).hasMessageContaining("NaN");
  }

  @Test
  void aVarianceThatIsNaNDisagrees() {
    Solution right = Reference.solutions("C-A-B-C", 1).get(0);
    List<List<SteadyState>> states = new ArrayList<>(right.response().states());
    SteadyState s = states.get(6).get(0);
    states.set(6, List.of(new SteadyState(s.a(), s.b(), s.c(), s.g(), Double.NaN, 0)));
    Response response = new Response(2, 1, 1, states, right.response().function(), false);
    Outcome spoilt =
        Outcome.of(new Solution(right.network(), 1, right.parameters(), response, 0, true));
    assertThat(ENGINE.analyze(List.of(spoilt), SILENT).variances().disagreeing())
        .containsExactly(spoilt);
  }

  @Test
  void theAnalysisAndTheScoresOfSamplesAgreeOnAnyThreads() {
    List<Outcome> solutions = reference(40);
    Analysis analysis = ENGINE.withThreads(3).analyze(solutions, SILENT);
    assertThat(ENGINE.withThreads(1).analyze(solutions, SILENT)).isEqualTo(analysis);
    assertThat(
            ENGINE.scores(
                solutions.stream()
                    .map(s -> new Sample(s.parameters(), s.response().ranks()))
                    .toList()))
        .containsExactly(
            Map.entry(NETWORKS.get(0), analysis.networks().get(0).evolvability().score()),
            Map.entry(NETWORKS.get(1), analysis.networks().get(1).evolvability().score()));
  }

  @Test
  void aSolutionOfAnotherNetworkIsRefusedByName() {
    Evolv other = Evolv.of(SETTINGS.with(Setting.NETWORKS, NETWORKS.subList(0, 1)));
    assertThatThrownBy(() -> other.analyze(reference(1), SILENT)).hasMessageContaining("C-A-B-C");
  }

  @Test
  void aLargerPickKeepsASmallerOne() {
    List<Outcome> solutions = reference(30);
    assertThat(ENGINE.pick(solutions, 5))
        .hasSize(10)
        .doesNotHaveDuplicates()
        .containsSubsequence(ENGINE.pick(solutions, 3));
  }

  @Test
  void bartelsStewartConfirmsTrueVariancesAndFlagsOneThatIsOffByAMillionth() {
    List<Outcome> solutions = new ArrayList<>(reference(6).subList(6, 12));
    VarianceCheck sound = ENGINE.analyze(solutions, SILENT).variances();
    assertThat(sound.confirmed()).isEqualTo(6);
    assertThat(sound.worst()).isStrictlyBetween(0.0, 1e-10);

    Outcome right = solutions.get(2);
    Response response = (Response) right.response();
    List<List<SteadyState>> states = new ArrayList<>(response.states());
    SteadyState s = states.get(6).get(0);
    states.set(
        6, List.of(new SteadyState(s.a(), s.b(), s.c(), s.g(), s.variance() * (1 + 1e-6), 0)));
    solutions.set(
        2,
        new Outcome(
            right.parameters(),
            3,
            new Response(2, 1, 1, states, response.function(), false),
            0,
            Stop.CONVERGED));
    VarianceCheck spoilt = ENGINE.analyze(solutions, SILENT).variances();
    assertThat(spoilt.disagreeing()).containsExactly(solutions.get(2));
    assertThat(spoilt.confirmed()).isEqualTo(5);
    assertThat(spoilt.worst()).isCloseTo(1e-6, within(1e-9));
  }
}
