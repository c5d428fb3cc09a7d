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
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.problem.Trials;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;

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
      Arrays.setAll(
          theta,
          k ->
              Math.max(
                  Parameters.lowest(k),
                  Math.min(1e18, theta[k] * Math.exp(0.1 * random.nextGaussian()))));
      Response expected = precise.evaluate(row.network(), Parameters.of(theta));
      assertThat(fastest.information())
          .isCloseTo(expected.information(), within(1e-5))
          .isEqualTo(scalar.information());
      assertThat(Integer.bitCount(fastest.trials.regimes[3])).isEqualTo(expected.bistableStates());
    }
  }
}
