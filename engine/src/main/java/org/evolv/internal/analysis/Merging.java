package org.evolv.internal.analysis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Thins out solutions of one function. While some optimum's nearest neighbour has its function, the
 * closest such pair becomes one optimum at their weighted mean, however far apart they lie. Ties go
 * to the earlier solution.
 */
final class Merging {
  private final Optimum[] optima;
  private final BitSet alive = new BitSet();
  private final int[] neighbour;
  private final double[] distance;

  private Merging(List<Optimum> originals) {
    optima = originals.toArray(Optimum[]::new);
    alive.set(0, optima.length);
    neighbour = new int[optima.length];
    distance = new double[optima.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    for (int i = 0; i < optima.length; i++) {
      for (int j = 0; j < i; j++) {
        meet(i, j);
      }
    }
  }

  static List<Optimum> merge(List<Optimum> originals) {
    Merging merging = new Merging(originals);
    for (int i = merging.closestRepeat(); i >= 0; i = merging.closestRepeat()) {
      merging.join(Math.min(i, merging.neighbour[i]), Math.max(i, merging.neighbour[i]));
    }
    return merging.alive.stream().mapToObj(i -> merging.optima[i]).toList();
  }

  private void meet(int i, int j) {
    double squared = optima[i].squaredDistance(optima[j]);
    offer(i, j, squared);
    offer(j, i, squared);
  }

  private void offer(int i, int candidate, double squared) {
    if (squared < distance[i] || (squared == distance[i] && candidate < neighbour[i])) {
      distance[i] = squared;
      neighbour[i] = candidate;
    }
  }

  private int closestRepeat() {
    int closest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = alive.nextSetBit(0); i >= 0; i = alive.nextSetBit(i + 1)) {
      if (distance[i] < least && optima[i].function().equals(optima[neighbour[i]].function())) {
        closest = i;
        least = distance[i];
      }
    }
    return closest;
  }

  private void join(int kept, int removed) {
    optima[kept] = optima[kept].mergedWith(optima[removed]);
    alive.clear(removed);
    for (int i = alive.nextSetBit(0); i >= 0; i = alive.nextSetBit(i + 1)) {
      if (i == kept || neighbour[i] == kept || neighbour[i] == removed) {
        // A neighbour that came no farther is still the nearest, which spares a heap of repeats.
        boolean stillNearest = i != kept && optima[i].squaredDistance(optima[kept]) <= distance[i];
        distance[i] = Double.POSITIVE_INFINITY;
        if (stillNearest) {
          meet(i, kept);
        } else {
          meetAll(i);
        }
      }
    }
  }

  private void meetAll(int i) {
    for (int j = alive.nextSetBit(0); j >= 0; j = alive.nextSetBit(j + 1)) {
      if (j != i) {
        meet(i, j);
      }
    }
  }
}
