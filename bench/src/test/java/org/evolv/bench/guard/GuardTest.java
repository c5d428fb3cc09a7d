package org.evolv.bench.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evolv.bench.guard.Pairings.Thoroughness;
import org.evolv.bench.suites.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
  private static final Entry CUBIC = Entry.named("cubic");
  private static final double[] LOG_TIMES = {5.0, 5.3, 4.9, 5.1, 5.2};

  private static Guard guard(int bits) {
    return new Guard(
        new Floors(
            List.of("path,own scalar,own 128 bits,own 256 bits,own 512 bits", "cubic,1,2,4,8"),
            "own",
            bits));
  }

  private static Timing timing(double bytes, double ratio) {
    return new Timing(100, 1, bytes, 100 * ratio, ratio, Double.NaN);
  }

  @ParameterizedTest
  @CsvSource({"0,1", "128,2", "256,4", "512,8"})
  void aRatioBelowTheFloorOfItsWidthIsNamed(int bits, double floor) {
    assertThat(guard(bits).slowness(CUBIC, timing(0, floor))).isEmpty();
    assertThat(guard(bits).slowness(CUBIC, timing(0, 0.99 * floor)).orElseThrow())
        .startsWith("cubic is ")
        .contains("below its floor");
    assertThat(guard(bits).slowness(CUBIC, timing(0, Double.NaN))).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"own, 1.0, false", "other, 1.25, false", "other, 1.24, true", "other, NaN, true"})
  void underPortableFloorsAPathMustGainOnItsScalarTwin(String machine, double gain, boolean lost) {
    List<String> lines =
        List.of("path,portable 256 bits,gain 256 bits,own 256 bits", "cubic,2,1.25,4");
    assertThat(
            new Guard(new Floors(lines, machine, 256))
                .slowness(CUBIC, new Timing(100, 1, 0, 500, 5, gain))
                .orElse("")
                .contains("lost its vectors"))
        .isEqualTo(lost);
  }

  @ParameterizedTest
  @CsvSource({
    "8,   false, QUICK",
    "7.9, false, QUICK FULL",
    "1,   false, QUICK FULL",
    "5.7, true,  QUICK FULL",
    "3.9, true,  QUICK"
  })
  void aSecondMeasurementDecidesAMiss(double first, boolean repeated, String expected)
      throws IOException {
    List<String> efforts = new ArrayList<>();
    Guard.Clock clock =
        (entry, effort) -> {
          efforts.add(effort.name());
          return timing(0, effort == Thoroughness.QUICK ? first : 11);
        };
    Timing judged = guard(512).measure(CUBIC, clock, Thoroughness.QUICK, repeated);
    assertThat(String.join(" ", efforts)).isEqualTo(expected);
    assertThat(judged.ratio()).isEqualTo(expected.endsWith("FULL") ? 11 : first);
  }

  @Test
  void oneSmallObjectInAThousandOperationsIsCaught() {
    assertThat(Guard.allocation(CUBIC, timing(0.016, 10))).isPresent();
    assertThat(Guard.allocation(CUBIC, timing(0, 10))).isEmpty();
    assertThat(Guard.allocation(Entry.named("multistart"), timing(2000, 10))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.968,faster", "0.972,within noise", "1.028,within noise", "1.032,slower"})
  void aSteadyChangeCountsFromThreePercent(double factor, String verdict) {
    double[] now = Arrays.stream(LOG_TIMES).map(log -> log + Math.log(factor)).toArray();
    now[0] += 1e-4;
    assertThat(RevisionComparison.verdict(LOG_TIMES, now)).isEqualTo(verdict);
  }

  @Test
  void aLargeChangeThatIsNotSteadyIsNoise() {
    assertThat(RevisionComparison.verdict(LOG_TIMES, new double[] {5.4, 5.0, 5.3, 5.0, 5.3}))
        .isEqualTo("within noise");
  }
}
