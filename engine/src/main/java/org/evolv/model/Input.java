package org.evolv.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Which of the three inducers are present.
 *
 * @param number 1 to 8, counting in binary over (A, B, C): 1 is none, 2 is C alone, 8 is all three
 * @deprecated Use the input's number, with {@link Wiring#inputs} and {@link Wiring#induces}.
 */
@Deprecated(since = "1.3.0")
public record Input(int number) {
  /** How many inputs there are. */
  public static final int COUNT = 8;

  private static final List<Input> ALL =
      IntStream.rangeClosed(1, COUNT).mapToObj(Input::new).toList();

  /** Rejects a number outside 1 to 8. */
  public Input {
    if (number < 1 || number > COUNT) {
      throw new IllegalArgumentException("inputs are numbered 1 to 8, not " + number);
    }
  }

  /** Returns the eight inputs in order. */
  public static List<Input> all() {
    return ALL;
  }

  /** Returns whether the gene's inducer is present. The reporter has none. */
  public boolean induces(Gene gene) {
    int bit =
        switch (gene) {
          case A -> 4;
          case B -> 2;
          case C -> 1;
          case G -> 0;
        };
    return ((number - 1) & bit) != 0;
  }
}
