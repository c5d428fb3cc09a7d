package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Path;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Revision;
import org.evolv.model.Setting;

/**
 * Whole screens, against release 2's reproduction and against each other.
 *
 * @param quicker by how many times the starts are divided
 */
record ScreenCosts(CommandRunner commands, TimeLimits limits, int quicker) {
  private static final int STARTS = 32;
  private static final String HEAP = "-Xmx512m";

  private static Path pattern(String name) {
    return Revision.root().resolve("examples/patterns/" + name + ".toml");
  }

  private String screen() {
    return "screen --starts %d --top-starts %d"
        .formatted(Math.max(1, STARTS / quicker), Setting.STARTS.defaultValue() / quicker);
  }

  /** Adds the row of the eight feed-forward loops with their report. */
  void loops(String name) throws IOException, InterruptedException {
    limits.row(
        name + "the eight feed-forward loops for AND, against a minute",
        commands.run(screen() + " --target AND", pattern("feed-forward")).seconds(),
        60,
        1);
  }

  /** Adds the rows of the three-gene screen. A shard of it is a fair tenth of its topologies. */
  void atlas(String name) throws IOException, InterruptedException {
    Path release = commands.release(CommandRunner.SECOND_RELEASE);
    String reproduce = "reproduce --starts " + Setting.STARTS.defaultValue() / quicker;
    Path genes = pattern("three-genes");
    double before = commands.run(release, "", reproduce).seconds();
    ChildProcess whole = commands.run(commands.current(), HEAP, screen(), genes);
    double after = commands.run(release, "", reproduce).seconds();
    limits.row(
        name + "7,371 topologies with their report in 512 MB, against reproduce in 1.2.0",
        whole.seconds(),
        (before + after) / 2,
        100);
    limits.row(
        name + "the search of them all, against that of a tenth",
        whole.number(WholeRuns.SEARCHED),
        commands
            .run(commands.current(), HEAP, screen() + " --shard 1/10", genes)
            .number(WholeRuns.SEARCHED),
        12);
  }
}
