package org.evolv.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.evolv.bench.Pairings.Thoroughness;
import org.evolv.bench.suites.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardTest {
  private static final Entry CUBIC = Entry.named("cubic");
  private static final double[] LOG_TIMES = {5.0, 5.3, 4.9, 5.1, 5.2};

  private static Guard guard(int bits) {
    return new Guard(new Floors(List.of("path,128,256,512", "cubic,2,4,8"), bits));
  }

  private static Timing timing(double bytes, double ratio) {
    return new Timing(100, 1, bytes, 100 * ratio, ratio);
  }

  @ParameterizedTest
  @CsvSource({"0,2", "128,2", "256,4", "512,8"})
  void aRatioBelowTheFloorOfItsWidthIsNamed(int bits, double floor) {
    assertThat(guard(bits).slowness(CUBIC, floor)).isEmpty();
    assertThat(guard(bits).slowness(CUBIC, 0.99 * floor).orElseThrow())
        .startsWith("cubic is ")
        .contains("below its floor");
    assertThat(guard(bits).slowness(CUBIC, Double.NaN)).isPresent();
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

  @Test
  void aWholeRunOverItsLimitIsAFault(@TempDir Path folder) throws IOException {
    TimeLimits runs = new TimeLimits();
    runs.row("at its limit", 5, 2, 2.5);
    runs.row("over it", 5.002, 2, 2.5);
    runs.row("lost", -1, 2, 2.5);
    assertThat(runs.save(folder.resolve("whole-runs.md")))
        .containsExactly(
            "over it: the ratio is 2.501, above its limit of 2.5",
            "lost: the machine's noise is larger than the time; measure again");
  }

  @Test
  void boxingCountsWhatTheLastThirdOfASearchAllocates() {
    String young = "ms] GC(7) PSYoungGen: 3104K(3584K)->64K(3584K) Eden: 3000K(3072K)->0K(3072K)\n";
    String output =
        "[1900" + young + "[2100" + young + "[2900" + young + "Searched with 3072000 evaluations";
    assertThat(BoxingCheck.bytesAnEvaluation(new ChildProcess(0, output, 3)))
        .isCloseTo(6, within(1e-9));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> BoxingCheck.bytesAnEvaluation(new ChildProcess(0, "with 9 evaluations", 3)))
        .withMessageContaining("no collection");
  }
}
