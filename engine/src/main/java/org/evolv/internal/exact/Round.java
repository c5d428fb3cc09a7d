package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * One stretch of every cell's life, sampled at even times.
 *
 * @param spacing the seconds between samples
 * @param events the reactions simulated, counting each sample as one
 * @param complete whether every cell reached the end within its allowance of events
 */
record Round(List<double[]> samples, double spacing, long events, boolean complete) {
  /**
   * A cell may spend this many times an even share, since one input can be far busier than others.
   */
  private static final int ALLOWANCE = 8;

  /** Takes some cells through a number of seconds, with this many samples. */
  static Round run(List<Cell> cells, double length, int count, long budget, Simulator simulator) {
    long limit = budget / cells.size() * ALLOWANCE;
    cells.forEach(cell -> cell.plan(new double[count], length / count, limit));
    simulator.run(cells, () -> true);
    return new Round(
        cells.stream().map(cell -> cell.samples).toList(),
        length / count,
        cells.stream().mapToLong(cell -> cell.steps).sum(),
        cells.stream().allMatch(cell -> cell.steps < limit));
  }

  /** Keeps every n-th sample. */
  Round thinned(int n) {
    return new Round(
        samples.stream()
            .map(
                all ->
                    IntStream.range(0, all.length / n)
                        .mapToDouble(k -> all[n * k + n - 1])
                        .toArray())
            .toList(),
        spacing * n,
        events,
        complete);
  }

  /** Joins each cell's samples to those of the next round, which has the same spacing. */
  List<double[]> followedBy(Round next) {
    return IntStream.range(0, samples.size())
        .mapToObj(
            cell ->
                DoubleStream.concat(
                        Arrays.stream(samples.get(cell)), Arrays.stream(next.samples.get(cell)))
                    .toArray())
        .toList();
  }
}
