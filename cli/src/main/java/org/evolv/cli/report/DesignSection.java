package org.evolv.cli.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.DesignFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.run.TargetAdvice;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.SafeNames;
import org.evolv.cli.text.Text;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Confirmation;
import org.evolv.results.Fit;
import org.evolv.results.Outcome;
import org.evolv.results.SimulatedCells;

/**
 * The best designs of a search with a target: one for each circuit, or one for all the paper's
 * networks.
 */
record DesignSection(Standing run, Function<ParameterSet, SimulatedCells> simulation) {
  private Target target() {
    return run.whole().settings().get(Setting.TARGET);
  }

  /** A solution that cells confirm comes before one that they cannot decide. */
  private Optional<Outcome> best(List<Wiring> networks) {
    List<Outcome> confirmed =
        run.with(Confirmation.Verdict.CONFIRMED).stream()
            .map(Confirmation::solution)
            .filter(each -> networks.contains(each.network()))
            .toList();
    return (confirmed.isEmpty() ? run.left().solutions() : confirmed)
        .stream()
            .filter(each -> networks.contains(each.network()))
            .max(Comparator.comparingDouble(Outcome::climbed));
  }

  String headline() {
    List<Wiring> networks = run.whole().settings().networks();
    long meeting = networks.stream().filter(each -> !run.left().solutions(each).isEmpty()).count();
    String who =
        networks.size() == 1
            ? networks.get(0) + (meeting == 1 ? " meets" : " does not meet")
            : meeting
                + " of the "
                + networks.size()
                + " networks "
                + (meeting == 1 ? "meets" : "meet");
    return who
        + " the target "
        + target()
        + "."
        + TargetAdvice.onFidelity(run.whole().settings().get(Setting.FIDELITY))
            .map(doubt -> " " + doubt)
            .orElse("")
        + best(networks)
            .map(
                design ->
                    " The best design has a fidelity of "
                        + Text.fixed(design.fit().orElseThrow().fidelity(), 3)
                        + ".")
            .orElse("");
  }

  String title() {
    List<Wiring> networks = run.whole().settings().networks();
    return (networks.size() == 1
            ? "Can " + networks.get(0)
            : "Which of these " + networks.size() + " networks can")
        + " meet the target "
        + target()
        + "?";
  }

  Section section() {
    Search search = run.whole();
    List<Wiring> networks = search.settings().networks();
    Section section =
        new Section("The target")
            .text(
                "The target "
                    + target()
                    + " gives each input a level, and inputs of a higher level must give more"
                    + " reporter. The fidelity is the least chance, over all such pairs of inputs,"
                    + " that two cells are in the right order. Here a solution needs a fidelity of "
                    + Cells.of(search.settings().get(Setting.FIDELITY))
                    + ", in place of a threshold of information. The best design has the highest"
                    + " target objective, which also charges for protein and for doubt.");
    if (networks.size() > 1) {
      section.table(networks(networks));
    }
    if (Catalog.of(search.settings()).isPapers()) {
      best(networks).ifPresent(design -> add(section, design, "design"));
    } else {
      SafeNames.files(networks)
          .forEach(
              (network, stem) ->
                  best(List.of(network))
                      .ifPresent(design -> add(section, design, "design-" + stem)));
    }
    List<Wiring> failing =
        networks.stream().filter(each -> search.solutions(each).isEmpty()).toList();
    if (networks.size() == 1 && !failing.isEmpty()) {
      section.text(TargetAdvice.on(failing.get(0), search));
    } else if (!failing.isEmpty()) {
      section.folded(
          "Why " + Text.count(failing.size(), "network") + " did not meet the target",
          new Columns<Wiring>()
              .add("network", each -> each)
              .add("reason", each -> TargetAdvice.on(each, search))
              .table(failing));
    }
    return section;
  }

  private Table networks(List<Wiring> networks) {
    return new Columns<Wiring>()
        .add("network", each -> each)
        .add("solutions", each -> run.left().solutions(each).size())
        .add(
            "highest fidelity",
            each -> TargetAdvice.nearest(each, run.left()).map(Fit::fidelity).orElse(Double.NaN))
        .add(
            "best target objective",
            each -> best(List.of(each)).map(Outcome::climbed).orElse(Double.NaN))
        .table(networks);
  }

  private void add(Section section, Outcome design, String name) {
    Fit fit = design.fit().orElseThrow();
    SimulatedCells cells = simulation.apply(design.parameters());
    List<Integer> levels = target().levels(design.network());
    section
        .heading("The best design of " + design.network())
        .text(
            "Start "
                + design.start()
                + " has a fidelity of "
                + Text.fixed(fit.fidelity(), 3)
                + " and a mismatch of "
                + Text.fixed(fit.mismatch(), 3)
                + " bits, at a mean of "
                + Text.fixed(design.response().meanCount(), 1)
                + " copies per gene. "
                + cells
                    .fidelity()
                    .filter(found -> !Double.isNaN(found.value()))
                    .map(
                        found ->
                            "Simulated overnight, its cells have a fidelity of "
                                + Text.fixed(found.value(), 4)
                                + " ± "
                                + Text.fixed(found.error(), 4)
                                + ".")
                    .orElse("Its cells have too many reactions or copies to simulate."))
        .figure(DesignFigure.of(design, levels, cells, name))
        .table(parameters(design.parameters()));
  }

  private static Table parameters(ParameterSet point) {
    Map<ParameterKind, String> units =
        Map.of(
            ParameterKind.BASAL_RATE, "molecules per second",
            ParameterKind.MAXIMAL_RATE, "molecules per second",
            ParameterKind.BINDING_CONSTANT, "molecules",
            ParameterKind.DECAY_RATE, "per second");
    return new Columns<String>()
        .add("name", name -> name)
        .add("parameter", name -> Cells.of(ParameterKind.of(name)).replace('_', ' '))
        // The space keeps a page from rounding it to three decimals.
        .add("value", name -> Text.digits(point.get(name), 3) + " ")
        .add("unit", name -> units.getOrDefault(ParameterKind.of(name), ""))
        .table(point.network().parameterNames());
  }
}
