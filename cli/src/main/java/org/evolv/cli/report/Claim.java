package org.evolv.cli.report;

/**
 * A claim of the paper beside this run's value.
 *
 * @param verdict {@link #HOLDS}, {@link #FAILS}, or empty
 * @param rule when it holds
 * @param reason why there is no verdict, or empty
 */
record Claim(String claim, String paper, String here, String verdict, String rule, String reason) {
  static final String HOLDS = "holds";
  static final String FAILS = "does not hold";
}
