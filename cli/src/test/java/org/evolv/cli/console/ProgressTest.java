package org.evolv.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** Progress on a clock that the test sets. */
class ProgressTest {
  /** Returns each estimate of the whole time, given the work done by each moment. */
  private static List<Double> estimates(int units, double until, DoubleUnaryOperator workAt) {
    Pace pace = new Pace(units);
    List<Double> estimates = new ArrayList<>();
    for (int tick = 1; tick < 4 * until; tick++) {
      double now = tick / 4.0;
      double work = workAt.applyAsDouble(now);
      pace.rate(now, (int) work, work)
          .ifPresent(rate -> estimates.add(now + (units - work) / rate));
    }
    return estimates;
  }

  @Test
  void aSlowBeginningNeverShowsInAnEstimate() {
    // At the first 20 seconds' rate these 600 starts would take 129 hours, and they take 2,420 s.
    DoubleUnaryOperator work = t -> Math.min(t, 20) / 774 + Math.max(0, t - 20) / 4;
    assertThat(estimates(600, 20, work)).isEmpty();
    assertThat(estimates(600, 300, work))
        .isNotEmpty()
        .allSatisfy(whole -> assertThat(whole).isCloseTo(2420, within(1.0)));
  }

  @Test
  void aFewQuickStartsGiveNoEstimate() {
    assertThat(estimates(600, 5, t -> 2 * t)).isEmpty();
    assertThat(estimates(60, 9, t -> t)).isEmpty();
  }

  @Test
  void aRateThatStillGrowsOrHasStoppedGivesNoEstimate() {
    assertThat(estimates(100_000, 60, t -> 10 * t * t)).isEmpty();
    Pace pace = new Pace(100);
    for (int seconds = 1; seconds < 40; seconds++) {
      pace.rate(seconds, Math.min(seconds, 20), Math.min(seconds, 20));
    }
    assertThat(pace.rate(40, 20, 20)).isEmpty();
  }

  @Test
  void aLineShowsThePartOfOneNetworkThatIsDone() {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    try (Progress progress =
        Progress.start(new PrintStream(errors, true, UTF_8), false, "Analysis", "networks", 0, 1)) {
      progress.show(100);
      progress.underway(0.375);
      progress.show(200);
    }
    assertThat(errors.toString(UTF_8).lines())
        .endsWith("Analysis: 0 of 1 networks (0%)", "Analysis: 0 of 1 networks (37%)");
  }
}
