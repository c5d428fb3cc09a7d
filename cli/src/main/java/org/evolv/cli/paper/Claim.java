package org.evolv.cli.paper;

/**
 * One reading of a claim of the paper, beside this run's value.
 *
 * @param statement the paper's claim, which its readings share
 * @param reading what sets this reading apart, or empty if the claim has only one
 * @param verdict {@link #HOLDS}, {@link #FAILS}, or empty
 * @param rule when it holds
 * @param reason why there is no verdict, or empty
 */
public record Claim(
    String statement,
    String reading,
    String paper,
    String here,
    String verdict,
    String rule,
    String reason) {
  static final String HOLDS = "holds";
  static final String FAILS = "does not hold";

  /** Returns the CSS class of a verdict. */
  public static String style(String verdict) {
    return verdict.equals(HOLDS) ? "holds" : verdict.equals(FAILS) ? "fails" : "";
  }

  /** Returns how a page words a row of claims.csv, whose released names programs rely on. */
  public static String title(String claim) {
    return claim
        .replace("Solutions a network", "Solutions per network")
        .replace("Merging removes", "Solutions removed by merging")
        .replace("inside both nulls", "within both null distributions")
        .replace("plain parameters", "linear parameters");
  }

  /** Returns the name of its row in claims.csv. */
  public String claim() {
    return statement + reading;
  }
}
