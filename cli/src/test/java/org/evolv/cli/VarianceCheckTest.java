package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evolv.Evolv;
import org.evolv.cli.report.VarianceSection;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.results.Outcome;
import org.evolv.results.Stop;
import org.evolv.results.VarianceCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VarianceCheckTest {
  @TempDir Path run;

  @Test
  void aDefaultRunHasEverySolutionConfirmedByBartelsStewart() throws IOException {
    Invocation done =
        Invocation.of("reproduce --networks C-A-B-C --starts 6 --out", run).succeeds();
    int solutions = Files.readAllLines(run.resolve("solutions.csv")).size() - 1;
    assertThat(run.resolve("report.html"))
        .content()
        .contains(
            "confirmed " + solutions + " of " + solutions + " solutions",
            "For 0 of them it gave no answer")
        .containsPattern("difference is \\d\\.\\de-1\\d away from fold")
        .doesNotContain("disagree");
    assertThat(done.err()).doesNotContain("warning");
  }

  @Test
  void aDisagreementNamesItsSolutions() {
    Network network = Network.named("B-A-B-C");
    ParameterSet point = ParameterSet.of(network, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
    Outcome solution =
        new Outcome(point, 17, Evolv.of(Settings.defaults()).evaluate(point), 9, Stop.CONVERGED);
    assertThat(
            VarianceSection.disagreement(new VarianceCheck(3, 0, List.of(solution), 0.1, 0))
                .orElseThrow())
        .contains("disagree on the variances of 1 solution", "B-A-B-C start 17");
  }

  /** Both methods are right, so only the last digits show that the flag does anything. */
  @Test
  void theFlagForBartelsStewartReachesEvaluateAndTheSearch() throws IOException {
    String flag = "--lyapunov bartels-stewart";
    assertThat(Invocation.of("evaluate", flag, Invocation.POINTS).succeeds().out())
        .isNotEqualTo(Invocation.of("evaluate", Invocation.POINTS).out());
    Path settings = Files.writeString(run.resolve("short.toml"), "budget = 50\nthreshold = 0");
    String search = "search --networks C-A-B-C --starts 3 --config";
    Invocation.of(search, settings, "--out", run.resolve("closed")).succeeds();
    Invocation.of(search, settings, flag, "--out", run.resolve("general")).succeeds();
    assertThat(Files.readString(run.resolve("general/solutions.csv")))
        .isNotEqualTo(Files.readString(run.resolve("closed/solutions.csv")));
  }
}
