package org.evolv.bench.guard;

/**
 * A path beside its rival, for one operation. The time is JMH's score. The other figures are
 * medians over its iterations, since one of them may catch the compiler or another process at work.
 *
 * @param error half of the 99.9% confidence interval of the time
 * @param ratio how many times as fast as its rival the path is, from neighbouring slices
 * @param gain the same for its twin, or NaN if that was not timed
 */
record Timing(
    double nanos, double error, double bytes, double rivalNanos, double ratio, double gain) {}
