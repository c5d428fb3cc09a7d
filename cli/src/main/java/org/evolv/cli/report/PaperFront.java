package org.evolv.cli.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evolv.cli.draw.Figure;
import org.evolv.cli.draw.Page;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.paper.Claim;
import org.evolv.cli.paper.ClaimCount;
import org.evolv.cli.paper.Claims;
import org.evolv.cli.paper.Measuring;
import org.evolv.cli.paper.PathsFigure;
import org.evolv.cli.paper.RankingFigure;
import org.evolv.cli.paper.SolutionsFigure;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Statistics;
import org.evolv.cli.text.Text;
import org.evolv.model.Network;
import org.evolv.results.Analysis;
import org.evolv.results.NetworkAnalysis;

/** The paper's claims and figures. */
final class PaperFront implements Front {
  private final Search search;
  private final Analysis analysis;
  private final List<Claim> claims;

  PaperFront(Search search, Analysis analysis) {
    this.search = search;
    this.analysis = analysis;
    claims = Claims.of(Measuring.findings(analysis));
  }

  @Override
  public String template() {
    return "report.html";
  }

  @Override
  public List<Figure> write(Outputs outputs, Map<String, Object> values, List<String> gaps) {
    outputs.write("topology.csv", ResultTables.topology(analysis)::writeTo);
    outputs.write("claims.csv", ResultTables.CLAIM.table(claims)::writeTo);
    List<Figure> figures = paperFigures(gaps);
    values.put("figures", Page.figures(figures, 1));
    values.put("headline", headline());
    values.put(
        "claims",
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
            .toList());
    values.put("topology", Page.table(ResultTables.topology(analysis)));
    values.put(
        "lastCaveat",
        "The paper does not specify the starting points, the coordinates of the search or several"
            + " other choices. The verdicts above hold for the settings below.");
    return figures;
  }

  /** The example is the repressilator, which is all repressors like the paper's, if it has an E. */
  private List<Figure> paperFigures(List<String> gaps) {
    NetworkAnalysis example =
        analysis.ranked().stream()
            .filter(n -> n.network().equals(Network.named("C-A-B-C")))
            .findFirst()
            .orElseGet(
                () ->
                    analysis.networks().stream()
                        .max(Comparator.comparingInt(n -> n.solutions().size()))
                        .orElseThrow());
    List<Figure> figures = new ArrayList<>();
    if (example.solutions().isEmpty()) {
      gaps.add("The figure of solutions needs a solution.");
    } else {
      figures.add(SolutionsFigure.of(example));
    }
    if (analysis.ranked().isEmpty()) {
      gaps.add("The figure of the ranking needs a network with an E.");
    } else {
      figures.add(RankingFigure.of(analysis));
    }
    if (example.paths().isEmpty()) {
      gaps.add("The figure of paths needs two solutions to join.");
    } else {
      figures.add(PathsFigure.of(analysis, example));
    }
    return figures;
  }

  private String headline() {
    double[] e = Statistics.of(analysis.networks(), NetworkAnalysis::e);
    String found =
        "The search of "
            + Text.count(analysis.networks().size(), "network")
            + " found "
            + Text.count(search.solutions().size(), "solution");
    String first =
        found
            + (e.length == 0
                ? ", too few to measure evolvability."
                : ", with evolvability E of " + Text.range(e, 3) + ".");
    return first
        + " "
        + ClaimCount.of(claims).sentence()
        + (analysis.variances().disagreeing().isEmpty()
            ? ""
            : " Two methods disagree on some variances; see the check below.");
  }

  @Override
  public List<Section> sections() {
    return List.of(VarianceSection.of(analysis.variances()));
  }
}
