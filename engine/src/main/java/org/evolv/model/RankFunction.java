package org.evolv.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The function that a network performs: the rank of the reporter's mean under each input, 1 for the
 * lowest, written like {@code 4 7 1 3 6 8 2 5}.
 *
 * @deprecated Use lists of ranks, as {@link Behaviour#ranks} and {@link Wiring#directFunctions}
 *     return them.
 */
@Deprecated(since = "1.3.0")
public final class RankFunction implements Comparable<RankFunction> {
  private final int[] ranks;
  private final List<Integer> boxed;

  private RankFunction(int[] ranks) {
    this.ranks = ranks;
    Integer[] each = new Integer[ranks.length];
    Arrays.setAll(each, k -> ranks[k]);
    boxed = List.of(each);
  }

  /**
   * Reads eight ranks separated by spaces.
   *
   * @throws IllegalArgumentException unless they are a permutation of 1 to 8
   */
  public static RankFunction parse(String text) {
    if (text.strip().matches("[1-8](\\s+[1-8]){7}")) {
      int[] ranks = text.chars().filter(Character::isDigit).map(digit -> digit - '0').toArray();
      if (Arrays.stream(ranks).distinct().count() == Input.COUNT) {
        return new RankFunction(ranks);
      }
    }
    throw new IllegalArgumentException(
        "'" + text + "' is not a permutation of 1 to 8, such as 4 7 1 3 6 8 2 5");
  }

  /**
   * Ranks the reporter's eight means. Each inducer moves the reporter in a direction that the signs
   * fix, so the inputs are partly ordered as a cube. Of the inputs whose predecessors are all
   * ranked the lowest mean comes next, and on a tie the lowest input: rounding cannot break the
   * order.
   *
   * @throws IllegalArgumentException unless there are eight means
   */
  public static RankFunction of(Network network, double... means) {
    if (means.length != Input.COUNT) {
      throw new IllegalArgumentException("a function ranks 8 means, not " + means.length);
    }
    int[] ranks = new int[Input.COUNT];
    for (int rank = 1; rank <= Input.COUNT; rank++) {
      int next = -1;
      for (int i = 0; i < Input.COUNT; i++) {
        if (isNext(network, ranks, i) && (next < 0 || means[i] < means[next])) {
          next = i;
        }
      }
      ranks[next] = rank;
    }
    return new RankFunction(ranks);
  }

  /** Returns the 48 direct functions of a network, the linear extensions of its cube, in order. */
  public static List<RankFunction> direct(Network network) {
    List<RankFunction> found = new ArrayList<>();
    extend(network, new int[Input.COUNT], 1, found);
    return found.stream().sorted().toList();
  }

  private static void extend(Network network, int[] ranks, int rank, List<RankFunction> found) {
    if (rank > Input.COUNT) {
      found.add(new RankFunction(ranks.clone()));
    }
    for (int i = 0; i < Input.COUNT; i++) {
      if (isNext(network, ranks, i)) {
        ranks[i] = rank;
        extend(network, ranks, rank + 1, found);
        ranks[i] = 0;
      }
    }
  }

  private static boolean isNext(Network network, int[] ranks, int input) {
    // Inducing C lifts G. Each repression further up the chain turns the direction around.
    boolean inducingBLowers = !network.isActivated(Gene.C);
    boolean inducingALowers = inducingBLowers == network.isActivated(Gene.B);
    int stepsUp = input ^ (inducingALowers ? 4 : 0) ^ (inducingBLowers ? 2 : 0);
    for (int bit = 1; bit < Input.COUNT; bit *= 2) {
      if ((stepsUp & bit) != 0 && ranks[input ^ bit] == 0) {
        return false;
      }
    }
    return ranks[input] == 0;
  }

  /** Returns the rank of the reporter's mean under an input, 1 to 8. */
  public int rank(Input input) {
    return ranks[input.number() - 1];
  }

  /** Returns a copy of the ranks in input order. */
  public int[] toArray() {
    return ranks.clone();
  }

  List<Integer> ranks() {
    return boxed;
  }

  @Override
  public int compareTo(RankFunction other) {
    return Arrays.compare(ranks, other.ranks);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RankFunction that && Arrays.equals(ranks, that.ranks);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(ranks);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder().append(ranks[0]);
    for (int i = 1; i < ranks.length; i++) {
      text.append(' ').append(ranks[i]);
    }
    return text.toString();
  }
}
