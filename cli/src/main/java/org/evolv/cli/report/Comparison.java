package org.evolv.cli.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.cli.files.Cells;
import org.evolv.cli.files.Columns;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.RunFile;
import org.evolv.cli.files.SettingsFile;
import org.evolv.cli.files.Source;
import org.evolv.cli.files.Table;
import org.evolv.internal.analysis.Kendall;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * Analyzed runs side by side: their scores, the agreement of their rankings, and their verdicts.
 */
public final class Comparison {
  /** The comparison's page. */
  public static final String PAGE = "comparison.html";

  static final String SCORES = "scores.csv";
  static final String RUNS = "runs.csv";

  private record Run(String label, Settings settings, Table networks, Table claims) {
    Optional<Map<String, String>> row(Network network) {
      return networks.where("network", network.name()).rows().stream().findFirst();
    }

    double number(Network network, String column) {
      return row(network).map(row -> Table.number(row, column)).orElse(Double.NaN);
    }

    String changes() {
      String changed =
          Setting.all().stream()
              .filter(setting -> !settings.get(setting).equals(setting.defaultValue()))
              .map(setting -> setting.key() + " = " + SettingsFile.spell(settings, setting))
              .collect(Collectors.joining("; "));
      return changed.isEmpty() ? "none" : changed;
    }

    String claim(String claim, String column) {
      return claims.where("claim", claim).rows().stream()
          .findFirst()
          .map(row -> Table.text(row, column))
          .orElse("");
    }
  }

  /** Two runs over the networks that have an E in both. */
  private record Agreement(Run first, Run second, int networks, Kendall kendall, double shift) {
    static Agreement of(Run first, Run second) {
      List<Network> common =
          Network.all().stream()
              .filter(
                  network ->
                      !Double.isNaN(first.number(network, "E") + second.number(network, "E")))
              .toList();
      double[] x = Statistics.of(common, network -> first.number(network, "E"));
      double[] y = Statistics.of(common, network -> second.number(network, "E"));
      return new Agreement(
          first, second, common.size(), Kendall.of(x, y), Statistics.mean(y) - Statistics.mean(x));
    }
  }

  private final List<Run> runs;

  private Comparison(List<Run> runs) {
    this.runs = runs;
  }

  /** Reads the runs. Each goes by its folder's name, numbered if another has that name. */
  public static Comparison of(List<Path> folders, Consumer<String> warnings) throws IOException {
    List<Run> runs = new ArrayList<>();
    Set<String> columns = new HashSet<>();
    for (Path folder : folders) {
      String name =
          Cells.trimmed(String.valueOf(folder.toAbsolutePath().normalize().getFileName()));
      String label = name;
      for (int n = 2;
          Set.of("claim", "paper").contains(label)
              || !Collections.disjoint(columns, List.of(label, "error_" + label));
          n++) {
        label = name + "-" + n;
      }
      columns.addAll(List.of(label, "error_" + label));
      RunFile runFile = RunFile.of(folder);
      Table networks =
          Table.read(
              folder.resolve("networks.csv"),
              "network",
              "solutions",
              "evaluations",
              "E",
              "E_error");
      runFile.checkCurrent(networks);
      Path claims = folder.resolve("claims.csv");
      // Its rows have nothing by which to tell one run's from another's.
      if (Files.exists(claims) && !new Outputs(folder, warnings).isOurs("claims.csv")) {
        warnings.accept(
            claims
                + " is not known to be as evolv wrote it for this run, and is used as it is;"
                + " 'evolv analyze' writes it anew");
      }
      runs.add(
          new Run(
              label,
              runFile.settings(),
              networks,
              Table.read(claims, "claim", "paper", "here", "verdict")));
    }
    return new Comparison(runs);
  }

  /** Returns a row for each network, with E and then its jackknife error in each run. */
  public Table scores() {
    Columns<Network> columns = new Columns<Network>().add("network", Network::name);
    runs.forEach(
        run ->
            columns
                .add("E_" + run.label, network -> run.number(network, "E"))
                .add("E_error_" + run.label, network -> run.number(network, "E_error")));
    return columns.table(
        Network.all().stream()
            .filter(network -> runs.stream().anyMatch(run -> run.row(network).isPresent()))
            .toList());
  }

  private Table agreement() {
    List<Agreement> pairs =
        IntStream.range(0, runs.size())
            .boxed()
            .flatMap(
                i -> runs.stream().skip(i + 1L).map(second -> Agreement.of(runs.get(i), second)))
            .toList();
    return new Columns<Agreement>()
        .add("first", pair -> pair.first.label)
        .add("second", pair -> pair.second.label)
        .add("networks", Agreement::networks)
        .add("tau", pair -> pair.kendall.tauB())
        .add("p", pair -> pair.kendall.p())
        .add("mean_shift", Agreement::shift)
        .table(pairs);
  }

  private Table claims(String column) {
    Columns<String> columns =
        new Columns<String>()
            .add("claim", claim -> claim)
            .add("paper", claim -> runs.get(0).claim(claim, "paper"));
    runs.forEach(run -> columns.add(run.label, claim -> run.claim(claim, column)));
    return columns.table(
        runs.stream()
            .flatMap(run -> run.claims.rows().stream())
            .map(row -> Table.text(row, "claim"))
            .distinct()
            .toList());
  }

  /** Writes the tables, the figure and the page. */
  public void writeTo(Outputs outputs) {
    Table summary =
        new Columns<Run>()
            .add("run", Run::label)
            .add("changed_settings", Run::changes)
            .add("solutions", run -> (long) Arrays.stream(run.networks.numbers("solutions")).sum())
            .add("E_lowest", run -> Statistics.min(run.networks.numbers("E")))
            .add("E_mean", run -> Statistics.mean(run.networks.numbers("E")))
            .add("E_highest", run -> Statistics.max(run.networks.numbers("E")))
            .add(Source.COLUMN, run -> Source.of(run.settings))
            .table(runs);
    Figure figure = ComparisonFigure.of(scores());
    outputs.write(RUNS, summary::writeTo);
    outputs.write(SCORES, scores()::writeTo);
    outputs.write("agreement.csv", agreement()::writeTo);
    outputs.write("verdicts.csv", claims("verdict")::writeTo);
    outputs.write(figure.file(), figure.svg());
    outputs.write(
        PAGE,
        Page.render(
            PAGE,
            Map.of(
                "runs",
                Page.table(summary),
                "figures",
                Page.figures(List.of(figure), 1),
                "scores",
                Page.table(scores()),
                "agreement",
                Page.table(agreement()),
                "verdicts",
                Page.table(claims("verdict")),
                "values",
                Page.table(claims("here")))));
  }
}
