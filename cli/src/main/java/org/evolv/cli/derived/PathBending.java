package org.evolv.cli.derived;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.model.Wiring;
import org.evolv.results.BestPath;
import org.evolv.results.Outcome;

/** Begins or extends a run's table of bent paths. */
public record PathBending(Console console, Standing run, Evolv engine) {
  /** Sees to it that each network has this many paths, or one for each of its pairs. */
  public void reach(int count, Outputs outputs) throws IOException {
    Search search = run.left();
    BestPathsFile file = new BestPathsFile(outputs, run.whole());
    List<Wiring> networks = search.settings().networks();
    List<Outcome> open =
        networks.stream()
            .filter(network -> file.count(network) < Math.min(count, pairs(network)))
            .flatMap(network -> search.solutions(network).stream())
            .toList();
    Map<Wiring, Integer> held = new HashMap<>();
    try (Progress progress = console.progress("Best paths", "networks", 0, networks.size())) {
      for (BestPath path : engine.bestPaths(open, count, progress)) {
        Wiring network = path.from().network();
        if (held.computeIfAbsent(network, file::count) < count && file.add(path)) {
          held.merge(network, 1, Integer::sum);
        }
      }
    }
    file.finish();
  }

  private long pairs(Wiring network) {
    long solutions = run.left().solutions(network).size();
    return solutions * (solutions - 1) / 2;
  }
}
