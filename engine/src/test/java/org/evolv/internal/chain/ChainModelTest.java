package org.evolv.internal.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Evolv;
import org.evolv.Points;
import org.evolv.Reference;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.CopyFloor;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Information;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.objective.Price;
import org.evolv.internal.problem.Problem;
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
class ChainModelTest {
  private static Problem problem(Reference row, Kernel kernel) {
    return new ChainProblem(row.network(), kernel, Settings.defaults());
  }

  @Test
  void referencePointsAreFoundFromAnyPreviousPoint() {
    Random random = new Random(8);
    Batch batch =
        Batch.of(
            problem(Reference.optima().get(0), Kernel.fastest()),
            Objective.INFORMATION,
            Kernel.fastest(),
            false);
    batch.smooth = 0x11111111;
    for (Reference row : Reference.responses()) {
      for (int lane = 0; lane < batch.lanes(); lane++) {
        batch.begin(lane, problem(row, Kernel.fastest()));
        load(batch, lane, Points.within(lane / 2.0, random).toArray());
      }
      batch.evaluate(-1);
      Arrays.fill(batch.points, row.parameters().toArray());
      batch.evaluate(-1);
      for (int lane = 0; lane < batch.lanes(); lane++) {
        assertThat(Integer.bitCount(batch.regimes[lane]))
            .as("%s", row)
            .isEqualTo((int) row.number("bistable_states"));
        assertThat(batch.values[lane])
            .as("%s", row)
            .isCloseTo(row.number("information"), within(1e-5));
      }
    }
  }

  private static void load(Batch batch, int lane, double[] theta) {
    System.arraycopy(theta, 0, batch.points[lane], 0, theta.length);
  }

  /** One lane of a batch, which follows an array of parameters. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Walker(Batch batch, int lane, double[] theta) {
    static Walker of(Problem problem, Kernel kernel, int lane, double[] theta) {
      Batch batch = Batch.of(problem, Objective.INFORMATION, kernel, false);
      batch.begin(lane, problem);
      return new Walker(batch, lane, theta);
    }

    static Walker of(Problem problem, int lane, double[] theta) {
      return of(problem, Kernel.fastest(), lane, theta);
    }

    double information() {
      return information(1 << lane);
    }

    double information(int loaded) {
      load(batch, lane, theta);
      batch.evaluate(loaded);
      return batch.values[lane];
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
    Walker scalar = Walker.of(problem(row, Kernel.scalar()), Kernel.scalar(), 11, theta);
    Evolv precise = Evolv.of(Settings.defaults());
    for (int step = 0; step < 100; step++) {
      wander(theta, random);
      Response expected = precise.evaluate(row.network(), Parameters.of(theta));
      assertThat(fastest.information())
          .isCloseTo(expected.information(), within(1e-5))
          .isEqualTo(scalar.information());
      assertThat(Integer.bitCount(fastest.batch.regimes[3])).isEqualTo(expected.bistableStates());
    }
  }

  /**
   * The other lanes change their networks, jump, rest and turn smooth at random. A lane that rests
   * must also find its previous point as it left it.
   */
  @Property(seed = "31", tries = 40)
  void aLaneGivesTheBitsThatItGivesAlone(@ForAll long seed) {
    Random random = new Random(seed);
    List<Reference> rows = Reference.responses();
    Reference row = rows.get(random.nextInt(rows.size()));
    double[] theta = row.parameters().toArray();
    int lane = random.nextInt(16);
    Walker alone = Walker.of(problem(row, Kernel.scalar()), Kernel.scalar(), 0, theta);
    Walker among = Walker.of(problem(row, Kernel.fastest()), lane, theta);
    for (int step = 0; step < 60; step++) {
      for (int other = 0; other < 16; other++) {
        if (other != lane) {
          Reference next = rows.get(random.nextInt(rows.size()));
          load(among.batch, other, next.parameters().toArray());
          if (step == 0 || random.nextInt(8) == 0) {
            among.batch.begin(other, problem(next, Kernel.fastest()));
          }
        }
      }
      int loaded = random.nextInt(1 << 16);
      among.batch.smooth = random.nextInt(1 << 16);
      alone.batch.smooth = among.batch.smooth >> lane & 1;
      wander(theta, random);
      double information = among.information(loaded);
      if ((loaded >> lane & 1) != 0) {
        assertThat(information).isEqualTo(alone.information());
        assertThat(among.batch.regimes[lane]).isEqualTo(alone.batch.regimes[0]);
      }
    }
  }

