package org.evolv.cli.paper;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The paper's claims by their outcome, each counted once however many readings it has.
 *
 * @param hold the claims that hold under every reading, and {@code fail} under none
 * @param split those that hold under one reading and not under another
 * @param open those with a reading that has no verdict
 */
public record ClaimCount(int hold, int fail, int split, int open) {
  public static ClaimCount of(List<Claim> readings) {
    Collection<Set<String>> verdicts =
        readings.stream()
            .collect(groupingBy(Claim::statement, mapping(Claim::verdict, toSet())))
            .values();
    int hold = Collections.frequency(verdicts, Set.of(Claim.HOLDS));
    int fail = Collections.frequency(verdicts, Set.of(Claim.FAILS));
    int split = Collections.frequency(verdicts, Set.of(Claim.HOLDS, Claim.FAILS));
    return new ClaimCount(hold, fail, split, verdicts.size() - hold - fail - split);
  }

  public String sentence() {
    int judged = hold + fail + split;
    if (judged == 0) {
      return "The run is too small to judge any of the paper's claims.";
    }
    return "Of the paper's "
        + (judged + open)
        + " claims, "
        + counted(hold, "holds", "hold")
        + " here and "
        + counted(fail, "does not", "do not")
        + (split == 0 ? "" : "; " + counted(split, "depends", "depend") + " on the reading")
        + (open == 0 ? "." : "; this run cannot judge the other " + open + ".");
  }

  private static String counted(int count, String singular, String plural) {
    return count + " " + (count == 1 ? singular : plural);
  }
}
