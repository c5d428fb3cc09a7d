package org.evolv.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Evolv;
import org.evolv.Points;
import org.evolv.Reference;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.problem.Trials;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Lyapunov;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class ChainBatchTest {
  private static Problem problem(Reference row, Kernel kernel) {
    return new ChainProblem(row.network(), kernel, Settings.defaults());
  }

  @Test
  void referencePointsAreFoundFromAnyPreviousPoint() {
    Random random = new Random(8);
    Batch batch = problem(Reference.optima().get(0), Kernel.fastest()).batch();
    Trials trials = new Trials(batch, Parameters.COUNT, Quantity.INFORMATION, 0);
    trials.loaded = 0xffff;
    trials.smooth = 0x1111;
    for (Reference row : Reference.responses()) {
      for (int slot = 0; slot < batch.slots(); slot++) {
        batch.begin(slot, problem(row, Kernel.fastest()));
        trials.points[slot] = Points.within(slot, random).toArray();
      }
      batch.evaluate(trials);
      Arrays.fill(trials.points, row.parameters().toArray());
      batch.evaluate(trials);
      for (int slot = 0; slot < batch.slots(); slot++) {
        assertThat(Integer.bitCount(trials.regimes[slot]))
            .as("%s", row)
            .isEqualTo((int) row.number("bistable_states"));
        assertThat(trials.values[slot])
            .as("%s", row)
            .isCloseTo(row.number("information"), within(1e-5));
      }
    }
  }

  /** One slot of a batch, which follows an array of parameters. */
  private record Walker(Batch batch, Trials trials, int slot) {
    static Walker of(Problem problem, int slot, double[] theta) {
      Batch batch = problem.batch();
      Trials trials = new Trials(batch, theta.length, Quantity.INFORMATION, 0);
      batch.begin(slot, problem);
      trials.points[slot] = theta;
      trials.loaded = 1 << slot;
      return new Walker(batch, trials, slot);
    }

    double information() {
      batch.evaluate(trials);
      return trials.values[slot];
    }
  }

  /** Walks from bistable optima cross folds all the time. */
  @Property(seed = "9", tries = 60)
  void trackingMissesNoModeOnARandomWalk(@ForAll long seed) {
    Random random = new Random(seed);
    List<Reference> rows =
        Reference.responses().stream().filter(row -> row.number("bistable_states") > 0).toList();
    Reference row = rows.get(random.nextInt(rows.size()));
    double[] theta = row.parameters().toArray();
    Walker fastest = Walker.of(problem(row, Kernel.fastest()), 3, theta);
    Walker scalar = Walker.of(problem(row, Kernel.scalar()), 11, theta);
    Evolv precise = Evolv.of(Settings.defaults());
    for (int step = 0; step < 100; step++) {
      wander(theta, random);
      Response expected = precise.evaluate(row.network(), Parameters.of(theta));
      assertThat(fastest.information())
          .isCloseTo(expected.information(), within(1e-5))
          .isEqualTo(scalar.information());
      assertThat(Integer.bitCount(fastest.trials.regimes[3])).isEqualTo(expected.bistableStates());
    }
  }

  /**
   * The other slots change their networks, jump, rest and turn smooth at random. A slot that rests
   * must also find its previous point as it left it.
   */
  @Property(seed = "31", tries = 40)
  void aSlotGivesTheBitsThatItGivesAlone(@ForAll long seed) {
    Random random = new Random(seed);
    List<Reference> rows = Reference.responses();
    Reference row = rows.get(random.nextInt(rows.size()));
    double[] theta = row.parameters().toArray();
    int slot = random.nextInt(16);
    Walker alone = Walker.of(problem(row, Kernel.scalar()), 0, theta);
    Walker among = Walker.of(problem(row, Kernel.fastest()), slot, theta);
    for (int step = 0; step < 60; step++) {
      for (int other = 0; other < 16; other++) {
        if (other != slot) {
          Reference next = rows.get(random.nextInt(rows.size()));
          among.trials.points[other] = next.parameters().toArray();
          if (step == 0 || random.nextInt(8) == 0) {
            among.batch.begin(other, problem(next, Kernel.fastest()));
          }
        }
      }
      among.trials.loaded = random.nextInt(1 << 16);
      among.trials.smooth = random.nextInt(1 << 16);
      alone.trials.smooth = among.trials.smooth >> slot & 1;
      wander(theta, random);
      double information = among.information();
      if ((among.trials.loaded >> slot & 1) != 0) {
        assertThat(information).isEqualTo(alone.information());
        assertThat(among.trials.regimes[slot]).isEqualTo(alone.trials.regimes[0]);
      }
    }
  }

  @Property(seed = "32", tries = 60)
  void theObjectiveAndTheShortfallFollowFromTheStates(@ForAll long seed) {
    Random random = new Random(seed);
    Reference row = Reference.optima().get(random.nextInt(Reference.optima().size()));
    double[] theta = row.parameters().toArray();
    Batch batch = problem(row, Kernel.fastest()).batch();
    Trials trials = new Trials(batch, theta.length, Quantity.OBJECTIVE, 5);
    batch.begin(7, problem(row, Kernel.fastest()));
    trials.points[7] = theta;
    trials.loaded = 1 << 7;
    for (int step = 0; step < 3; step++) {
      wander(theta, random);
      batch.evaluate(trials);
    }
    double[] lowest = {5, 5, 5, 5};
    List<List<SteadyState>> states =
        Evolv.of(Settings.defaults()).evaluate(row.network(), Parameters.of(theta)).states();
    double count = 0;
    for (List<SteadyState> modes : states) {
      for (SteadyState s : modes) {
        double[] levels = {s.a(), s.b(), s.c(), s.g()};
        Arrays.setAll(lowest, gene -> Math.min(lowest[gene], levels[gene]));
        count += Arrays.stream(levels).sum() / (32 * modes.size());
      }
    }
    double cost = 0.01 * count + 0.001 * (theta[9] + theta[10] + theta[11]) / (3 * 4e-4);
    assertThat(trials.values[7]).isCloseTo(LiteralModel.information(states) - cost, within(1e-5));
    assertThat(trials.shortfalls[7])
        .isCloseTo(Arrays.stream(lowest).map(level -> Math.log(5 / level)).sum(), within(1e-6));
  }

  /** A symmetric repressilator with a loop gain near −8, at which it would oscillate. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4, 1e-5})
  void aRingNearOscillationIsFollowedWithinTheTolerance(double bindingOverLevel) {
    double rate = 1e-3;
    double k = 100 * bindingOverLevel;
    double a = 100 * rate / (bindingOverLevel * bindingOverLevel);
    double[] theta = {1e-16, a, a, a, 1, k, k, k, 100, rate, rate, rate, 1.5, 2, 3};
    Network ring = Network.named("C-A-B-C");
    double[] walking = Arrays.stream(theta).map(value -> 1.01 * value).toArray();
    Walker walker =
        Walker.of(new ChainProblem(ring, Kernel.fastest(), Settings.defaults()), 5, walking);
    walker.information();
    System.arraycopy(theta, 0, walking, 0, theta.length);
    Response careful = Evolv.of(Settings.defaults()).evaluate(ring, Parameters.of(theta));
    assertThat(careful.loopGain()).isLessThan(-7.99);
    assertThat(walker.information()).isCloseTo(careful.information(), within(1e-5));
  }

  /** Returns a smooth slot's information at an optimum, after a point near it. */
  private static double afterANeighbour(Problem problem, Reference row, boolean beginAnew) {
    double[] theta = row.parameters().toArray();
    double[] walking = theta.clone();
    wander(walking, new Random(3));
    Walker walker = Walker.of(problem, 0, walking);
    walker.trials.smooth = 1;
    walker.information();
    if (beginAnew) {
      walker.batch.begin(0, problem);
    }
    System.arraycopy(theta, 0, walking, 0, theta.length);
    return walker.information();
  }

  @ParameterizedTest
  @EnumSource(Lyapunov.class)
  void aSmoothSlotForgetsItsPastWhollyAtANewStartAndAlmostOnTheWay(Lyapunov method) {
    Settings settings = Settings.defaults().with(Setting.LYAPUNOV, method);
    for (Reference row : Reference.optima()) {
      Problem problem = new ChainProblem(row.network(), Kernel.fastest(), settings);
      Walker fresh = Walker.of(problem, 0, row.parameters().toArray());
      fresh.trials.smooth = 1;
      double cold = fresh.information();
      assertThat(afterANeighbour(problem, row, true)).as("%s", row).isEqualTo(cold);
      // Under Bartels–Stewart every point is solved afresh.
      assertThat(afterANeighbour(problem, row, false))
          .as("%s", row)
          .isCloseTo(cold, within(method == Lyapunov.BARTELS_STEWART ? 0 : 1e-11));
    }
  }

  private static void wander(double[] theta, Random random) {
    Arrays.setAll(
        theta,
        k ->
            Math.max(
                Parameters.lowest(k),
                Math.min(1e18, theta[k] * Math.exp(0.1 * random.nextGaussian()))));
  }
}
