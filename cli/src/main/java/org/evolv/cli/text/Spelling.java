package org.evolv.cli.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped command, flag or key was meant to be. */
public final class Spelling {
  /** One slip is forgiven for this many letters; more would pair words that are merely short. */
  private static final int LETTERS_A_SLIP = 3;

  private static final int MAX_SLIPS = 2;

  private Spelling() {}

  /**
   * Returns the known word that is within two slips of the typed one, or else the only one that it
   * abbreviates. Letter case, dashes and underscores do not count. Of equals, the first wins.
   */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = letters(typed);
    int allowed = Math.min(MAX_SLIPS, word.length() / LETTERS_A_SLIP);
    List<String> longer =
        known.stream()
            .filter(name -> word.length() >= LETTERS_A_SLIP && letters(name).startsWith(word))
            .toList();
    return known.stream()
        .filter(name -> Math.abs(letters(name).length() - word.length()) <= allowed)
        .filter(name -> slips(word, letters(name)) <= allowed)
        .min(Comparator.comparingInt(name -> slips(word, letters(name))))
        .or(() -> longer.size() == 1 ? Optional.of(longer.get(0)) : Optional.empty());
  }

  private static String letters(String word) {
    return Cells.withPlainMinus(word).toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
  }

  /** Counts letters added, lost, changed or swapped with a neighbour (optimal string alignment). */
  private static int slips(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
