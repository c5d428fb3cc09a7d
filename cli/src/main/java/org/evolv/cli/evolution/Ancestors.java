package org.evolv.cli.evolution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.derived.ConfirmedFile;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.Records;
import org.evolv.cli.run.FinishedRun;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Wiring;
import org.evolv.results.Confirmation;
import org.evolv.results.Lineage;
import org.evolv.results.Outcome;

/**
 * The solutions of a run that lineages may descend from.
 *
 * @param search the run without the solutions that simulation has refuted
 * @param solved the networks that have solutions, refuted or not
 * @param meanMinimum each network's I₀ by its name, if the run has been analyzed
 */
public record Ancestors(Search search, Set<Wiring> solved, Map<String, Double> meanMinimum) {
  /** Reads a run, and changes nothing in it. */
  public static Ancestors of(Path folder, FinishedRun run, Evolv engine, Console console)
      throws IOException {
    Search whole = run.search(engine, console);
    Optional<List<Confirmation>> verdicts =
        new ConfirmedFile(new Outputs(folder, console::warn), whole).stored();
    return new Ancestors(
        new Standing(whole, verdicts).left(),
        whole.solutions().stream().map(Outcome::network).collect(Collectors.toSet()),
        meanMinimum(folder));
  }

  private static Map<String, Double> meanMinimum(Path folder) {
    Path file = folder.resolve("networks.csv");
    try {
      if (Files.exists(file)) {
        Table networks = Table.read(file, "network", "I0_mean");
        RunFile.of(folder).checkCurrent(networks);
        return networks.rows().stream()
            .collect(
                Collectors.toMap(
                    Table::name, row -> Table.number(row, "I0_mean"), (one, other) -> one));
      }
    } catch (BadInput notCurrent) {
      // The report then says that I₀ is not known.
    }
    return Map.of();
  }

  /** Names the run, and which of its starts are ancestors. */
  String fingerprint() {
    return RunFingerprint.of(search.settings())
        + "-"
        + Records.checksum(
            search.solutions().stream()
                .map(each -> each.start() + " " + each.response().ranks())
                .collect(Collectors.joining(",")));
  }

  /** Says why a network of the run has no lineages. */
  public String whyLeftOut(Wiring network) {
    return network
        + " is left out, since "
        + (search.solutions(network).isEmpty()
            ? "it has no solution"
                + (solved.contains(network) ? " that simulation has not refuted" : "")
            : "its solutions have only one function, and so no other to adapt to; --target or"
                + " --drift would take it");
  }

  Outcome of(Lineage lineage) {
    return search.find(lineage.network(), lineage.start()).orElseThrow();
  }
}