  /** So far out a step of Newton's method can overflow, and a lane's neighbours go on stepping. */
  @ParameterizedTest
  @ValueSource(ints = {9, 17})
  void theTwinsAgreeOnJumpsAcrossTheWholeRange(int decades) {
    Random random = new Random(33);
    List<Batch> twins = new ArrayList<>();
    for (Kernel kernel : List.of(Kernel.fastest(), Kernel.scalar())) {
      Batch batch =
          Batch.of(
              problem(Reference.optima().get(0), kernel),
              Objective.of(new Price(1, 0)),
              kernel,
              false);
      for (int lane = 0; lane < batch.lanes(); lane++) {
        batch.begin(
            lane, new ChainProblem(new Network(16 + lane % 8), kernel, Settings.defaults()));
      }
      twins.add(batch);
    }
    for (int step = 0; step < 1500; step++) {
      for (int lane = 0; lane < Integer.SIZE; lane++) {
        double[] theta = Points.within(decades, random).toArray();
        load(twins.get(0), lane, theta);
        load(twins.get(1), lane, theta);
      }
      twins.forEach(batch -> batch.evaluate(-1));
      assertThat(twins.get(0).values).isEqualTo(twins.get(1).values);
      assertThat(twins.get(0).states().variance.values[0])
          .isEqualTo(twins.get(1).states().variance.values[0]);
    }
  }

  @Property(seed = "32", tries = 60)
  void theObjectiveAndTheShortfallFollowFromTheStates(@ForAll long seed) {
    Random random = new Random(seed);
    Reference row = Reference.optima().get(random.nextInt(Reference.optima().size()));
    double[] theta = row.parameters().toArray();
    Problem problem = problem(row, Kernel.fastest());
    Objective priced = Objective.of(new Information(), new Price(0.01, 0.001));
    Walker objective = new Walker(Batch.of(problem, priced, Kernel.fastest(), false), 7, theta);
    Walker floor =
        new Walker(
            Batch.of(problem, Objective.of(new CopyFloor(5, 0)), Kernel.fastest(), false),
            7,
            theta);
    for (int step = 0; step < 3; step++) {
      wander(theta, random);
      for (Walker walker : List.of(objective, floor)) {
        if (step == 0) {
          walker.batch.begin(7, problem);
        }
        walker.information();
      }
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
    assertThat(objective.batch.values[7])
        .isCloseTo(LiteralModel.information(states) - cost, within(1e-5));
    assertThat(-floor.batch.values[7] / 10)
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

  /** Returns a smooth lane's information at an optimum, after a point near it. */
  private static double afterANeighbour(Problem problem, Reference row, boolean beginAnew) {
    double[] theta = row.parameters().toArray();
    double[] walking = theta.clone();
    wander(walking, new Random(3));
    Walker walker = Walker.of(problem, 0, walking);
    walker.batch.smooth = 1;
    walker.information();
    if (beginAnew) {
      walker.batch.begin(0, problem);
    }
    System.arraycopy(theta, 0, walking, 0, theta.length);
    return walker.information();
  }

  @ParameterizedTest
  @EnumSource(Lyapunov.class)
  void aSmoothLaneForgetsItsPastWhollyAtANewStartAndAlmostOnTheWay(Lyapunov method) {
    Settings settings = Settings.defaults().with(Setting.LYAPUNOV, method);
    for (Reference row : Reference.optima()) {
      Problem problem = new ChainProblem(row.network(), Kernel.fastest(), settings);
      Walker fresh = Walker.of(problem, 0, row.parameters().toArray());
      fresh.batch.smooth = 1;
      double cold = fresh.information();
      assertThat(afterANeighbour(problem, row, true)).as("%s", row).isEqualTo(cold);
      // Under Bartels–Stewart every point is solved afresh.
      assertThat(afterANeighbour(problem, row, false))
          .as("%s", row)
          .isCloseTo(cold, within(method == Lyapunov.BARTELS_STEWART ? 0 : 1e-11));
    }
  }

  /** A floor below every level costs nothing, and makes the model take the general way back. */
  @Test
  void theClosedFormsGiveTheGradientOfTheGeneralWayBack() {
    Objective priced = Objective.of(new Information(), new Price(0.01, 0.001));
    for (Reference row : Reference.responses()) {
      Problem problem = problem(row, Kernel.fastest());
      Evaluator closed = new Evaluator(problem, priced, Kernel.fastest(), true);
      Evaluator general =
          new Evaluator(problem, priced.plus(new CopyFloor(0, 0)), Kernel.fastest(), true);
      double value = closed.value(row.parameters().toArray());
      assertThat(general.value(row.parameters().toArray())).isEqualTo(value);
      double size =
          1
              + Math.abs(value)
              + Arrays.stream(general.gradient()).map(Math::abs).max().orElseThrow();
      assertThat(closed.gradient())
          .as("%s", row)
          .containsExactly(general.gradient(), within(1e-8 * size));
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
