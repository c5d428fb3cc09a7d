package org.evolv.internal.stats;

/** Counts the levels seen so far, in a Fenwick tree. */
public final class Tally {
  private final int[] tree;
  private final int[] counts;
  private int total;

  /** Makes an empty tally of the levels from 0 up to this. */
  public Tally(int levels) {
    tree = new int[levels + 1];
    counts = new int[levels];
  }

  /** Counts a level once more. */
  public void add(int level) {
    total++;
    counts[level]++;
    for (int node = level + 1; node < tree.length; node += node & -node) {
      tree[node]++;
    }
  }

  /** Returns how many seen lie below a level, less how many lie above it. */
  public int balance(int level) {
    int below = 0;
    for (int node = level; node > 0; node &= node - 1) {
      below += tree[node];
    }
    return 2 * below + counts[level] - total;
  }
}
