package org.evolv.results;

/**
 * Whether two networks differ in E, by a two-sided z-test on their jackknife errors.
 *
 * @param higher the name of the one with the higher E, and {@code lower} of the other
 * @param bonferroni p corrected for all the pairs of networks
 */
public record Difference(
    String higher, String lower, double difference, double error, double p, double bonferroni) {}
