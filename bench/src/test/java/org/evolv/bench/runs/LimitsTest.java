package org.evolv.bench.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.evolv.bench.host.ChildProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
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
