package org.evolv.cli.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.evolv.cli.draw.Section;
import org.evolv.cli.text.Text;
import org.evolv.results.Outcome;
import org.evolv.results.VarianceCheck;

/** What Bartels–Stewart says of the solutions' variances. */
public final class VarianceSection {
  /** Disagreeing solutions that are named. */
  private static final int NAMED = 5;

  private VarianceSection() {}

  /** Returns the section, if any solution has a closed form to check. */
  static Optional<Section> of(VarianceCheck check) {
    int all = check.confirmed() + check.declined() + check.disagreeing().size();
    String text =
        ("Every variance was computed twice: in closed form, and with the Bartels–Stewart"
             + " algorithm, which confirmed %s of %s. For %s of them it gave no answer at some"
             + " steady state, as happens when rounding error could change the result by over"
             + " 0.1%%. The largest relative difference is %s away from fold bifurcations and %s at"
             + " them.")
            .formatted(
                Text.whole(check.confirmed()),
                Text.count(all, "solution"),
                Text.whole(check.declined()),
                size(check.worst()),
                size(check.worstOnFold()));
    String warning = disagreement(check).map(found -> " Warning: " + found + ".").orElse("");
    return all == 0
        ? Optional.empty()
        : Optional.of(new Section("Check of the variances").text(text + warning));
  }

  private static String size(double difference) {
    return Double.isFinite(difference) ? Text.brief(difference) : "a whole state";
  }

  /** Names the solutions on which the two methods disagree, if there are any. */
  public static Optional<String> disagreement(VarianceCheck check) {
    List<Outcome> found = check.disagreeing();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "the closed form and Bartels–Stewart disagree on the variances of "
                + Text.count(found.size(), "solution")
                + ", whose information is therefore in doubt: "
                + found.stream()
                    .limit(NAMED)
                    .map(solution -> solution.network() + " start " + solution.start())
                    .collect(Collectors.joining(", "))
                + (found.size() > NAMED ? " and others" : ""));
  }
}
