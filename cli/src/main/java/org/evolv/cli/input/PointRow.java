package org.evolv.cli.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.ParameterSet;
import org.evolv.model.Wiring;

/**
 * A row of a table of points.
 *
 * @param row its place among the table's rows, from 1
 * @param where its file, row and line, for messages
 * @param cells all of its cells by column, in order, with the network and the parameters respelled
 * @param decimals reads a number as its table writes them
 */
public record PointRow(
    long row,
    String where,
    ParameterSet parameters,
    Map<String, String> cells,
    ToDoubleFunction<String> decimals) {
  /** Returns its network or circuit. */
  public Wiring network() {
    return parameters.network();
  }

  /** Returns the number in a column, or says by file, row and column why there is none. */
  public double number(String column) {
    try {
      return network().parameterNames().contains(column)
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
        Stream.of(first)
            .filter(key -> !key.equals("network") && !network().parameterNames().contains(key));
    return Stream.concat(named, Stream.concat(leading, Stream.of("start")))
        .filter(key -> !cells.getOrDefault(key, "").isEmpty())
        .map(key -> (key.equals("start") ? "start " : "") + cells.get(key))
        .findFirst();
  }

  /** Returns the function that the row states, if the table has that column. */
  public Optional<List<Integer>> function() {
    return Optional.ofNullable(cells.get("function")).map(this::ranks);
  }

  private List<Integer> ranks(String text) {
    List<String> words = List.of(text.replace('\u00a0', ' ').strip().split("\\s+", -1));
    int inputs = network().inputs();
    if (words.size() != inputs
        || !IntStream.rangeClosed(1, inputs)
            .mapToObj(Integer::toString)
            .allMatch(words::contains)) {
      throw new BadInput(
          where
              + ", column function: "
              + BadInput.quote(text)
              + " is not a permutation of 1 to "
              + inputs
              + ", such as "
              + (inputs == 8
                  ? "4 7 1 3 6 8 2 5"
                  : Cells.joined(
                      IntStream.range(0, inputs).map(i -> inputs - i).boxed().toList(), " "))
              + "; rename the column to have the functions computed");
    }
    return words.stream().map(Integer::valueOf).toList();
  }
}
