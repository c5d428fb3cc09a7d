package org.evolv.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.model.Wiring;

/** A function in words: its inputs from the lowest reporter level to the highest. */
public final class FunctionWords {
  private static final String NO_INDUCER = "none";

  private FunctionWords() {}

  /** Spells the inputs' ranks, as in {@code none < B < A+B < A}. */
  public static String of(Wiring network, List<Integer> ranks) {
    return String.join(" < ", inOrder(network, ranks));
  }

  /** Spells them in lines of at most so many letters, broken between inputs. */
  public static List<String> lines(Wiring network, List<Integer> ranks, int letters) {
    List<String> lines = new ArrayList<>();
    for (String input : inOrder(network, ranks)) {
      int last = lines.size() - 1;
      if (last >= 0 && lines.get(last).length() + 3 + input.length() <= letters) {
        lines.set(last, lines.get(last) + " < " + input);
      } else {
        lines.add(Text.shortened(last < 0 ? input : "< " + input, letters));
      }
    }
    return lines;
  }

  private static List<String> inOrder(Wiring network, List<Integer> ranks) {
    return IntStream.rangeClosed(1, ranks.size())
        .boxed()
        .sorted(Comparator.comparing(input -> ranks.get(input - 1)))
        .map(input -> input(network, input))
        .toList();
  }

  /** Names an input, counted from 1, by the genes whose inducers are present. */
  public static String input(Wiring network, int input) {
    String present =
        network.inducers().stream()
            .filter(gene -> network.induces(input, gene))
            .map(FunctionWords::unambiguous)
            .collect(Collectors.joining("+"));
    return present.isEmpty() ? NO_INDUCER : present;
  }

  private static String unambiguous(String gene) {
    return gene.equals(NO_INDUCER) || gene.contains("+") || gene.contains("<")
        ? "“" + gene + "”"
        : gene;
  }
}
