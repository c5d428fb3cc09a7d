package org.evolv.cli.screen;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.evolv.circuit.Circuit;
import org.evolv.cli.config.CircuitToml;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.draw.Page;
import org.evolv.cli.draw.Section;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Table;
import org.evolv.cli.table.TableWriter;
import org.evolv.results.Confirmation;
import org.evolv.results.Peak;
import org.evolv.results.SimulatedFidelity;

/** The files of a finished screen. Released columns are never taken away. */
public record ScreenResults(League league, Outputs outputs) {
  public static final String PAGE = "report.html";
  private static final String SCREEN = "screen.csv";
  private static final String BEST = "best.csv";
  private static final String MOTIFS = "motifs.csv";
  private static final String TOP = "top.csv";

  /** The files that describe all starts, and so go stale when there are more. */
  static final List<String> FILES = List.of(SCREEN, BEST, MOTIFS, TOP, PAGE);

  /** The column that spells a topology. */
  public static final String TOPOLOGY = "topology";

  /** Writes the two tables of all topologies, and the circuit and best point of each of some. */
  public void writeTables(List<Candidate> top) {
    outputs.write(SCREEN, out -> candidate().write(league.candidates(), out));
    Columns<Map.Entry<Candidate, List<String>>> best =
        new Columns<Map.Entry<Candidate, List<String>>>().add(names(), Map.Entry::getKey);
    for (String name : league.file().pattern().pattern().fullest().parameterNames()) {
      best.add(
          name,
          row -> {
            int place = row.getValue().indexOf(name);
            return place < 0 ? "" : row.getKey().best(peak -> peak.parameters().get(place));
          });
    }
    outputs.write(
        BEST,
        out -> {
          TableWriter writer = new TableWriter(out);
          writer.write(best.names());
          for (Candidate each : league.candidates()) {
            List<String> own =
                each.found().best().isPresent() ? each.circuit().parameterNames() : List.of();
            writer.write(best.cells(Map.entry(each, own)));
          }
          writer.flush();
        });
    for (Candidate each : top) {
      Circuit circuit = each.circuit();
      List<String> own = circuit.parameterNames();
      Columns<Map.Entry<Candidate, List<String>>> point =
          new Columns<Map.Entry<Candidate, List<String>>>()
              .add(best, row -> row)
              .only(name -> own.contains(name) || names().names().contains(name));
      outputs.write(
          Finalist.file(circuit), CircuitToml.write(circuit, false, new TomlWriter()).toString());
      outputs.write(
          Finalist.folder(circuit) + ".csv",
          out -> point.write(List.of(Map.entry(each, own)), out));
    }
  }

  /** Writes the other files, the page last, and returns the finding in a few sentences. */
  public String writeReport(List<Finalist> finalists) throws IOException {
    List<Motif> motifs = Motif.of(league);
    outputs.write(
        MOTIFS,
        out ->
            motif()
                .write(
                    motifs.stream()
                        .flatMap(each -> each.names().stream().map(name -> Map.entry(name, each)))
                        .toList(),
                    out));
    outputs.write(TOP, out -> finalist().write(finalists, out));
    ScreenReport report = new ScreenReport(league, motifs, finalists);
    List<Section> sections = report.sections();
    sections.stream()
        .flatMap(section -> section.figures().stream())
        .forEach(figure -> outputs.write(figure.file(), figure.svg()));
    outputs.write(PAGE, out -> Page.write(report.title(), sections, List.of(), out));
    return report.headline();
  }

  /** Returns the first rows of screen.csv. */
  public Table leaders(int most) {
    return candidate().table(league.candidates().stream().limit(most).toList());
  }

  private Columns<Candidate> names() {
    return new Columns<Candidate>().add(TOPOLOGY, league::spell).add("number", Candidate::number);
  }

  private <T> Columns<T> fidelityIfAimed(Columns<T> columns) {
    return columns.only(name -> league.file().isAimed() || !name.contains("fidelity"));
  }

  private Columns<Candidate> candidate() {
    return fidelityIfAimed(
        names()
            .add("edges", Candidate::edges)
            .add("starts", each -> each.found().starts())
            .add("solutions", each -> each.found().solutions())
            .add("functions", each -> each.found().functions().size())
            .add("best_objective", Candidate::objective)
            .add("best_information", each -> each.best(Peak::information))
            .add("best_fidelity", each -> each.best(Peak::fidelity))
            .add("best_guarded_information", each -> each.best(Peak::guardedInformation))
            .add("best_of_odd_starts", each -> each.found().bestOfOdd())
            .add("best_of_even_starts", each -> each.found().bestOfEven())
            .add("evaluations", each -> each.found().evaluations())
            .add("failure", Candidate::failure));
  }

  private static Columns<Map.Entry<String, Motif>> motif() {
    return new Columns<Map.Entry<String, Motif>>()
        .add("motif", Map.Entry::getKey)
        .add(
            new Columns<Motif>()
                .add("kind", each -> each.isEdge() ? "edge" : "loop")
                .add("topologies", Motif::topologies)
                .add(effect("effect"), Motif::objective)
                .add(effect("information_effect"), Motif::information)
                .add(effect("functions_effect"), Motif::functions)
                .add("counted_as", each -> each.names().size() > 1 ? each.name() : ""),
            Map.Entry::getValue);
  }

  private static Columns<Contrast.Effect> effect(String name) {
    return new Columns<Contrast.Effect>()
        .add(name, Contrast.Effect::size)
        .add(name + "_error", Contrast.Effect::error);
  }

  private Columns<Finalist> finalist() {
    return fidelityIfAimed(
        new Columns<Finalist>()
            .add(names(), Finalist::candidate)
            .add("circuit", each -> Finalist.file(each.candidate().circuit()))
            .add("starts", Finalist::starts)
            .add("best_objective", Finalist::objective)
            .add("solutions", Finalist::solutions)
            .add("confirmed", Finalist::confirmed)
            .add("refuted", Finalist::refuted)
            .add("confirmed_information", each -> each.simulated(Confirmation::information))
            .add("confirmed_information_error", each -> each.simulated(Confirmation::error))
            .add("confirmed_fidelity", each -> each.fidelity(SimulatedFidelity::value))
            .add("confirmed_fidelity_error", each -> each.fidelity(SimulatedFidelity::error))
            .add("functions", Finalist::functions)
            .add("merged_solutions", Finalist::merged)
            .add("E", Finalist::e)
            .add("E_error", Finalist::eError)
            .add("failure", Finalist::failure));
  }
}
