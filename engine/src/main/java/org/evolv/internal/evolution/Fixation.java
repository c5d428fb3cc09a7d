package org.evolv.internal.evolution;

import org.evolv.internal.simd.Elementary;

/**
 * Kimura's chance that a mutation takes over a haploid population of N, if it gains ΔF bits:
 *
 * <pre>s = ln 2 · ΔF,     p = (1 − exp(−2 s)) / (1 − exp(−2 N s))</pre>
 */
record Fixation(int population) {
  double probability(double gain) {
    double twice = 2 * Elementary.LN2 * Math.abs(gain);
    if (twice == 0 || population == 1) {
      return 1.0 / population;
    }
    // A loss has the chance of the same gain times exp(−2 (N − 1) |s|), and so nothing overflows.
    double ofGain = StrictMath.expm1(-twice) / StrictMath.expm1(-twice * population);
    return gain > 0 ? ofGain : ofGain * StrictMath.exp(-twice * (population - 1));
  }

  /**
   * Decides by a number drawn evenly from 0 to 1. Most mutants fail a bound on p, which is cheap.
   */
  boolean fixes(double gain, double draw) {
    double bound = 1.0 / population + (gain > 0 ? 2 * Elementary.LN2 * gain : 0);
    return draw < bound && draw < probability(gain);
  }
}
