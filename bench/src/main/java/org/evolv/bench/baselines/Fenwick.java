package org.evolv.bench.baselines;

import java.util.Arrays;

/** Kendall's count by the textbook: a Fenwick tree holds how many earlier values lie lower. */
public final class Fenwick {
  private Fenwick() {}

  /** The one answer is the concordant less the discordant pairs of levels and their order. */
  public static Baseline kendall(int[] levels) {
    int size = Arrays.stream(levels).max().orElse(0) + 1;
    return new Baseline(1, i -> (double) count(levels, size));
  }

  private static long count(int[] levels, int size) {
    int[] tree = new int[size + 1];
    long s = 0;
    for (int earlier = 0; earlier < levels.length; earlier++) {
      int level = levels[earlier];
      s += below(tree, level) - (earlier - below(tree, level + 1));
      for (int node = level + 1; node <= size; node += node & -node) {
        tree[node]++;
      }
    }
    return s;
  }

  private static int below(int[] tree, int level) {
    int count = 0;
    for (int node = level; node > 0; node &= node - 1) {
      count += tree[node];
    }
    return count;
  }
}
