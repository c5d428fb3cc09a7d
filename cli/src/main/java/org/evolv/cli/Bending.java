package org.evolv.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evolv.cli.files.BestPathsFile;
import org.evolv.cli.files.Formats;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.Search;
import org.evolv.internal.analysis.BestPath;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Network;
import org.evolv.model.Setting;

/** Begins or extends a run's table of bent paths. */
record Bending(Console console, Search search, Kernel kernel, Parallel parallel) {
  /** Sees to it that each network has this many paths, or one for each of its pairs. */
  void reach(int count, Outputs outputs) throws IOException {
    BestPathsFile file = new BestPathsFile(outputs, search);
    List<Network> open =
        search.settings().get(Setting.NETWORKS).stream()
            .filter(network -> file.count(network) < Math.min(count, pairs(network)))
            .toList();
    List<List<BestPath>> bent;
    try (Progress progress = console.progress("Best paths", "networks", 0, open.size())) {
      bent =
          parallel.map(
              open.size(),
              n -> {
                List<BestPath> paths =
                    BestPath.among(
                        open.get(n),
                        search.solutions(open.get(n)),
                        count,
                        kernel,
                        search.settings(),
                        parallel);
                progress.step();
                return paths;
              });
    }
    for (int n = 0; n < open.size(); n++) {
      int missing = count - file.count(open.get(n));
      for (BestPath path : bent.get(n)) {
        if (missing > 0 && file.add(Formats.BEST_PATH.row(path), corners(path))) {
          missing--;
        }
      }
    }
    file.finish();
  }

  private long pairs(Network network) {
    long solutions = search.solutions(network).size();
    return solutions * (solutions - 1) / 2;
  }

  private static List<Map<String, String>> corners(BestPath path) {
    return IntStream.range(0, path.corners().size())
        .mapToObj(corner -> Formats.CORNER.row(Map.entry(path, corner)))
        .toList();
  }
}
