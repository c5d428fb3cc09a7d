package org.evolv.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.quadrature.batch.QuadratureBatch;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.SteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class DerivativesTest {
  private static final int BRANCHES = 3;
  private static final int MODES = 16 * BRANCHES;

  /** The literal integral needs this many per σ to be better than the fine rule. */
  private static final int PANELS = 3;

  /** In σ and in ln variance. A five-point difference then errs by about its fourth power. */
  private static final double STEP = 1e-3;

  /** The ways to a derivative, with the most that they may err in bits, by σ and by ln variance. */
  enum Method {
    FLOATS(1e-5, 5e-5),
    FINE_BATCH(2e-9, 1e-7),
    FINE_SINGLE(2e-9, 1e-7);

    final double valueError;
    final double derivativeError;

    Method(double valueError, double derivativeError) {
      this.valueError = valueError;
      this.derivativeError = derivativeError;
    }
  }

  /** Channels with the same number of inputs, a lane each, and their results. */
  private static final class Sheet {
    final Channel[] channels;
    final double[] bits;
    final double[][] byMean;
    final double[][] byVariance;

    Sheet(List<List<List<SteadyState>>> mixtures) {
      int lanes = mixtures.size();
      int branches = mixtures.stream().flatMap(List::stream).mapToInt(List::size).max().orElse(0);
      // A mode that no input has gets no room, so touching it fails.
      Supplier<double[][]> arrays =
          () ->
              IntStream.range(0, BRANCHES)
                  .mapToObj(m -> new double[m < branches ? lanes * mixtures.get(0).size() : 0])
                  .toArray(double[][]::new);
      double[][] mean = arrays.get();
      double[][] variance = arrays.get();
      byMean = arrays.get();
      byVariance = arrays.get();
      bits = new double[lanes];
      channels = Channel.lanes(mean, variance, lanes);
      for (int lane = 0; lane < lanes; lane++) {

        QuadratureTest.fill(channels[lane], mixtures.get(lane));
      }
    }

    Sheet run(Method method, Kernel kernel) {
      return run(method, kernel, new QuadratureBatch(kernel, MODES));
    }

    Sheet run(Method method, Kernel kernel, QuadratureBatch batch) {
      switch (method) {
        case FLOATS -> batch.information(channels, -1 >>> -bits.length, bits, byMean, byVariance);
        case FINE_BATCH ->
            batch.fineInformation(channels, -1 >>> -bits.length, bits, byMean, byVariance);
        case FINE_SINGLE -> {
          Quadrature single = Quadrature.fine(kernel, MODES);
          Arrays.setAll(bits, n -> single.information(channels[n], byMean, byVariance));
        }
      }
      return this;
    }

    /** Returns a lane's information, and then the two derivatives by each of its modes. */
    List<Double> results(int lane) {
      Channel channel = channels[lane];
      List<Double> results = new ArrayList<>(List.of(bits[lane]));
      for (int i = 0; i < channel.inputs; i++) {
        for (int m = 0; m < channel.modes(i); m++) {
          results.add(byMean[m][channel.at(i)]);
          results.add(byVariance[m][channel.at(i)]);
        }
      }
      return results;
    }
  }

  private static SteadyState mode(double mean, double deviation) {
    return QuadratureTest.mode(mean, deviation);
  }

  private static List<List<SteadyState>> mixture(
      Random random, int inputs, int branches, Supplier<SteadyState> modes) {
    return Stream.generate(
            () -> Stream.generate(modes).limit(1 + random.nextInt(branches)).toList())
        .limit(inputs)
        .toList();
  }

  /** A count with a Fano factor of 1 to 6. Past 4,000 molecules, floats may not hold it. */
  private static SteadyState count(Random random, int decades) {
    double mean = Math.pow(10, decades * (random.nextDouble() - 0.4));
    return mode(mean, Math.sqrt(mean * random.nextDouble(1, 6)));
  }

  private static double difference(DoubleUnaryOperator f) {
    return (8 * (f.applyAsDouble(STEP) - f.applyAsDouble(-STEP))
            - (f.applyAsDouble(2 * STEP) - f.applyAsDouble(-2 * STEP)))
        / (12 * STEP);
  }

  private static double literal(
      List<List<SteadyState>> modes, int input, int m, SteadyState moved) {
    List<List<SteadyState>> changed = new ArrayList<>(modes);
    changed.set(input, new ArrayList<>(modes.get(input)));
    changed.get(input).set(m, moved);
    return LiteralModel.information(changed, PANELS);
  }

  private static void assertLiteral(List<List<SteadyState>> modes, int checkedInputs) {
    double information = LiteralModel.information(modes, PANELS);
    List<Double> expected = new ArrayList<>();
    List<Double> units = new ArrayList<>();
    for (int i = 0; i < checkedInputs; i++) {
      for (int m = 0; m < modes.get(i).size(); m++) {
        int input = i;
        int branch = m;
        double mean = modes.get(i).get(m).g();
        double deviation = Math.sqrt(modes.get(i).get(m).variance());
        expected.add(
            difference(h -> literal(modes, input, branch, mode(mean + h * deviation, deviation))));
        expected.add(
            difference(
                h -> literal(modes, input, branch, mode(mean, deviation * Math.exp(h / 2)))));
        units.addAll(List.of(deviation, deviation * deviation));
      }
    }
    for (Method method : Method.values()) {
      List<Double> found = new Sheet(List.of(modes)).run(method, Kernel.fastest()).results(0);
      assertThat(found.get(0)).as("%s", method).isCloseTo(information, within(method.valueError));
      for (int k = 0; k < expected.size(); k++) {
        assertThat(found.get(k + 1) * units.get(k))
            .as("%s, derivative %d", method, k)
            .isCloseTo(expected.get(k), within(method.derivativeError));
      }
    }
  }

  @Property(seed = "20", tries = 40)
  void derivativesByCountsAreTheDifferencesOfTheLiteralIntegral(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int decades,
      @ForAll @IntRange(min = 1, max = 8) int inputs) {
    Random random = new Random(seed);
    assertLiteral(
        mixture(random, inputs, BRANCHES, () -> count(random, decades)), Math.min(inputs, 3));
  }

  @Property(seed = "21", tries = 40)
  void soAreThoseByModesWithinOneAnotherOfAnyWidths(
      @ForAll long seed, @ForAll @IntRange(min = 0, max = 24) int decades) {
    Random random = new Random(seed);
    Supplier<SteadyState> modes =
        () -> {
          double deviation = Math.pow(10, decades * (random.nextDouble() - 0.6));
          return mode(deviation * random.nextInt(-6, 7), deviation);
        };
    assertLiteral(mixture(random, 3, BRANCHES, modes), 3);
  }

  /** 48 modes are more than a lane can hold, and 32 just fit. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void soAreThoseOfSixteenInputsWithSeveralModesEach(int each) {
    assertLiteral(QuadratureTest.sixteenInputs(each), 1);
  }

  /** The workspace is used again and again, as in a search. */
  @Property(seed = "22", tries = 20)
  void neitherItsNeighboursNorTheKernelChangeABitOfAChannel(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 32) int lanes) {
    Random random = new Random(seed);
    List<List<List<SteadyState>>> mixtures =
        IntStream.range(0, lanes)
            .mapToObj(n -> mixture(random, 8, 1 + n % BRANCHES, () -> count(random, 1 + n % 8)))
            .toList();
    QuadratureBatch batch = new QuadratureBatch(Kernel.fastest(), MODES);
    QuadratureBatch scalar = new QuadratureBatch(Kernel.scalar(), MODES);
    for (Method method : Method.values()) {
      Sheet together = new Sheet(mixtures).run(method, Kernel.fastest(), batch);
      for (int n = 0; n < lanes; n++) {
        Sheet alone = new Sheet(mixtures.subList(n, n + 1)).run(method, Kernel.scalar(), scalar);
        assertThat(together.results(n)).as("%s", method).isEqualTo(alone.results(0));
      }
    }
    Sheet floats = new Sheet(mixtures).run(Method.FLOATS, Kernel.fastest(), batch);
    double[] bits = new double[lanes];
    batch.information(floats.channels, -1 >>> -lanes, 0, bits);
    assertThat(floats.bits).isEqualTo(bits);
  }

  /** Lanes that stay in their places may be unwanted, or have a mode that floats cannot hold. */
  @Property(seed = "23", tries = 60)
  void aNearlyFullBatchGivesEachLaneItsOwnBits(@ForAll long seed, @ForAll boolean vector) {
    Random random = new Random(seed);
    List<List<List<SteadyState>>> mixtures = new ArrayList<>();
    for (int n = 0; n < Integer.SIZE; n++) {
      mixtures.add(
          new ArrayList<>(
              mixture(random, 8, random.nextInt(4) == 0 ? BRANCHES : 1, () -> count(random, 2))));
    }
    List<SteadyState> withFarMode =
        List.of(QuadratureTest.mode(3, 2), QuadratureTest.mode(1e7, 3e3));
    mixtures.get(random.nextInt(16)).set(2, withFarMode);
    mixtures.get(16 + random.nextInt(16)).set(5, withFarMode.subList(random.nextInt(2), 2));
    Sheet sheet = new Sheet(mixtures);
    QuadratureBatch batch = new QuadratureBatch(vector ? Kernel.fastest() : Kernel.scalar(), MODES);
    for (int use = 0; use < 3; use++) {
      int wanted = random.ints(2).reduce(0, (one, other) -> one | other);
      int smooth = random.ints(2).reduce(-1, (one, other) -> one & other);
      batch.information(sheet.channels, wanted, smooth, sheet.bits);
      for (int rest = wanted; rest != 0; rest &= rest - 1) {
        int n = Integer.numberOfTrailingZeros(rest);
        assertThat(sheet.bits[n])
            .isEqualTo(alone(mixtures.get(n), smooth >>> n & 1, Kernel.scalar()));
      }
    }
  }

  private static double alone(List<List<SteadyState>> mixture, int smooth, Kernel kernel) {
    Sheet sheet = new Sheet(List.of(mixture));
    new QuadratureBatch(kernel, MODES).information(sheet.channels, 1, smooth, sheet.bits);
    return sheet.bits[0];
  }

  /**
   * Over so short a step, a true second difference is below 1e-13 bits, and that of floats near
   * 1e-7.
   */
  @Property(seed = "24", tries = 100)
  void aSmoothLaneIsRightAndHasNoRoughness(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<SteadyState>> mixture =
        mixture(random, 8, 1 + random.nextInt(BRANCHES), () -> count(random, 2));
    double[] bits = new double[3];
    for (int k = 0; k < bits.length; k++) {
      double factor = 1 + 1e-7 * k;
      bits[k] =
          alone(
              mixture.stream()
                  .map(
                      input ->
                          input.stream()
                              .map(each -> mode(each.g() * factor, Math.sqrt(each.variance())))
                              .toList())
                  .toList(),
              1,
              Kernel.fastest());
    }
    assertThat(bits[0]).isCloseTo(LiteralModel.information(mixture, PANELS), within(1e-5));
    assertThat(bits[0] - 2 * bits[1] + bits[2]).isCloseTo(0, within(1e-10));
  }

  @ParameterizedTest
  @EnumSource
  void derivativesAreAddedToWhatTheArraysHold(Method method) {
    Sheet sheet = new Sheet(List.of(List.of(List.of(mode(0, 1)), List.of(mode(2, 1.5)))));
    List<Double> once = sheet.run(method, Kernel.fastest()).results(0);
    assertThat(once).doesNotContain(0.0);
    assertThat(sheet.run(method, Kernel.fastest()).results(0))
        .containsExactly(
            once.get(0), 2 * once.get(1), 2 * once.get(2), 2 * once.get(3), 2 * once.get(4));
  }

  @ParameterizedTest
  @EnumSource
  void aModeWithoutWidthSpoilsOnlyItsOwnChannel(Method method) {
    List<List<SteadyState>> sound = List.of(List.of(mode(1, 1)), List.of(mode(2, 1)));
    List<List<SteadyState>> broken = List.of(List.of(mode(1, 1)), List.of(mode(2, 0)));
    Sheet sheet = new Sheet(List.of(broken, sound)).run(method, Kernel.fastest());
    assertThat(sheet.bits[0]).isNaN();
    assertThat(sheet.results(1))
        .isEqualTo(new Sheet(List.of(sound)).run(method, Kernel.fastest()).results(0));
  }

  /** Over these steps the edges move by whole floats, and the curvature adds less than 1e-13. */
  @Test
  void theFineBatchFollowsItsDerivativeOverStepsThatFloatsBarelySee() {
    double step = 1e-7;
    Sheet sheet =
        new Sheet(
                IntStream.range(0, 64)
                    .mapToObj(
                        n ->
                            List.of(
                                List.of(mode(2 + n * step, 1.5)),
                                List.of(mode(5, 2.5)),
                                List.of(mode(15, 4))))
                    .toList())
            .run(Method.FINE_BATCH, Kernel.fastest());
    for (int n = 1; n < sheet.bits.length; n++) {
      assertThat(sheet.bits[n] - sheet.bits[n - 1])
          .isCloseTo(step * sheet.results(n).get(1), within(1e-12));
    }
  }
}
