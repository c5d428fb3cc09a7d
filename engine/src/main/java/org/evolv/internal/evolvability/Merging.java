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

  /** The sites' positions by coordinate, and Δθ² from one site to the others. */
  private final double[][] coordinates;

  private final double[] squares;

  private Merging(List<Site> originals) {
    sites = originals.toArray(Site[]::new);
    alive.set(0, sites.length);
    neighbour = new int[sites.length];
    distance = new double[sites.length];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    squares = new double[sites.length];
    coordinates = new double[sites.length == 0 ? 0 : sites[0].position().length][sites.length];
    for (int i = 0; i < sites.length; i++) {
      place(i);
      meetFirst(i, i);
    }
  }

  /** Takes the neighbours of another that has yet to merge, for sites at the same places. */
  private Merging(Merging other, List<Site> relabelled) {
    sites = relabelled.toArray(Site[]::new);
    alive.set(0, sites.length);
    neighbour = other.neighbour.clone();
    distance = other.distance.clone();
    squares = new double[sites.length];
    coordinates = Arrays.stream(other.coordinates).map(double[]::clone).toArray(double[][]::new);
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

  private void place(int i) {
    for (int k = 0; k < coordinates.length; k++) {
      coordinates[k][i] = sites[i].position()[k];
    }
  }

  private void meet(int i, int j, double squared) {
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
    place(kept);
    alive.clear(removed);
    for (int i = alive.nextSetBit(0); i >= 0; i = alive.nextSetBit(i + 1)) {
      if (i == kept || neighbour[i] == kept || neighbour[i] == removed) {
        // A neighbour that came no farther is still the nearest, which spares a heap of repeats.
        double squared = sites[i].squaredDistance(sites[kept]);
        boolean stillNearest = i != kept && squared <= distance[i];
        distance[i] = Double.POSITIVE_INFINITY;
        if (stillNearest) {
          meet(i, kept, squared);
        } else {
          meetFirst(i, sites.length);
        }
      }
    }
  }

  /** Lets a site meet the first so many. */
  private void meetFirst(int i, int count) {
    Arrays.fill(squares, 0, count, 0);
    for (double[] coordinate : coordinates) {
      addSquares(coordinate, coordinate[i], count, squares);
    }
    for (int j = 0; j != count; j++) {
      if ((squares[j] <= distance[i] || squares[j] <= distance[j]) && j != i && alive.get(j)) {
        meet(i, j, squares[j]);
      }
    }
  }

  /** The JIT compiler vectorizes this loop. Its sums are those of {@link Site#squaredDistance}. */
  private static void addSquares(double[] coordinate, double own, int count, double[] squares) {
    for (int j = 0; j < count; j++) {
      double gap = own - coordinate[j];
      squares[j] += gap * gap;
    }
  }
}
