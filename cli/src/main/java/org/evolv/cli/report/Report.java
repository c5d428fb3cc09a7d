package org.evolv.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evolv.circuit.Circuit;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.derived.AuditRow;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.NullFigure;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.SearchVersions;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Resources;
import org.evolv.cli.text.SafeNames;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Optimum;
import org.evolv.results.SimulatedCells;

/** Everything that an analysis writes: its tables, its figures and report.html. */
public final class Report {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private final Standing run;

  /** The run without its refuted solutions. */
  private final Search search;

  private final Analysis analysis;
  private final OptionalSections optional;
  private final Optional<PaperSections> paper;
  private final Optional<DesignSection> design;
  private final Optional<List<AuditRow>> audit;
  private final List<String> trust;

  /** Judges an analysis. The best design for a target is simulated when the page is written. */
  public Report(
      Standing run,
      Analysis analysis,
      OptionalSections optional,
      Function<ParameterSet, SimulatedCells> simulation)
      throws IOException {
    design =
        run.whole().settings().get(Setting.TARGET).isNone()
            ? Optional.empty()
            : Optional.of(new DesignSection(run, simulation));
    this.run = run;
    search = run.left();
    this.analysis = analysis;
    this.optional = optional;
    paper = PaperSections.of(search, analysis);
    audit = optional.audit();
    trust = new Trust(run, analysis, audit.orElse(List.of())).lines();
  }

  /** Returns the lines that say whether a target was met, and whether the result can be trusted. */
  public List<String> trust() {
    return Stream.concat(design.map(DesignSection::headline).stream(), trust.stream()).toList();
  }

  /** Returns the networks ranked by E. */
  public Table ranking() {
    return ResultTables.ranking(run, analysis);
  }

  /** Writes the files, the page last. */
  public void writeTo(Outputs outputs) throws IOException {
    Table networks = ResultTables.networks(run, analysis).stored();
    outputs.write("networks.csv", networks::writeTo);

    outputs.write(
        "differences.csv", ResultTables.DIFFERENCE.table(analysis.differences())::writeTo);

    outputs.write("parameters.csv", ResultTables.parameters(analysis)::writeTo);
    if (LandscapeSections.hasOptima(search)) {
      List<Optimum> optima =
          analysis.networks().stream()
              .flatMap(found -> found.landscape().optima().stream())
              .toList();
      outputs.write("optima.csv", out -> search.columns().optimum().write(optima, out));
    }
    paper.ifPresent(added -> added.writeTables(outputs));
    List<Section> sections = sections();
    sections.stream()
        .flatMap(section -> section.figures().stream())
        .forEach(figure -> outputs.write(figure.file(), figure.svg()));
    List<Map<String, Object>> scripts = List.of(scripts(networks));
    outputs.write(
        "report.html",
        out ->
            Page.write(
                design.map(DesignSection::title).orElseGet(this::title), sections, scripts, out));
  }

  /** Returns the page from top to bottom. */
  private List<Section> sections() throws IOException {
    List<NetworkAnalysis> order = ResultTables.inOrderOfE(analysis);
    Map<Circuit, String> circuits = SafeNames.files(Catalog.of(search.settings()).circuits());
    List<Section> sections = new ArrayList<>();
    sections.add(
        new Section()
            .template("trust.html", Map.of("any", !trust.isEmpty(), "lines", trust))
            .lead(design.map(DesignSection::headline).orElseGet(this::headline))
            .template("terms.html", Map.of()));
    design.map(DesignSection::section).ifPresent(sections::add);
    paper.map(PaperSections::verdicts).ifPresent(sections::add);
    // A lone circuit's own section shows all that a ranking would.
    if (circuits.size() != 1) {
      sections.add(RankingSection.of(run, analysis));
    }
    paper.map(PaperSections::example).ifPresent(sections::add);
    for (NetworkAnalysis found : order) {
      circuits.forEach(
          (circuit, stem) -> {
            if (circuit.equals(found.network())) {
              sections.add(CircuitSection.of(run, circuit, found, stem));
            }
          });
    }
    sections.addAll(new LandscapeSections(run, analysis).all());
    VarianceSection.of(analysis.variances()).ifPresent(sections::add);
    sections.addAll(optional.sections(order, audit));
    sections.add(new Section("Explore").template("explorer.html", Map.of()));
    sections.add(caveats());
    sections.add(settings());
    return sections;
  }

  private String title() {
    List<NetworkAnalysis> all = analysis.networks();
    return all.size() == 1
        ? "How evolvable is " + all.get(0).network() + "?"
        : "How evolvable are these " + all.size() + " gene networks?";
  }

  private String headline() {
    List<String> sentences = new ArrayList<>();

    if (analysis.networks().size() > 1) {
      sentences.add(RankingSection.headline(run, analysis));
    } else {
      NetworkAnalysis only = analysis.networks().get(0);
      sentences.add(CircuitSection.solutions(run, only));
      if (!only.solutions().isEmpty()) {
        sentences.add(NullFigure.summary(only));
      }
    }
    paper.map(PaperSections::headline).ifPresent(sentences::add);
    if (!analysis.variances().disagreeing().isEmpty()) {
      sentences.add("Two methods disagree on some variances; see the check below.");
    }
    return String.join(" ", sentences);
  }

  private Section caveats() {
    List<String> gaps = Caveats.gaps(analysis);
    return new Section("Caveats")
        .template(
            "caveats.html",
            Map.of(
                "caveats", Caveats.of(search, analysis), "gaps", gaps, "hasGaps", !gaps.isEmpty()));
  }

  private Section settings() {
    return new Section("Settings")
        .template(
            "settings.html",
            Map.of(
                "settings", SettingsFile.write(search.settings()).toString(),
                "ran",
                    search.provenance().stream()
                        .map(ran -> ran.getValue().describe())
                        .distinct()
                        .toList(),
                "otherVersions", SearchVersions.forReport(search).stream().toList()));
  }

  private Map<String, Object> scripts(Table networks) throws IOException {
    return Map.of(
        "data", ExplorerData.of(analysis, networks),
        "d3", Resources.text(D3 + "dist/d3.min.js"),
        "d3Licence", Resources.text(D3 + "LICENSE"),
        "explorer", Resources.text("report/explorer.js"));
  }
}
