package org.evolv.cli.input;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.RankFunction;

/**
 * A row of a table of points.
 *
 * @param row its place among the table's rows, from 1
 * @param where its file, row and line, for messages
 * @param cells all of its cells by column, in order, with the network and the parameters respelled
 * @param decimals reads a number as its table writes them
 */
public record Point(
    long row,
    String where,
    Network network,
    Parameters parameters,
    Map<String, String> cells,
    ToDoubleFunction<String> decimals) {
  /** Returns the number in a column, or says by file, row and column why there is none. */
  public double number(String column) {
    try {
      return Parameters.NAMES.contains(column)
          ? parameters.get(column)
          : decimals.applyAsDouble(cells.getOrDefault(column, ""));
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(where + ", column " + column + ": " + wrong.getMessage());
    }
  }

  /**
   * Returns what the table calls the row: its name, label or ID, or else a first column of the
   * user's own, or else the start that found it.
   */
  public Optional<String> name() {
    String first = cells.keySet().iterator().next();
    Stream<String> named =
        Stream.of("name", "label", "id", ".+[ _.](name|id)")
            .flatMap(word -> cells.keySet().stream().filter(key -> key.matches("(?is)" + word)));
    Stream<String> leading =
        Stream.of(first).filter(key -> !key.equals("network") && !Parameters.NAMES.contains(key));
    return Stream.concat(named, Stream.concat(leading, Stream.of("start")))
        .filter(key -> !cells.getOrDefault(key, "").isEmpty())
        .map(key -> (key.equals("start") ? "start " : "") + cells.get(key))
        .findFirst();
  }

  /** Returns the function that the row states, if the table has that column. */
  public Optional<RankFunction> function() {
    String text = cells.get("function");
    try {
      return Optional.ofNullable(text)
          .map(ranks -> RankFunction.parse(ranks.replace('\u00a0', ' ')));
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(
          where
              + ", column function: "
              + BadInput.quote(String.valueOf(text))
              + " is not a permutation of 1 to 8, such as 4 7 1 3 6 8 2 5; rename the column to"
              + " have the functions computed");
    }
  }
}
