package org.evolv.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.Points;
import org.evolv.Reference;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;

class EvaluatorBatchTest {
  private final Evaluator precise = new Evaluator(Kernel.fastest(), Settings.defaults());
  private final EvaluatorBatch batch = new EvaluatorBatch(Kernel.fastest(), Settings.defaults());

  @Test
  void referencePointsAreFoundFromAnyPreviousPoint() {
    Random random = new Random(8);
    for (Reference row : Reference.responses()) {
      for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
        batch.begin(slot, row.network());
        batch.setSmooth(slot, slot % 4 == 0);
        batch.load(slot, Points.within(slot, random).toArray());
      }
      batch.evaluate();
      IntStream.range(0, EvaluatorBatch.SLOTS)
          .forEach(slot -> batch.load(slot, row.parameters().toArray()));
      batch.evaluate();
      for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
        assertThat(Integer.bitCount(batch.bistable(slot)))
            .as("%s", row)
            .isEqualTo((int) row.number("bistable_states"));
        assertThat(batch.information(slot))
            .as("%s", row)
            .isCloseTo(row.number("information"), within(1e-5));
      }
    }
  }

  /** Walks from bistable optima cross folds all the time. */
  @Property(seed = "9", tries = 60)
  void trackingMissesNoModeOnARandomWalk(@ForAll long seed) {
    Random random = new Random(seed);
    List<Reference> rows =
        Reference.responses().stream().filter(row -> row.number("bistable_states") > 0).toList();
    Reference row = rows.get(random.nextInt(rows.size()));
    EvaluatorBatch scalar = new EvaluatorBatch(Kernel.scalar(), Settings.defaults());
    batch.begin(3, row.network());
    scalar.begin(11, row.network());
    double[] theta = row.parameters().toArray();
    for (int step = 0; step < 100; step++) {
      Arrays.setAll(
          theta,
          k ->
              Math.max(
                  Parameters.lowest(k),
                  Math.min(1e18, theta[k] * Math.exp(0.1 * random.nextGaussian()))));
      batch.load(3, theta);
      batch.evaluate();
      scalar.load(11, theta);
      scalar.evaluate();
      Response expected = precise.respond(row.network(), Parameters.of(theta));
      assertThat(Integer.bitCount(batch.bistable(3))).isEqualTo(expected.bistableStates());
      assertThat(batch.information(3)).isCloseTo(expected.information(), within(1e-5));
      assertThat(batch.objective(3)).isEqualTo(scalar.objective(11));
    }
  }
}
