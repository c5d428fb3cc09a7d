package org.evolv.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

class ElementaryTest {
  @Property(seed = "7")
  void ownExponentialAndLogarithmAreAccurate(@ForAll @DoubleRange(min = -700, max = 700) double x) {
    assertThat(Elementary.exp(x)).isCloseTo(StrictMath.exp(x), withinPercentage(1e-13));
    assertThat(Elementary.log2(StrictMath.pow(2, x))).isCloseTo(x, within(3e-13));
    assertThat(Elementary.exp2Minus(x)).isCloseTo(StrictMath.pow(2, -x), withinPercentage(6e-9));
  }

  @Property(seed = "22")
  void theVectorTwinGivesTheScalarBits(@ForAll long seed) {
    double[] x = new Random(seed).doubles(3 * Lanes.WIDTH, -41, 41).toArray();
    double[] y = new double[x.length];
    Lanes lanes = Lanes.of(Kernel.fastest());
    lanes.exp(x, y, x.length);
    assertThat(y).isEqualTo(Arrays.stream(x).map(Elementary::exp).toArray());
  }

  @Property(seed = "23", tries = 200)
  void rowsGetTheirExponentialsAndAreHeldToTheirLimits(@ForAll long seed, @ForAll int wanted) {
    Random random = new Random(seed);
    double[] low = random.doubles(2 * Lanes.WIDTH, -41, -38).toArray();
    double[][] x = new double[Integer.SIZE][];
    Arrays.setAll(x, row -> random.doubles(low.length, -41, 41).toArray());
    for (Kernel kernel : List.of(Kernel.scalar(), Kernel.fastest())) {
      double[][] y = new double[x.length][low.length];
      int within = Lanes.of(kernel).exp(x, y, wanted, low, 40);
      for (int row = 0; row < x.length; row++) {
        double[] own = x[row];
        boolean asked = (wanted >>> row & 1) != 0;
        assertThat(y[row])
            .isEqualTo(Arrays.stream(own).map(v -> asked ? Elementary.exp(v) : 0).toArray());
        assertThat((within >>> row & 1) != 0)
            .isEqualTo(
                asked
                    && IntStream.range(0, low.length)
                        .allMatch(k -> own[k] >= low[k] && own[k] <= 40));
      }
    }
  }

  @Property(seed = "24", tries = 60)
  void rowsOfAnyLengthAreSummed(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 33) int length) {
    double[] table = new Random(seed).ints(5L * length, 0, 1000).asDoubleStream().toArray();
    double[] sums = new double[length];
    Lanes.of(Kernel.fastest()).sumRows(table, sums);
    for (int i = 0; i < length; i++) {
      int column = i;
      assertThat(sums[i])
          .isEqualTo(IntStream.range(0, 5).mapToDouble(row -> table[row * length + column]).sum());
    }
  }
}
