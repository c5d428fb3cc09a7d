package org.evolv.cli.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.Evolv;
import org.evolv.cli.config.CircuitToml;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.SteeringToml;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Section;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.paper.Claim;
import org.evolv.cli.paper.Claims;
import org.evolv.cli.run.ChangedRows;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Significance;

/**
 * Analyzed runs side by side: their scores, the agreement of their rankings, and their verdicts.
 */
public final class Comparison {
  /** The comparison's page. */
  public static final String PAGE = "comparison.html";

  public static final String SCORES = "scores.csv";
  public static final String RUNS = "runs.csv";

  /** A row of claims.csv. */
  private record Judgement(String paper, String here, String verdict) {
    static final Judgement NONE = new Judgement("", "", "");
  }

  private record Run(
      RunScores scores,
      Settings settings,
      long solutions,
      Map<String, Judgement> claims,
      Table networks) {
    static Run of(String label, Settings settings, Table networks, Table claims) {
      Map<String, Judgement> verdicts = new LinkedHashMap<>();
      for (Map<String, String> row : claims.rows()) {
        verdicts.putIfAbsent(
            Table.text(row, "claim"),
            new Judgement(
                Table.text(row, "paper"), Table.text(row, "here"), Table.text(row, "verdict")));
      }
      // The run's own rows have been checked. Any other, such as a user's total, is passed over.
      Set<String> names =
          settings.networks().stream()
              .map(Wiring::name)
              .map(Cells::undefused)
              .collect(Collectors.toSet());
      Table own =
          new Table(
              networks.columns(),
              networks.rows().stream().filter(row -> names.contains(Table.name(row))).toList());
      return new Run(
          RunScores.of(label, own, "E", "E_error"),
          settings,
          (long) Arrays.stream(own.numbers("solutions")).sum(),
          verdicts,
          own);
    }

    /** Returns a network's count of functions or of merged solutions, or NaN. */
    double count(String network, String column) {
      return Statistics.max(networks.where("network", network).numbers(column));
    }

    /** Returns how many solutions have a verdict, or nothing if the run was not confirmed. */
    String total(String verdict) {
      return networks.columns().contains(verdict)
          ? String.valueOf((long) Arrays.stream(networks.numbers(verdict)).sum())
          : "";
    }

    boolean ranks(String network) {
      return !Double.isNaN(scores.e(network))
          && (Catalog.of(settings).isPapers()
              || count(network, "merged_solutions") >= NetworkAnalysis.ENOUGH_MERGED);
    }

    String label() {
      return scores.label();
    }

    String changes() {
      List<String> changed = new ArrayList<>();
      SettingsFile.changes(settings)
          .forEach((setting, value) -> changed.add(setting.key() + " = " + value));
      for (Wiring circuit : settings.circuits()) {
        String keys = CircuitToml.write(circuit, false, new TomlWriter()).oneLine();
        changed.add("circuit " + circuit + " (" + keys + ")");
      }
      changed.add(SteeringToml.write(settings.steering(), new TomlWriter()).oneLine());
      changed.add(settings.steering().from().isEmpty() ? "" : "given starts");
      changed.removeIf(String::isEmpty);
      return changed.isEmpty() ? "none" : String.join("; ", changed);
    }

    Judgement claim(String claim) {
      return claims.getOrDefault(claim, Judgement.NONE);
    }
  }

  /** Two runs over the networks that have a rank in both. */
  private record Agreement(
      Run first, Run second, int networks, Significance kendall, double shift) {
    static Agreement of(Run first, Run second) {
      List<String> common =
          RunScores.networks(List.of(first.scores)).stream()
              .filter(network -> first.ranks(network) && second.ranks(network))
              .toList();
      double[] x = Statistics.of(common, first.scores::e);
      double[] y = Statistics.of(common, second.scores::e);
      return new Agreement(
          first,
          second,
          common.size(),
          Evolv.agreement(x, y),
          Statistics.mean(y) - Statistics.mean(x));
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
      if (Files.exists(folder.resolve(ChangedRows.FILE))) {
        warnings.accept(
            folder.resolve(ChangedRows.FILE)
                + " names solutions whose results changed when they were computed anew, so this"
                + " run's verdicts may not be those of its search");
      }
      runs.add(
          Run.of(
              label,
              runFile.settings(),
              networks,
              Claims.applyTo(runFile.settings())
                  ? Table.read(claims, "claim", "paper", "here", "verdict")
                  : new Table(List.of(), List.of())));
    }
    warnOfNamesakes(runs, warnings);
    return new Comparison(runs);
  }

