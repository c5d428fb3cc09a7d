package org.evolv.cli.files;

import java.util.Map;
import java.util.Optional;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.RankFunction;

/**
 * A row of a table of points.
 *
 * @param row its place among the table's rows, from 1
 * @param where its file, row and line, for messages
 * @param cells all of its cells by column, in order, with the network and the parameters respelled
 */
public record Point(
    long row, String where, Network network, Parameters parameters, Map<String, String> cells) {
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
              + " is not a permutation of 1 to 8, such as 4 7 1 3 6 8 2 5");
    }
  }
}
