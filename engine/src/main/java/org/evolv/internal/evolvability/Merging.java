package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Thins out solutions of one function. While some site's nearest neighbour has its function, the
 * closest such pair becomes one site at their weighted mean, however far apart they lie. Ties go to
 * the earlier solution.
 */
final class Merging {
  private final Site[] sites;
  private final BitSet alive = new BitSet();
  private final int[] neighbour;
  private final double[] distance;

  private Merging(List<Site> originals) {
    sites = originals.toArray(Site[]::new);
    alive.set(0, sites.length);
    neighbour = new int[sites.length];
    distance = new double[sites.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    for (int i = 0; i < sites.length; i++) {
      for (int j = 0; j < i; j++) {
        meet(i, j);
      }
    }
  }

  /** Takes the neighbours of another that has yet to merge, for sites at the same places. */
  private Merging(Merging other, List<Site> relabelled) {
    sites = relabelled.toArray(Site[]::new);
    alive.set(0, sites.length);
    neighbour = other.neighbour.clone();
    distance = other.distance.clone();
  }

  static List<Site> merge(List<Site> originals) {
    return merge(new Merging(originals));
  }

  /** Returns what merges sites that have these ones' places and any functions, on any thread. */
  static UnaryOperator<List<Site>> atPlacesOf(List<Site> originals) {
    Merging unmerged = new Merging(originals);
    return relabelled -> merge(new Merging(unmerged, relabelled));
  }

  private static List<Site> merge(Merging merging) {
    for (int i = merging.closestOfOneFunction(); i >= 0; i = merging.closestOfOneFunction()) {
      merging.join(Math.min(i, merging.neighbour[i]), Math.max(i, merging.neighbour[i]));
    }
    return merging.alive.stream().mapToObj(i -> merging.sites[i]).toList();
  }

  private void meet(int i, int j) {
    double squared = sites[i].squaredDistance(sites[j]);
    offer(i, j, squared);
    offer(j, i, squared);
  }

  private void offer(int i, int candidate, double squared) {
    if (squared < distance[i] || (squared == distance[i] && candidate < neighbour[i])) {
      distance[i] = squared;
      neighbour[i] = candidate;
    }
  }

  private int closestOfOneFunction() {
    int closest = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = alive.nextSetBit(0); i >= 0; i = alive.nextSetBit(i + 1)) {
      if (distance[i] < least
          && Arrays.equals(sites[i].function(), sites[neighbour[i]].function())) {
        closest = i;
        least = distance[i];
      }
    }
    return closest;
  }

  private void join(int kept, int removed) {
    sites[kept] = sites[kept].mergedWith(sites[removed]);
    alive.clear(removed);
    for (int i = alive.nextSetBit(0); i >= 0; i = alive.nextSetBit(i + 1)) {
      if (i == kept || neighbour[i] == kept || neighbour[i] == removed) {
        // A neighbour that came no farther is still the nearest, which spares a heap of repeats.
        boolean stillNearest = i != kept && sites[i].squaredDistance(sites[kept]) <= distance[i];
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
