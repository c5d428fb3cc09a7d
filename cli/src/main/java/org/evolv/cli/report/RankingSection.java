package org.evolv.cli.report;

import java.util.List;
import org.evolv.cli.draw.Section;
import org.evolv.cli.figures.RankingFigure;
import org.evolv.cli.paper.Claims;
import org.evolv.cli.run.Standing;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Text;
import org.evolv.results.Analysis;
import org.evolv.results.Difference;
import org.evolv.results.NetworkAnalysis;

/** The networks in order of E, and which of them differ. */
final class RankingSection {
  /** A table with more rows than this is folded. */
  private static final int SHORT = 10;

  private RankingSection() {}

  static Section of(Standing run, Analysis analysis) {
    Section section = new Section("Ranking");
    add(section, "The ranking as a table", ResultTables.ranking(run, analysis));
    List<String> unranked =
        analysis.networks().stream()
            .filter(found -> !found.isRanked() && !Double.isNaN(found.e()))
            .map(found -> found.network().name())
            .toList();
    if (!unranked.isEmpty()) {
      section.text(
          "A circuit needs "
              + NetworkAnalysis.ENOUGH_MERGED
              + " merged solutions for a rank, which leaves out "
              + Text.list(unranked)
              + ".");
    }
    if (analysis.ranked().isEmpty()) {
      return section.text("No network has a rank, so there is no figure of the ranking.");
    }
    section.figure(RankingFigure.of(analysis));
    if (!analysis.differences().isEmpty()) {
      section
          .heading("Which differences are significant")
          .text(
              "Each difference in E is tested against its jackknife error. It is significant if p"
                  + " is below 0.05 after Bonferroni correction for all pairs.");
      add(
          section,
          "All " + Text.count(analysis.differences().size(), "pair"),
          new Columns<Difference>()
              .add(ResultTables.DIFFERENCE, pair -> pair)
              .add("significant", pair -> isSignificant(pair) ? "yes" : "no")
              .table(analysis.differences()));
    }
    return section;
  }

  private static void add(Section section, String summary, Table table) {
    if (table.rows().size() > SHORT) {
      section.folded(summary, table);
    } else {
      section.table(table);
    }
  }

  private static boolean isSignificant(Difference pair) {
    return pair.bonferroni() < Claims.ALPHA;
  }

  static long significant(Analysis analysis) {
    return analysis.differences().stream().filter(RankingSection::isSignificant).count();
  }

  /** Sums up a run of several networks. */
  static String headline(Standing run, Analysis analysis) {
    List<NetworkAnalysis> ranked = analysis.ranked();
    String found =
        "The search of "
            + Text.count(analysis.networks().size(), "network")
            + " found "
            + Text.count(run.whole().solutions().size(), "solution");
    if (ranked.size() < 2) {
      return found + ", and too few of the networks have enough merged solutions for a ranking.";
    }
    long significant = significant(analysis);
    return found
        + ". Evolvability E is highest for "
        + named(ranked.get(0))
        + " and lowest for "
        + named(ranked.get(ranked.size() - 1))
        + ". E differs significantly in "
        + significant
        + " of "
        + Text.count(analysis.differences().size(), "pair")
        + " of networks.";
  }

  private static String named(NetworkAnalysis found) {
    return found.network()
        + " ("
        + Text.fixed(found.e(), 3)
        + ", with "
        + Text.count(found.functions(), "function")
        + " and "
        + Text.count(found.evolvability().score().mergedSolutions(), "merged solution")
        + ")";
  }
}
