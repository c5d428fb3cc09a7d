package org.evolv.cli.screen;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.evolv.circuit.Circuit;
import org.evolv.cli.table.Statistics;

/**
 * Compares a quantity between the topologies that have some feature and those with as many edges
 * that lack it. This is least squares with a mean for each number of edges and one effect b:
 *
 * <pre>
 * b = Σ w (mean with − mean without) / Σ w,   w = with × without / all,   over the numbers of edges
 * </pre>
 */
final class Contrast {
  /** Each is NaN if too few topologies can be compared. The error is the standard error. */
  record Effect(double size, double error) {}

  private final int[] edges;

  /** Each topology's value less the mean of those with as many edges. */
  private final double[] deviations;

  private final int[] counts = new int[Circuit.MAX_EDGES + 1];

  Contrast(List<Candidate> candidates, ToDoubleFunction<Candidate> quantity) {
    edges = candidates.stream().mapToInt(Candidate::edges).toArray();
    deviations = Statistics.of(candidates, quantity);
    double[] sums = new double[counts.length];
    for (int k = 0; k < edges.length; k++) {
      counts[edges[k]]++;
      sums[edges[k]] += deviations[k];
    }
    Arrays.setAll(deviations, k -> deviations[k] - sums[edges[k]] / counts[edges[k]]);
  }

  /** Takes the places of the topologies that have the feature. */
  Effect of(BitSet having) {
    int[] with = new int[counts.length];
    having.stream().forEach(k -> with[edges[k]]++);
    double weight = 0;
    int freedom = edges.length - 1;
    for (int count = 0; count < counts.length; count++) {
      if (counts[count] > 0) {
        weight += (double) with[count] * (counts[count] - with[count]) / counts[count];
        freedom--;
      }
    }
    if (weight == 0) {
      return new Effect(Double.NaN, Double.NaN);
    }
    double size = having.stream().mapToDouble(k -> deviations[k]).sum() / weight;
    double residual = Arrays.stream(deviations).map(x -> x * x).sum() - size * size * weight;
    return new Effect(
        size, freedom > 0 ? Math.sqrt(Math.max(0, residual) / freedom / weight) : Double.NaN);
  }
}
