package org.evolv.cli.derived;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.text.Text;
import org.evolv.model.Precision;
import org.evolv.model.Wiring;
import org.evolv.results.Outcome;

/** Begins, resumes or extends a run's audit by exact simulation. */
public record Audit(Console console, Standing run, Evolv engine, Precision precision) {
  /** Sees to it that this many solutions per network have been simulated within the limits. */
  public void reach(int count, Outputs outputs) throws IOException {
    Search search = run.whole();
    AuditFile audit = new AuditFile(outputs, search, precision);
    List<Outcome> picked =
        search.settings().networks().stream()
            .flatMap(network -> pick(network, count, audit).stream())
            .toList();
    List<Outcome> open = picked.stream().filter(solution -> !audit.isDone(solution)).toList();
    int finished = picked.size() - open.size();
    if (finished > 0) {
      console.note(
          "The audit has "
              + finished
              + " of "
              + Text.count(picked.size(), "solution")
              + (open.isEmpty() ? "." : "; resuming."));
    }
    try (Progress progress =
        console.progress("Exact noise", "solutions", finished, picked.size())) {
      for (Outcome solution : open) {
        audit.add(solution, engine.simulate(solution.parameters(), precision));
        progress.step();
      }
    }
    AuditRow.mixture(audit.finish())
        .ifPresent(
            counts ->
                console.warn(
                    "the rows of "
                        + outputs.path(DerivedTable.AUDIT.file())
                        + " were not all simulated alike: "
                        + counts
                        + "; an --exact that covers them all makes them so"));
  }

  /**
   * Takes the first of one random order, so a larger audit contains a smaller. An extended run has
   * another order, and there the solutions already audited go first.
   */
  private List<Outcome> pick(Wiring network, int count, AuditFile audit) {
    List<Outcome> solutions = run.left().solutions(network);
    return engine.pick(solutions, solutions.size()).stream()
        .sorted(Comparator.comparing(solution -> !audit.has(solution)))
        .limit(count)
        .toList();
  }
}
