package org.evolv.internal.exact;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.simd.Elementary;
import org.evolv.results.ExactResponse;

/**
 * The samples of the reporter's conditional mean from independent cells, and what they say.
 *
 * @param samples a set for each cell, or for each group of cells that start alike, input after
 *     input
 * @param counted whether they are the reporter's copies instead, as when it regulates a gene
 */
record Ensemble(List<double[]> samples, boolean counted) {
  /** Sets per input. The even ones start away from the odd ones. */
  static final int CELLS = 16;

  /**
   * Cells agree when their means hold under this share of the variance: ten independent samples.
   */
  private static final double MAX_SHARE_BETWEEN = 0.1;

  /** The halves agree within this many standard errors, which chance exceeds once in 750. */
  private static final double MAX_GAP = 4;

  /** Differences below this share of the reporter's whole variance cannot matter. */
  private static final double NEGLIGIBLE = 1e-4;

  /** Returns a response that has no numbers. */
  static ExactResponse without(int inputs, ExactResponse.Status status, long events) {
    List<Double> none = Collections.nCopies(inputs, Double.NaN);
    return new ExactResponse(Double.NaN, Double.NaN, none, none, status, events);
  }

  private int inputs() {
    return samples.size() / CELLS;
  }

  private List<double[]> cells(int input) {
    return samples.subList(input * CELLS, (input + 1) * CELLS);
  }

  double mean(int input) {
    return cells(input).stream().flatMapToDouble(Arrays::stream).average().orElseThrow();
  }

  /** Returns the variance that the samples do not show, that of the Poisson laws about them. */
  private double unsampled(int input) {
    return counted ? 0 : mean(input);
  }

  /** By the law of total variance, Var G = E m + Var m. */
  double variance(int input) {
    double mean = mean(input);
    return unsampled(input)
        + cells(input).stream()
            .flatMapToDouble(Arrays::stream)
            .map(m -> (m - mean) * (m - mean))
            .average()
            .orElseThrow();
  }

  DoubleSummaryStatistics range() {
    return samples.stream().flatMapToDouble(Arrays::stream).summaryStatistics();
  }

  /** Returns whether, under every input, the cells agree with each other whatever their start. */
  boolean isMixed() {
    return IntStream.range(0, inputs()).allMatch(this::isMixed);
  }

  private boolean isMixed(int input) {
    double[] means =
        cells(input).stream()
            .mapToDouble(cell -> Arrays.stream(cell).average().orElseThrow())
            .toArray();
    double[] halves = new double[2];
    for (int cell = 0; cell < CELLS; cell++) {
      halves[cell % 2] += means[cell] / (CELLS / 2.0);
    }
    double within = 0;
    for (int cell = 0; cell < CELLS; cell++) {
      within += (means[cell] - halves[cell % 2]) * (means[cell] - halves[cell % 2]) / (CELLS - 2);
    }
    double gap = (halves[0] - halves[1]) * (halves[0] - halves[1]);
    double variance = variance(input);
    double floor = NEGLIGIBLE * variance;
    return within + gap / 4 <= MAX_SHARE_BETWEEN * (variance - unsampled(input)) + floor
        && gap <= MAX_GAP * MAX_GAP * within * 4 / CELLS + floor;
  }

  /**
   * Estimates the information. Noise in a histogram always looks like information, so a jackknife
   * over cells removes that bias, and gives the error too.
   */
  ExactResponse estimate(ExactResponse.Status status, long events) {
    return estimate(distributions(), status, events);
  }

  Distributions distributions() {
    DoubleSummaryStatistics range = range();
    return counted
        ? Histograms.of(samples, range)
        : new PoissonGrid(range.getMin(), range.getMax()).distributions(samples);
  }

  /** Returns the standard error of an estimate from its values without each set in turn. */
  static double jackknifeError(double[] without) {
    double average = Arrays.stream(without).average().orElseThrow();
    double squares = Arrays.stream(without).map(each -> (each - average) * (each - average)).sum();
    return Math.sqrt(squares * (CELLS - 1) / CELLS);
  }

  /** The same, from its {@link #distributions}. */
  ExactResponse estimate(Distributions found, ExactResponse.Status status, long events) {
    double[][] distributions = found.shares();
    double[][] pooled = found.pooled();
    double[] without =
        IntStream.range(0, CELLS)
            .mapToDouble(cell -> information(pooled, distributions, cell))
            .toArray();
    double average = Arrays.stream(without).average().orElseThrow();

    double corrected = CELLS * information(pooled, distributions, -1) - (CELLS - 1) * average;
    return new ExactResponse(
        Math.max(0, Math.min(Elementary.log2(inputs()), corrected)),
        jackknifeError(without),
        IntStream.range(0, inputs()).mapToObj(this::mean).toList(),
        IntStream.range(0, inputs()).mapToObj(this::variance).toList(),
        status,
        events);
  }

  private double information(double[][] pooled, double[][] distributions, int leftOut) {
    double nats = 0;
    for (int k = 0; k < distributions[0].length; k++) {
      double marginal = 0;
      for (int input = 0; input < inputs(); input++) {
        double given =
            pooled[input][k] - (leftOut < 0 ? 0 : distributions[input * CELLS + leftOut][k]);
        nats += xLogX(given) / inputs();
        marginal += given / inputs();
      }
      nats -= xLogX(marginal);
    }
    return nats / (leftOut < 0 ? CELLS : CELLS - 1) / StrictMath.log(2);
  }

  private static double xLogX(double x) {
    return x > Double.MIN_NORMAL ? x * Elementary.log(x) : 0;
  }
}
