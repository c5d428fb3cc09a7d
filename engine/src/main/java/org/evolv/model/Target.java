package org.evolv.model;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a network should do: a level for each input. Inputs of a higher level must give more
 * reporter, and those of one level are not compared. So it can be a truth table, a function, or
 * anything between.
 */
public final class Target {
  /** No target at all. */
  public static final Target NONE = new Target("", List.of());

  /** Each gate's output, from how many inducers are present and how many there are. */
  private static final Map<String, BiPredicate<Integer, Integer>> GATES =
      Map.of(
          "AND", Integer::equals,
          "NAND", (present, all) -> present < all,
          "OR", (present, all) -> present > 0,
          "NOR", (present, all) -> present == 0,
          "XOR", (present, all) -> present % 2 == 1,
          "XNOR", (present, all) -> present % 2 == 0);

  private static final String WORDS = "AND, OR, NAND, NOR, XOR or XNOR";
  private static final String EXAMPLE = "such as \"0 0 0 1\" for two inducers, or " + WORDS;

  /** A gate's name, or else the levels. */
  private final String gate;

  private final List<Integer> levels;

  private Target(String gate, List<Integer> levels) {
    this.gate = gate;
    this.levels = levels;
  }

  /**
   * Returns the target with these levels, in the order of the inputs.
   *
   * @throws IllegalArgumentException unless at least two levels differ
   */
  public static Target of(List<Integer> levels) {
    if (levels.stream().distinct().count() < 2) {
      throw new IllegalArgumentException(
          "a target with a single level asks for nothing; give a level for each input with spaces"
              + " between, "
              + EXAMPLE);
    }
    return new Target("", List.copyOf(levels));
  }

  /**
   * Reads whole numbers between spaces or commas, or one of the words AND, OR, NAND, NOR, XOR and
   * XNOR, which stand for those gates over any network's inducers. A blank text is {@link #NONE}.
   *
   * @throws IllegalArgumentException if it is neither, or has a single level
   */
  public static Target parse(String text) {
    String[] words = text.replaceAll("[,\\s\\h]+", " ").strip().split(" ", -1);
    String first = words[0].toUpperCase(Locale.ROOT);
    if (text.isBlank()) {
      return NONE;
    } else if (words.length == 1 && GATES.containsKey(first)) {
      return new Target(first, List.of());
    } else if (!Arrays.stream(words).allMatch(word -> word.matches("-?[0-9]{1,9}"))) {
      throw new IllegalArgumentException("a target is a whole number for each input, " + EXAMPLE);
    }
    return of(Arrays.stream(words).map(Integer::valueOf).toList());
  }

  /** Returns whether it is {@link #NONE}. */
  public boolean isNone() {
    return equals(NONE);
  }

  /**
   * Returns the level of each of a network's inputs, or no levels if this is {@link #NONE}.
   *
   * @throws IllegalArgumentException if it has levels for another number of inputs
   */
  public List<Integer> levels(Wiring network) {
    BiPredicate<Integer, Integer> output = GATES.get(gate);
    if (output != null) {
      int inducers = network.inducers().size();
      return IntStream.range(0, network.inputs())
          .mapToObj(input -> output.test(Integer.bitCount(input), inducers) ? 1 : 0)
          .toList();
    } else if (!isNone() && levels.size() != network.inputs()) {
      throw new IllegalArgumentException(
          "the target has "
              + levels.size()
              + " levels, but "
              + network.name()
              + " has "
              + network.inputs()
              + " inputs; give a level for each, such as \""
              + of(parse("AND").levels(network))
              + "\", or "
              + WORDS);
    }
    return levels;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Target that && gate.equals(that.gate) && levels.equals(that.levels);
  }

  @Override
  public int hashCode() {
    return 31 * gate.hashCode() + levels.hashCode();
  }

  /** Returns it as {@link #parse} reads it. */
  @Override
  public String toString() {
    return gate + levels.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }
}
