package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Turns samples of the reporter's copies into its distribution. */
final class Histograms {
  /** Each count up to this has a bin. Beyond it a Poisson law's deviation spans 32 bins. */
  private static final double SINGLY = 1024;

  private Histograms() {}

  private static int bin(double copies) {
    return (int) (copies <= SINGLY ? copies : 2 * Math.sqrt(SINGLY * copies) - SINGLY);
  }

  /** Returns the fewest copies of a bin. */
  private static double lowest(int bin) {
    return bin <= SINGLY ? bin : Math.ceil((bin + SINGLY) * (bin + SINGLY) / (4 * SINGLY));
  }

  /** Returns each set's share in the bins that any has reached. */
  static Distributions of(List<double[]> sets, DoubleSummaryStatistics range) {
    int first = bin(range.getMin());
    BitSet reached = new BitSet();
    sets.forEach(set -> Arrays.stream(set).forEach(copies -> reached.set(bin(copies) - first)));
    int[] bins = reached.stream().map(bin -> bin + first).toArray();
    int[] place = new int[reached.length()];
    for (int k = 0; k < bins.length; k++) {
      place[bins[k] - first] = k;
    }
    double[][] shares = new double[sets.size()][bins.length];
    for (int k = 0; k < shares.length; k++) {
      for (double copies : sets.get(k)) {
        shares[k][place[bin(copies) - first]] += 1.0 / sets.get(k).length;
      }
    }
    return new Distributions(
        Arrays.stream(bins).mapToDouble(bin -> (lowest(bin) + lowest(bin + 1) - 1) / 2).toArray(),
        Arrays.stream(bins).mapToDouble(bin -> lowest(bin + 1) - lowest(bin)).toArray(),
        shares);
  }
}
