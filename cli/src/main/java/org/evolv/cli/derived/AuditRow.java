package org.evolv.cli.derived;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Precision;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.ExactResponse;

/**
 * What a row of exact.csv says about its solution.
 *
 * @param information the approximation's, in bits
 * @param minCount the lowest level of any gene
 * @param precision what was asked of the simulation; a row of format 1 does not say
 */
public record AuditRow(
    Wiring network,
    int start,
    double information,
    double exactInformation,
    double minCount,
    ExactResponse.Status status,
    Optional<Precision> precision) {
  static final String ERROR = "target_error";
  static final String EVENTS = "event_budget";

  /** Reads a row. One whose status has been changed to no known word counts as not mixed. */
  public static AuditRow of(Map<String, String> row, Settings settings) {
    return new AuditRow(
        Table.network(row, settings),
        (int) Table.number(row, "start"),
        Table.number(row, "information"),
        Table.number(row, "exact_information"),
        Table.number(row, "min_count"),
        Arrays.stream(ExactResponse.Status.values())
            .filter(status -> Cells.of(status).equals(Table.text(row, "status")))
            .findFirst()
            .orElse(ExactResponse.Status.UNMIXED),
        precision(row));
  }

  static Optional<Precision> precision(Map<String, String> row) {
    try {
      return Optional.of(new Precision(Table.number(row, ERROR), (long) Table.number(row, EVENTS)));
    } catch (BadInput | IllegalArgumentException unrecorded) {
      return Optional.empty();
    }
  }

  /** Returns whether the cells forgot their start, so that the numbers hold. */
  public boolean isMixed() {
    return status == ExactResponse.Status.CONVERGED || status == ExactResponse.Status.BUDGET;
  }

  /** Returns the exact information less the approximate. */
  public double gap() {
    return exactInformation - information;
  }

  /** Says how many of an audit's rows had which precision, if they did not all have the same. */
  public static Optional<String> mixture(List<AuditRow> rows) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    rows.forEach(row -> counts.merge(row.flags(), 1, Integer::sum));
    List<String> parts = new ArrayList<>();
    counts.forEach((flags, count) -> parts.add(count + " with " + flags));
    return parts.size() > 1 ? Optional.of(String.join(", ", parts)) : Optional.empty();
  }

  private String flags() {
    return precision
        .map(asked -> "--error " + Cells.of(asked.error()) + " --events " + asked.events())
        .orElse("limits that are not recorded");
  }
}
