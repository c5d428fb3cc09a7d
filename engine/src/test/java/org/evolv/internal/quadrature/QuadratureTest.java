package org.evolv.internal.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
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
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation")
class QuadratureTest {
  /** Up to 16 inputs have up to three modes each. */
  private static final int MODES = 48;

  private static double precise(Channel channel) {
    return Quadrature.fine(Kernel.fastest(), MODES).information(channel);
  }

  private static double quick(Kernel kernel, Channel channel) {
    double[] bits = new double[1];
    new QuadratureBatch(kernel, MODES).information(new Channel[] {channel}, 1, 0, bits);
    return bits[0];
  }

  private static Channel of(List<List<SteadyState>> modes) {
    Channel channel = new Channel(modes.size(), 3);
    fill(channel, modes);
    return channel;
  }

  static void fill(Channel channel, List<List<SteadyState>> modes) {
    for (int i = 0; i < modes.size(); i++) {
      for (int m = 0; m < modes.get(i).size(); m++) {
        channel.set(i, m, modes.get(i).get(m).g(), modes.get(i).get(m).variance());
      }
    }
  }

  static List<List<SteadyState>> sixteenInputs(int each) {
    return IntStream.range(0, 16)
        .mapToObj(i -> IntStream.range(0, each).mapToObj(m -> mode(i + 7.5 * m, 1)).toList())
        .toList();
  }

  static SteadyState mode(double mean, double deviation) {
    return new SteadyState(0, 0, 0, mean, deviation * deviation, 0);
  }

  /** The figure is that of IT++'s EXIT class for σ = 2. */
  @Test
  void twoUnitGaussiansTwoApartCarryThePublishedBits() {
    assertThat(precise(of(List.of(List.of(mode(0, 1)), List.of(mode(2, 1))))))
        .isCloseTo(0.485944154132935, within(1e-9));
  }

  @Test
  void aModeOfWidthAFifthBesideOneOfAMillionIsNotMissed() {
    List<List<SteadyState>> modes =
        List.of(List.of(mode(3, 0.2)), List.of(mode(3.1, 0.2)), List.of(mode(1e5, 1e6)));
    double expected = LiteralModel.information(modes);
    assertThat(expected).isBetween(0.93, 1.0);
    assertThat(precise(of(modes))).isCloseTo(expected, within(1e-8));
    assertThat(quick(Kernel.fastest(), of(modes))).isCloseTo(expected, within(1e-5));
  }

  @Property(seed = "6", tries = 150)
  void anyMixtureAgreesWithTheLiteralIntegral(
      @ForAll long seed,
      @ForAll @IntRange(min = 0, max = 8) int decades,
      @ForAll @IntRange(min = 1, max = 16) int inputs) {
    Random random = new Random(seed);
    List<List<SteadyState>> modes =
        Stream.generate(
                () ->
                    Stream.generate(() -> Math.pow(10, decades * (random.nextDouble() - 0.3)))
                        .limit(1 + random.nextInt(3))
                        .map(mean -> mode(mean, Math.sqrt(mean * (1 + 5 * random.nextDouble()))))
                        .toList())
            .limit(inputs)
            .toList();
    double expected = LiteralModel.information(modes);
    Channel channel = of(modes);
    assertThat(precise(channel))
        .isCloseTo(expected, within(1e-7))
        .isEqualTo(Quadrature.fine(Kernel.scalar(), MODES).information(channel));
    assertThat(quick(Kernel.fastest(), channel))
        .isCloseTo(expected, within(1e-5))
        .isEqualTo(quick(Kernel.scalar(), channel));
  }

  /** 48 modes are more than a lane of floats can hold, and 32 just fit. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void sixteenInputsWithSeveralModesEachAreAllCounted(int each) {
    List<List<SteadyState>> modes = sixteenInputs(each);
    assertThat(quick(Kernel.fastest(), of(modes)))
        .isCloseTo(LiteralModel.information(modes), within(1e-5));
  }

  /** Far from zero, and with widths far apart, the nodes need a new origin along the way. */
  @Property(seed = "33", tries = 200)
  void narrowPairsWithinAWideModeCountAsTheyDoNearZero(@ForAll long seed) {
    Random random = new Random(seed);
    double gap = random.nextInt(1, 40) / 8.0;
    double far = Math.scalb(1.0, random.nextInt(36, 41));
    List<List<SteadyState>> pair = List.of(List.of(mode(0, 1)), List.of(mode(gap, 1)));
    List<List<SteadyState>> all =
        Stream.of(mode(0, 1), mode(gap, 1), mode(far, 1), mode(far + gap, 1), mode(0, 64 * far))
            .map(List::of)
            .toList();
    double lost = 1 - LiteralModel.information(pair);
    assertThat(precise(of(all))).isCloseTo(Math.log(5) / Math.log(2) - 0.8 * lost, within(3e-8));
  }

  @Test
  void aModeWithoutWidthGivesNoNumber() {
    assertThat(precise(of(List.of(List.of(mode(1, 0)), List.of(mode(2, 1)))))).isNaN();
  }

  @Property(seed = "18", tries = 3000)
  void overlappingModesFarFromZeroKeepTheSearchsAccuracy(@ForAll long seed) {
    Random random = new Random(seed);
    double mean = random.nextDouble(2000, 20_000);
    List<SteadyState> two =
        Stream.of(mean, mean + random.nextDouble(150)).map(m -> mode(m, Math.sqrt(m))).toList();
    Channel channel = of(IntStream.range(0, 8).mapToObj(i -> List.of(two.get(i % 2))).toList());
    assertThat(quick(Kernel.scalar(), channel))
        .isCloseTo(
            LiteralModel.information(List.of(two.subList(0, 1), two.subList(1, 2))), within(8e-6));
  }
}
