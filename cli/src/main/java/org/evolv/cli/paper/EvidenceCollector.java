package org.evolv.cli.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.evolv.cli.table.Statistics;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.results.Analysis;
import org.evolv.results.FeatureEffect;
import org.evolv.results.FunctionDistance;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.Outcome;
import org.evolv.results.StraightPath;

/** Takes from an analysis the quantities that {@link Claims} judges. */
public final class EvidenceCollector {
  private EvidenceCollector() {}

  public static Evidence findings(Analysis analysis) {
    return new Evidence(
        analysis.networks().stream().map(n -> network(analysis, n)).toList(),
        solutions(analysis.solutions()),
        analysis.permuted().p(Double.NEGATIVE_INFINITY),
        analysis.signTest(),
        analysis.topology().stream()
            .filter(test -> !Double.isNaN(test.p()))
            .min(Comparator.comparingDouble(FeatureEffect::p))
            .map(test -> new Evidence.StrongestFeature(test.feature(), test.p(), test.bonferroni()))
            .orElse(new Evidence.StrongestFeature("", Double.NaN, Double.NaN)),
        dips(analysis.networks(), Coordinates.LOG),
        dips(analysis.networks(), Coordinates.PLAIN),
        analysis.dipAgainstE());
  }

  private static Evidence.OfNetwork network(Analysis analysis, NetworkAnalysis n) {
    return new Evidence.OfNetwork(
        (Network) n.network(),
        n.solutions().size(),
        n.evolvability().score().mergedSolutions(),
        n.e(),
        n.evolvability().jackknife(),
        n.evolvability().byDistance().entrySet().stream()
            .filter(entry -> entry.getKey() != FunctionDistance.SQUARED)
            .map(Map.Entry::getValue)
            .toList(),
        n.evolvability().jensenShannon(),
        Math.min(analysis.permuted().p(n.e()), analysis.direct().p(n.e())));
  }

  private static Evidence.OfSolutions solutions(List<Outcome> solutions) {
    double[] bits = Statistics.of(solutions, s -> s.response().information());
    return new Evidence.OfSolutions(
        Statistics.quantile(bits, 0.05),
        Statistics.quantile(bits, 0.95),
        Statistics.max(bits),
        Statistics.mean(Statistics.of(solutions, s -> s.response().meanCount())),
        Statistics.mean(
            Statistics.of(
                solutions,
                s -> Statistics.mean(Statistics.of(s.response().means(), mean -> mean)))),
        Statistics.share(
            solutions.stream().filter(s -> ((Network) s.network()).loopSign() > 0).toList(),
            s -> s.response().bistableStates() > 0));
  }

  private static Evidence.Dips dips(List<NetworkAnalysis> networks, Coordinates line) {
    List<StraightPath> paths = networks.stream().flatMap(n -> n.paths().stream()).toList();
    return new Evidence.Dips(
        Statistics.mean(Statistics.of(paths, path -> path.lowest(line))),
        Statistics.shareBelow(paths, line, 1),
        networks.stream().map(n -> n.lowestInformation(line).mean()).toList());
  }
}
