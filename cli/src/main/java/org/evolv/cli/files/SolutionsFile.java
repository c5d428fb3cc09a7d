package org.evolv.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/** Reads a search back from solutions.csv, for a folder that was passed on without its journals. */
final class SolutionsFile {
  /** A table that was saved again with 15 digits still agrees this well, except on a fold. */
  private static final double AGREEMENT_BITS = 1e-6;

  private static final String REMEDY =
      "; restore solutions.csv and run.toml, or use 'evolv score' for an edited table";

  private SolutionsFile() {}

  static Search read(Path file, RunFile run, Kernel kernel, Consumer<String> warnings)
      throws IOException {
    Settings settings = run.settings();
    Evaluator evaluator = new Evaluator(kernel, settings);
    List<Solution> solutions = new ArrayList<>();
    try (PointReader reader =
        PointReader.open(file.toString(), InputStream.nullInputStream(), warnings)) {
      for (String column : List.of("start", "objective", "evaluations", "stop")) {
        if (!reader.columns().contains(column)) {
          throw new BadInput(file + ": missing column " + column + REMEDY);
        }
      }
      for (List<Point> batch = reader.next(1024); !batch.isEmpty(); batch = reader.next(1024)) {
        batch.forEach(point -> solutions.add(solution(point, evaluator)));
      }
    }
    solutions.sort(
        Comparator.comparingInt((Solution solution) -> solution.network().index())
            .thenComparingInt(Solution::start));
    List<Network> networks = settings.get(Setting.NETWORKS);
    Search search =
        new Search(
            settings,
            solutions,
            networks.stream()
                .collect(
                    Collectors.toMap(
                        network -> network, network -> run.searched(network, "evaluations"))),
            run.provenance());
    for (Network network : Network.all()) {
      long found = networks.contains(network) ? run.searched(network, "solutions") : 0;
      if (search.solutions(network).size() != found) {
        throw new BadInput(
            file
                + " has "
                + search.solutions(network).size()
                + " solutions of "
                + network
                + ", but the run found "
                + found
                + REMEDY);
      }
    }
    return search;
  }

  private static Solution solution(Point point, Evaluator evaluator) {
    Response response = evaluator.respond(point.network(), point.parameters());
    if (!response.onFold()
        && !(Math.abs(response.objective() - Table.number(point.cells(), "objective"))
            <= AGREEMENT_BITS)) {
      throw new BadInput(
          point.where()
              + ": under the run's settings these parameters do not give this objective"
              + REMEDY);
    }
    return new Solution(
        point.network(),
        (int) Table.number(point.cells(), "start"),
        point.parameters(),
        response,
        (int) Table.number(point.cells(), "evaluations"),
        Table.text(point.cells(), "stop").equals("converged"));
  }
}
