package org.evolv.cli.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.cli.circuit.Functions;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.PathsFigure;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.paper.Claim;
import org.evolv.cli.paper.ClaimCount;
import org.evolv.cli.paper.Claims;
import org.evolv.cli.paper.EvidenceCollector;
import org.evolv.cli.paper.SolutionsFigure;
import org.evolv.cli.run.Search;
import org.evolv.model.Network;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;

/** What a run of the paper's networks adds to the report: the claims, and the paper's example. */
record PaperSections(Analysis analysis, List<Claim> claims) {
  static Optional<PaperSections> of(Search search, Analysis analysis) {
    return Claims.applyTo(search.settings())
        ? Optional.of(new PaperSections(analysis, Claims.of(EvidenceCollector.findings(analysis))))
        : Optional.empty();
  }

  void writeTables(Outputs outputs) {
    outputs.write("topology.csv", ResultTables.topology(analysis)::writeTo);
    outputs.write("claims.csv", ResultTables.CLAIM.table(claims)::writeTo);
  }

  String headline() {
    return ClaimCount.of(claims).sentence();
  }

  Section verdicts() {
    List<Map<String, Object>> rows =
        claims.stream()
            .map(
                claim ->
                    Map.of(
                        "row",
                        ResultTables.CLAIM.row(claim),
                        "title",
                        Claim.title(claim.claim()),
                        "style",
                        Claim.style(claim.verdict())))
            .toList();
    return new Section("The paper's claims")
        .template("claims.html", Map.of("claims", rows))
        .folded("Ten tests of whether E depends on topology", ResultTables.topology(analysis));
  }

  /** The example is the repressilator, which is all repressors like the paper's, if it has an E. */
  Section example() {
    NetworkAnalysis example =
        analysis.ranked().stream()
            .filter(n -> n.network().equals(Network.named("C-A-B-C")))
            .findFirst()
            .orElseGet(
                () ->
                    Collections.max(
                        analysis.networks(), Comparator.comparingInt(n -> n.solutions().size())));
    Section section = new Section("The paper's figures, for " + example.network());
    if (example.solutions().isEmpty()) {
      return section.text("The figures of solutions and of paths need a solution.");
    }
    section
        .figure(SolutionsFigure.of(example))
        .text(Functions.summary(example))
        .table(Functions.table(example));
    return example.paths().isEmpty()
        ? section.text("The figure of paths needs two solutions to join.")
        : section.figure(PathsFigure.of(example, analysis.ranked(), "paths"));
  }
}
