package org.evolv.internal.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.evolv.Reference;
import org.evolv.circuit.Circuit;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

class MismatchTest {
  @Property(seed = "42", tries = 2000)
  void theNormalTailIsRightHoweverFarOut(
      @ForAll @DoubleRange(min = -3, max = 9) @Scale(4) double decades, @ForAll boolean below) {
    double z = Math.pow(10, decades) * (below ? -1 : 1);
    double scaled = Erfcx.value(Math.abs(z) / Math.sqrt(2)) / 2;
    double log =
        below ? Math.log(scaled) - z * z / 2 : Math.log1p(-Erfc.value(z / Math.sqrt(2)) / 2);
    double hazard = (below ? 1 / scaled : Math.exp(-z * z / 2 - log)) / Math.sqrt(2 * Math.PI);
    NormalTail tail = new NormalTail(Kernel.fastest(), true);
    tail.gap[0] = 2 * z;
    tail.spread[0] = 4;
    tail.run(1);
    assertThat(tail.log[0]).isCloseTo(log, within(1e-13 * (1 + Math.abs(log))));
    assertThat(tail.byGap[0]).isCloseTo(hazard / 2, within(1e-12 * (1 + hazard)));
    assertThat(tail.bySpread[0])
        .isCloseTo(-hazard * z / 8, within(1e-12 * (1 + Math.abs(hazard * z))));
  }

  /**
   * On the paper's networks, bistable ones among them, and on a circuit, in both of each one's
   * models.
   */
  @Property(seed = "43", tries = 60)
  void theGradientIsThatOfDifferences(@ForAll long seed, @ForAll boolean circuit) {
    Random random = new Random(seed);
    List<Reference> rows =
        Reference.responses().stream()
            .filter(
                row ->
                    row.number("bistable_states") > 0 == (seed % 2 == 0)
                        && row.number("information") > 1)
            .toList();
    Reference row = rows.get(random.nextInt(rows.size()));
    Wiring network =
        circuit
            ? Circuit.named("toggle")
                .represses("L", "T")
                .represses("T", "L")
                .represses("T", "G")
                .reporter("G")
                .inducers("L", "T")
                .build()
            : row.network();
    double[] theta =
        Arrays.stream(
                circuit
                    ? ParameterSet.midRange(network, Settings.defaults()).toArray()
                    : row.parameters().toArray())
            .map(value -> value * Math.exp(random.nextDouble() * (circuit ? 1 : 0.1)))
            .toArray();
    Problem problem = new Assembly(Kernel.fastest(), Settings.defaults()).problem(network);
    Objective objective =
        Objective.of(new Mismatch(random.ints(network.inputs(), 0, 5).boxed().toList()));
    Evaluator careful = new Evaluator(problem, objective, Kernel.fastest(), true);
    double value = careful.value(theta);
    double[] gradient = careful.gradient().clone();
    Batch batch = Batch.of(problem, objective, Kernel.fastest(), true);
    batch.begin(5, problem);
    System.arraycopy(theta, 0, batch.points[5], 0, theta.length);
    batch.evaluate(1 << 5);
    double scale = 1 + Math.abs(value) + Arrays.stream(gradient).map(Math::abs).max().orElseThrow();
    assertThat(batch.values[5]).isCloseTo(value, within(1e-7 * scale));
    assertThat(batch.gradients[5]).containsExactly(gradient, within(1e-6 * scale));
    for (int k = 0; k < theta.length; k++) {
      double[] up = theta.clone();
      double[] down = theta.clone();
      up[k] *= Math.exp(1e-6);
      down[k] *= Math.exp(-1e-6);
      assertThat(gradient[k])
          .isCloseTo((careful.value(up) - careful.value(down)) / 2e-6, within(1e-6 * scale));
    }
  }
}
