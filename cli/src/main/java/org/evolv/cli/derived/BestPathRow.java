package org.evolv.cli.derived;

import java.util.Map;
import org.evolv.cli.table.Table;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/**
 * What a row of best_paths.csv says about its pair of solutions.
 *
 * @param straight the lowest information on the straight path, and {@code bent} on the bent one
 */
public record BestPathRow(Wiring network, boolean changesFunction, double straight, double bent) {
  /** Reads a row. */
  public static BestPathRow of(Map<String, String> row, Settings settings) {
    return new BestPathRow(
        Table.network(row, settings),
        Table.flag(row, "changes_function").orElse(false),
        Table.number(row, "straight_I0"),
        Table.number(row, "bent_I0"));
  }
}
