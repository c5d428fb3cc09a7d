package org.evolv.results;

/** The distances between two rank vectors. */
public enum FunctionDistance {
  /** Half the squared Euclidean distance: the paper's Δf. */
  SQUARED,
  /** The fewest swaps of adjacent ranks. */
  KENDALL,
  /** The sum of the ranks' absolute differences. */
  FOOTRULE,
  /** How many inputs differ in rank. */
  HAMMING,
  /** The fewest swaps of any two ranks. */
  CAYLEY;

  /** Returns the distance between two permutations of 1 to n, for n up to 31. */
  public int between(int[] r, int[] s) {
    if (this == CAYLEY) {
      return r.length - cycles(r, s);
    }
    int sum = 0;
    for (int i = 0; i < r.length; i++) {
      int gap = Math.abs(r[i] - s[i]);
      sum +=
          this == SQUARED
              ? gap * gap
              : this == FOOTRULE ? gap : this == HAMMING ? Math.min(gap, 1) : reversals(r, s, i);
    }
    return this == SQUARED ? sum / 2 : sum;
  }

  private static int reversals(int[] r, int[] s, int i) {
    int count = 0;
    for (int j = 0; j < i; j++) {
      count += (r[i] - r[j]) * (s[i] - s[j]) < 0 ? 1 : 0;
    }
    return count;
  }

  private static int cycles(int[] r, int[] s) {
    int[] image = new int[r.length + 1];
    for (int i = 0; i < r.length; i++) {
      image[r[i]] = s[i];
    }
    int cycles = 0;
    int seen = 0;
    for (int start = 1; start <= r.length; start++) {
      cycles += (seen >> start & 1) ^ 1;
      for (int rank = start; (seen >> rank & 1) == 0; rank = image[rank]) {
        seen |= 1 << rank;
      }
    }
    return cycles;
  }
}
