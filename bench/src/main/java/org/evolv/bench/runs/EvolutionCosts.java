package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Path;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Scratch;

/** Whole experiments in evolution, against searches. */
record EvolutionCosts(CommandRunner commands, TimeLimits limits, int starts, int lineages) {
  private static final String NETWORK = "C+A-B-C";

  /** One of that network's functions, with all its inputs in order. */
  private static final String FUNCTION = "--target 3,7,1,5,4,8,2,6";

  /** Adds the row of the default experiment on the default run. */
  void whole(String name) throws IOException, InterruptedException {
    Path release = commands.release(CommandRunner.SECOND_RELEASE);
    try (Scratch run = Scratch.create()) {
      commands.runInto(run.folder(), commands.current(), "", "search --starts " + starts);
      limits.inTurns(
          name
              + "evolve with "
              + lineages
              + " lineages per network in 256 MB, against reproduce in 1.2.0",
          1,
          () ->
              commands
                  .run(
                      commands.current(),
                      "-Xmx256m",
                      "evolve",
                      run.folder(),
                      "--lineages",
                      lineages)
                  .seconds(),
          () -> commands.run(release, "", "reproduce --starts " + starts).seconds(),
          8);
    }
  }

  /**
   * Adds the row of a mutation against an evaluation of a simplex, in microseconds and with one
   * objective.
   */
  void mutation(String name) throws IOException, InterruptedException {
    String search = "search --networks " + NETWORK + " --bounds bacterium --starts ";
    try (Scratch run = Scratch.create()) {
      commands.runInto(
          run.folder(), commands.current(), "", search + starts + " --guard --optimizer gradient");
      limits.inTurns(
          name
              + "a million mutations of "
              + NETWORK
              + ", against a million evaluations in a simplex search for the same target",
          3,
          () ->
              perMillion(
                  commands.run(
                      "evolve " + FUNCTION + " --fidelity 1",
                      run.folder(),
                      "--lineages",
                      2 * lineages),
                  "mutations"),
          () -> perMillion(commands.run(search + 4 * starts + " " + FUNCTION), "evaluations"),
          2);
    }
  }

  private static double perMillion(ChildProcess command, String unit) {
    return 1e6
        * command.number(unit + " in ([\\d.]+) s")
        / command.number("(\\d+) " + unit + " in");
  }
}
