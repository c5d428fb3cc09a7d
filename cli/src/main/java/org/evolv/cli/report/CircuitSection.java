package org.evolv.cli.report;

import java.util.List;
import java.util.Optional;
import org.evolv.circuit.Circuit;
import org.evolv.cli.circuit.CircuitParts;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.CircuitFigure;
import org.evolv.cli.figures.DistributionsFigure;
import org.evolv.cli.figures.NullFigure;
import org.evolv.cli.figures.PathsFigure;
import org.evolv.cli.run.Advice;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;

/** One circuit in full: its diagram, solutions, functions, E and paths. */
final class CircuitSection {
  private CircuitSection() {}

  /** Returns the section, whose figures' names end in this stem. */
  static Section of(Standing run, Circuit circuit, NetworkAnalysis found, String stem) {

    Section section =
        new Section("The circuit " + circuit)
            .text(CircuitParts.summary(circuit))
            .figure(CircuitFigure.of(circuit, "circuit-" + stem))
            .folded(
                "Its genes, edges, loops and parameters",
                CircuitParts.table(run.whole().settings().withCircuits(List.of(circuit))))
            .heading("Solutions")
            .text(solutions(run, found));
    if (found.solutions().isEmpty()) {
      return section;
    }
    section
        .figure(DistributionsFigure.of(found, "distributions-" + stem))
        .heading("Functions")
        .text(Functions.summary(found))
        .table(Functions.table(found))
        .heading("Evolvability")
        .text(NullFigure.summary(found));
    if (!Double.isNaN(found.e())) {
      section.figure(NullFigure.of(found, "evolvability-" + stem));
    }
    if (!found.paths().isEmpty()) {
      section
          .heading("Paths between solutions")
          .figure(PathsFigure.of(found, List.of(), "paths-" + stem));
    }
    return section;
  }

  /** Says how many of a network's starts are solutions, or what to change if none is. */
  static String solutions(Standing run, NetworkAnalysis found) {
    Search search = run.whole();
    int all = ResultTables.found(run, found);
    Optional<String> advice = Advice.on(found.network(), search);
    double[] bits = Statistics.of(found.solutions(), Outcome::claim);
    return advice.orElse(
        "Of "
            + Text.count(search.settings().starts(found.network()), "start")
            + ", "
            + Text.whole(all)
            + (search.settings().get(Setting.TARGET).isNone()
                ? " reached the threshold of "
                    + Text.fixed(search.threshold(found.network()), 2)
                    + " bits."
                : " met the target.")
            + (bits.length == 0
                ? ""
                : (bits.length == all
                        ? " These solutions claim "
                        : " The " + Text.whole(bits.length) + " not refuted claim ")
                    + Text.range(bits, 2)
                    + " bits."));
  }
}