  private static void warnOfNamesakes(List<Run> runs, Consumer<String> warnings) {
    Map<String, Wiring> byName = new HashMap<>();
    for (Run run : runs) {
      for (Wiring circuit : run.settings.circuits()) {
        if (!byName.computeIfAbsent(circuit.name(), name -> circuit).equals(circuit)) {
          warnings.accept(
              "the circuit "
                  + circuit
                  + " in "
                  + run.label()
                  + " differs from an earlier run's of that name; they share a row");
        }
      }
    }
  }

  /** Returns a row for each network, with E and then its jackknife error in each run. */
  public Table scores() {
    return RunScores.table(runs.stream().map(Run::scores).toList());
  }

  private Table counts() {
    Columns<String> columns = new Columns<String>().add("network", name -> name);
    for (Run run : runs) {
      columns
          .add("functions in " + run.label(), name -> Text.fixed(run.count(name, "functions"), 0))
          .add(
              "merged in " + run.label(),
              name -> Text.fixed(run.count(name, "merged_solutions"), 0));
    }
    return columns.table(RunScores.networks(runs.stream().map(Run::scores).toList()));
  }

  private Table agreement() {
    List<Agreement> pairs =
        IntStream.range(0, runs.size())
            .boxed()
            .flatMap(
                i -> runs.stream().skip(i + 1L).map(second -> Agreement.of(runs.get(i), second)))
            .toList();
    return new Columns<Agreement>()
        .add("first", pair -> pair.first.label())
        .add("second", pair -> pair.second.label())
        .add("networks", Agreement::networks)
        .add("tau", pair -> pair.kendall.statistic())
        .add("p", pair -> pair.kendall.p())
        .add("mean_shift", Agreement::shift)
        .table(pairs);
  }

  private Table claims(UnaryOperator<String> title, Function<Judgement, String> shown) {
    Columns<String> columns =
        new Columns<String>()
            .add("claim", title::apply)
            .add("paper", claim -> runs.get(0).claim(claim).paper());
    runs.forEach(run -> columns.add(run.label(), claim -> shown.apply(run.claim(claim))));
    return columns.table(
        runs.stream().flatMap(run -> run.claims.keySet().stream()).distinct().toList());
  }

  /** Writes the tables, the figure and the page. */
  public void writeTo(Outputs outputs) {
    Table summary =
        new Columns<Run>()
            .add("run", Run::label)
            .add("changed_settings", Run::changes)
            .add("solutions", Run::solutions)
            .add("E_lowest", run -> Statistics.min(run.scores.all()))
            .add("E_mean", run -> Statistics.mean(run.scores.all()))
            .add("E_highest", run -> Statistics.max(run.scores.all()))
            .add(RunFingerprint.COLUMN, run -> RunFingerprint.of(run.settings))
            .add("confirmed", run -> run.total("confirmed"))
            .add("refuted", run -> run.total("refuted"))
            .table(runs);
    Figure figure = ComparisonFigure.of(runs.stream().map(Run::scores).toList());
    outputs.write(RUNS, summary::writeTo);
    outputs.write(SCORES, scores()::writeTo);
    outputs.write("agreement.csv", agreement()::writeTo);
    outputs.write("verdicts.csv", claims(UnaryOperator.identity(), Judgement::verdict)::writeTo);
    outputs.write(figure.file(), figure.svg());
    List<Section> sections =
        new ArrayList<>(
            List.of(
                new Section()
                    .text(
                        "A run's E leaves out the solutions that exact simulation refuted. Where no"
                            + " count of those is given, the run was not checked.")
                    .table(summary)
                    .figure(figure)));
    if (runs.stream().anyMatch(run -> !run.claims.isEmpty())) {
      sections.add(
          new Section("Verdicts on the paper's claims")
              .text(
                  "An empty cell means that the run is too small for a verdict. Each run's report"
                      + " states the rules.")
              .table(claims(Claim::title, Judgement::verdict), Claim::style)
              .folded("The values behind the verdicts", claims(Claim::title, Judgement::here)));
    }
    sections.add(
        new Section("Agreement of the rankings")
            .text(
                "Kendall's τ between two runs' E, over the networks that both rank, is 1 for the"
                    + " same ranking and 0 for unrelated ones. The mean shift is the second run's E"
                    + " minus the first's.")
            .table(agreement()));
    sections.add(
        new Section("E and its jackknife error")
            .table(scores())
            .heading("Functions and merged solutions")
            .table(counts()));
    outputs.write(PAGE, out -> Page.write("Runs side by side", sections, List.of(), out));
  }
}
