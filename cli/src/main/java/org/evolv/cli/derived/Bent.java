package org.evolv.cli.derived;

import java.util.Map;
import org.evolv.cli.table.Table;
import org.evolv.model.Network;

/**
 * What a row of best_paths.csv says about its pair of solutions.
 *
 * @param straight the lowest information on the straight path, and {@code bent} on the bent one
 */
public record Bent(Network network, boolean changesFunction, double straight, double bent) {
  /** Reads a row. */
  public static Bent of(Map<String, String> row) {
    return new Bent(
        Table.network(row),
        Table.flag(row, "changes_function").orElse(false),
        Table.number(row, "straight_I0"),
        Table.number(row, "bent_I0"));
  }
}
