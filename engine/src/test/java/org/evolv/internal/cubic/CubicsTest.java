package org.evolv.internal.cubic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.simd.Kernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CubicsTest {
  /** Solves cubics together, and returns each one's roots. */
  private static double[][] roots(Kernel kernel, double[]... coefficients) {
    Cubics cubics = new Cubics(kernel, coefficients.length);
    Arrays.stream(coefficients).forEach(c -> cubics.add(c[0], c[1], c[2], c[3]));
    cubics.solve();
    return IntStream.range(0, coefficients.length)
        .mapToObj(
            k -> IntStream.range(0, cubics.count(k)).mapToDouble(i -> cubics.root(k, i)).toArray())
        .toArray(double[][]::new);
  }

  private static void assertRoots(double[] c, double tolerance, double... expected) {
    double[] roots = roots(Kernel.fastest(), c)[0];
    assertThat(roots).hasSameSizeAs(expected);
    for (int k = 0; k < expected.length; k++) {
      assertThat(roots[k]).isCloseTo(expected[k], within(tolerance * Math.abs(expected[k])));
    }
  }

  /** Roots that nearly coincide take the compensated value, and far ones the cancelled step. */
  @Property(seed = "23")
  void aCubicInALaneGivesTheBitsOfTheScalarTwinAlone(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int count) {
    Random random = new Random(seed);
    double[][] cubics = new double[count][];
    for (int k = 0; k < count; k++) {
      double x = random.nextGaussian();
      double y = x * (1 + Math.pow(10, random.nextInt(-16, 16)));
      double z = random.nextGaussian() * Math.pow(10, random.nextInt(-20, 20));
      cubics[k] =
          new double[] {random.nextInt(-1, 3), -(x + y + z), x * y + y * z + x * z, -x * y * z};
    }
    assertThat(roots(Kernel.fastest(), cubics))
        .isDeepEqualTo(
            Arrays.stream(cubics).map(c -> roots(Kernel.scalar(), c)[0]).toArray(double[][]::new));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-5, 1e30, -1e-200})
  void smallRootsSurviveBesideAHugeOneAtAnyScale(double s) {
    assertRoots(new double[] {s, -1e20 * s, 3e20 * s, -2e20 * s}, 1e-14, 1, 2, 1e20);
  }

  @Property(seed = "3")
  void wholeRootsComeBackEvenWhenRepeated(
      @ForAll @IntRange(min = -30, max = 30) int x,
      @ForAll @IntRange(min = -30, max = 30) int y,
      @ForAll @IntRange(min = -30, max = 30) int z) {
    assertRoots(
        new double[] {1, -(x + y + z), x * y + y * z + x * z, -x * y * z},
        1e-12,
        DoubleStream.of(x, y, z).sorted().toArray());
  }

  @Property(seed = "4")
  void rootsFarApartEachKeepTheirOwnPrecision(@ForAll long seed) {
    Random random = new Random(seed);
    double x = Math.pow(10, -30 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
    double y = x * Math.pow(10, 1 + 30 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
    double z = y * Math.pow(10, 1 + 30 * random.nextDouble()) * (random.nextBoolean() ? 1 : -1);
    assertRoots(
        new double[] {1, -(x + y + z), x * y + y * z + x * z, -x * y * z},
        1e-13,
        DoubleStream.of(x, y, z).sorted().toArray());
    // (t − x)(t² + y²) has one real root.
    assertRoots(new double[] {1, -x, y * y, -x * y * y}, 1e-13, x);
  }

  @Test
  void whatIsNoCubicHasNoRoots() {
    assertRoots(new double[] {0, 1, 2, 3}, 0);
    assertRoots(new double[] {1, Double.NaN, 2, 3}, 0);
  }
}
