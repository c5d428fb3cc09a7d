package org.evolv.internal.exact;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.evolv.internal.kernel.Elementary;

/**
 * One cell, simulated by Gillespie's direct method without allocating.
 *
 * <p>Only A, B and C have events. G feeds back on nothing, so given C's history it is Poisson, with
 * a mean m that obeys dm/dt = α_G(C) − R_G m and is integrated exactly.
 */
public final class Trajectory {
  /** Below this R_G · dt, four terms of the series of 1 − exp(−x) are good to 1e-10 of it. */
  private static final double SERIES_BELOW = 0.01;

  private final Rates rates;
  private final UniformRandomProvider random;
  private final ZigguratSampler.Exponential waits;

  /** The copies of A, B and C, and the rates at which they and G are being made. */
  private final double[] copies = new double[3];

  private final double[] births = new double[4];
  private final double reporterLifetime;
  private double mean;

  /** Starts with this much A, and the other genes at the levels that go with it. */
  public Trajectory(Rates rates, double a, UniformRandomProvider random) {
    this.rates = rates;
    this.random = random;
    waits = ZigguratSampler.Exponential.of(random);
    reporterLifetime = 1 / rates.decay[3];
    double level = a;
    for (int gene = 0; gene < 3; gene++) {
      copies[gene] = Math.floor(level + random.nextDouble());
      births[gene + 1] = rates.production(gene + 1, copies[gene]);
      level = rates.production(gene + 1, level) / rates.decay[gene + 1];
    }
    births[0] = rates.production(0, copies[rates.loopLength - 1]);
    mean = level;
  }

  /** Returns the reporter's mean given the history so far. */
  public double reporterMean() {
    return mean;
  }

  /** Returns the copies of gene 0, 1 or 2. */
  public double copies(int gene) {
    return copies[gene];
  }

  /**
   * Runs for a number of seconds, or until it has had {@code limit} events.
   *
   * @return how many events there were
   */
  public long advance(double seconds, long limit) {
    double[] decay = rates.decay;
    double left = seconds;
    long events = 0;
    for (; events < limit; events++) {
      double upToA = births[0] + decay[0] * copies[0];
      double upToB = upToA + (births[1] + decay[1] * copies[1]);
      double total = upToB + (births[2] + decay[2] * copies[2]);
      double wait = waits.sample() / total;
      // Waiting has no memory, so an event beyond the end is simply dropped.
      if (wait >= left) {
        relax(left);
        break;
      }
      relax(wait);
      left -= wait;
      // Which reaction fires is a coin toss, so it is worked out from sign bits, without branches.
      double pick = random.nextDouble() * total;
      int pastA = atLeast(pick, upToA);
      int pastB = atLeast(pick, upToB);
      int gene = pastA + pastB;
      double within = pick - (pastA - pastB) * upToA - pastB * upToB;
      double x = Math.abs(copies[gene] + (1 - 2 * atLeast(within, births[gene])));
      copies[gene] = x;
      births[gene + 1] = rates.production(gene + 1, x);
      births[0] = rates.production(0, copies[rates.loopLength - 1]);
    }
    return events;
  }

  private static int atLeast(double x, double bound) {
    return (int) (~Double.doubleToRawLongBits(x - bound) >>> 63);
  }

  private void relax(double seconds) {
    double x = rates.decay[3] * seconds;
    double closed =
        x < SERIES_BELOW
            ? x * (1 - x * (1.0 / 2 - x * (1.0 / 6 - x * (1.0 / 24))))
            : 1 - Elementary.exp(-Math.min(x, 700));
    mean += (births[3] * reporterLifetime - mean) * closed;
  }
}
