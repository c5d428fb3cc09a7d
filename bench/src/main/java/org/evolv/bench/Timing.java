package org.evolv.bench;

/**
 * A path beside its rival, for one operation. Each figure is a median over JMH's iterations, since
 * one of them may catch the compiler or another process at work.
 *
 * @param error half of the 99.9% confidence interval of the iterations' mean time
 * @param ratio how many times as fast as its rival the path is, from neighbouring slices
 */
record Timing(double nanos, double error, double bytes, double rivalNanos, double ratio) {}
