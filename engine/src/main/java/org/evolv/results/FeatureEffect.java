package org.evolv.results;

/**
 * Whether a feature of the wiring goes with E.
 *
 * @param test {@code rank-sum}, {@code kruskal-wallis} or {@code kendall}
 * @param bonferroni p corrected for all the features
 */
public record FeatureEffect(
    String feature, String test, double statistic, double p, double bonferroni) {}
