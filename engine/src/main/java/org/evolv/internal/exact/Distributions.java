package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.evolv.results.ExactResponse;
import org.evolv.results.SimulatedCells;
import org.evolv.results.SimulatedFidelity;

/**
 * The reporter's distribution in each set of an {@link Ensemble}'s samples.
 *
 * @param copies the middle of each bin in ascending order, and {@code widths} its width
 * @param shares by set, input after input, its share in each bin
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Distributions(double[] copies, double[] widths, double[][] shares) {
  static final Distributions NONE =
      new Distributions(new double[0], new double[0], new double[0][]);

  /** Returns by input the sum of its sets' shares. */
  double[][] pooled() {
    double[][] pooled = new double[shares.length / Ensemble.CELLS][copies.length];
    for (int set = 0; set < shares.length; set++) {
      for (int k = 0; k < copies.length; k++) {
        pooled[set / Ensemble.CELLS][k] += shares[set][k];
      }
    }
    return pooled;
  }

  /** Returns them pooled, with their fidelity to a level for each input unless there are none. */
  SimulatedCells with(ExactResponse response, List<Integer> target, double needed) {
    return new SimulatedCells(
        response,
        Arrays.stream(copies).boxed().toList(),
        Arrays.stream(widths).boxed().toList(),
        Arrays.stream(pooled())
            .map(sums -> Arrays.stream(sums).mapToObj(sum -> sum / Ensemble.CELLS).toList())
            .toList(),
        target.isEmpty() ? Optional.empty() : Optional.of(fidelity(target, needed)));
  }

  /** The error is the jackknife's on the weakest pair. */
  private SimulatedFidelity fidelity(List<Integer> levels, double needed) {
    double[][] pooled = pooled();
    double least = Double.NaN;
    double error = Double.NaN;
    for (int i = 0; i < pooled.length; i++) {
      for (int k = 0; k < pooled.length; k++) {
        if (levels.get(i) < levels.get(k) && !(inOrder(pooled, i, k, -1) >= least)) {
          least = inOrder(pooled, i, k, -1);
          error = error(pooled, i, k);
        }
      }
    }
    return new SimulatedFidelity(least, error, needed);
  }

  private double error(double[][] pooled, int lower, int higher) {
    double[] without = new double[Ensemble.CELLS];
    Arrays.setAll(without, set -> inOrder(pooled, lower, higher, set));
    return Ensemble.jackknifeError(without);
  }

  /**
   * Returns the chance that a cell of one input lies below one of another, without a set of each.
   */
  private double inOrder(double[][] pooled, int lower, int higher, int leftOut) {
    double below = 0;
    double all = 0;
    double chance = 0;
    for (int bin = 0; bin < copies.length; bin++) {
      double low =
          pooled[lower][bin] - (leftOut < 0 ? 0 : shares[lower * Ensemble.CELLS + leftOut][bin]);
      double high =
          pooled[higher][bin] - (leftOut < 0 ? 0 : shares[higher * Ensemble.CELLS + leftOut][bin]);
      chance += high * (below + low / 2);
      below += low;
      all += high;
    }
    return Math.max(0, Math.min(1, chance / (below * all)));
  }
}
