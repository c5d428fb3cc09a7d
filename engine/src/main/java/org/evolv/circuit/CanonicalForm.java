package org.evolv.circuit;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.evolv.model.Edge;
import org.jspecify.annotations.Nullable;

/**
 * A wiring with its genes in an order that does not depend on how they were numbered. Two forms are
 * equal exactly if renaming genes turns one wiring into the other.
 *
 * <p>This is individualization and refinement (McKay and Piperno 2014). Each gene has a colour,
 * which takes in its neighbours' colours until no more genes can be told apart. Where some still
 * share a colour, each of them is singled out in turn, and the least of the resulting forms counts.
 * Screens' random starts go by this order, so a change to it changes their results.
 */
final class CanonicalForm {
  private final int[] order;

  /** In that order: each gene's colour, its role and its row of links. */
  private final long[] text;

  private CanonicalForm(int[] order, long[] colours, int[] roles, long[][] links) {
    this.order = order;
    text = new long[order.length * (order.length + 2)];
    int next = 0;
    for (int gene : order) {
      text[next++] = colours[gene];
      text[next++] = roles[gene];
      for (int other : order) {
        text[next++] = links[gene][other];
      }
    }
  }

  /**
   * Returns a number other than 0 for an edge's exponent, its sign and three bits of marks. The
   * shift drops only bits that the others decide, for exponents from 1 to 8.
   */
  static long link(Edge edge, int marks) {
    return Double.doubleToLongBits(edge.hill()) << 5
        | (long) marks << 2
        | (edge.activates() ? 3 : 1);
  }

  /** Takes a role for each gene, and a {@link #link} or 0 by source and target. */
  static CanonicalForm of(int[] roles, long[][] links) {
    Refinement search = new Refinement(roles, links);
    long[] colours = new long[roles.length];
    Arrays.setAll(colours, gene -> roles[gene]);
    search.descend(colours, new int[0]);
    return search.least();
  }

  /** Returns the genes in their canonical order. */
  int[] order() {
    return order.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CanonicalForm that && Arrays.equals(text, that.text);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(text);
  }

  private static final class Refinement {
    private final int[] roles;
    private final long[][] links;

    /** Each form found, with the genes that were singled out on the way to it. */
    private final Map<CanonicalForm, int[]> paths = new HashMap<>();

    Refinement(int[] roles, long[][] links) {
      this.roles = roles;
      this.links = links;
    }

    CanonicalForm least() {
      return paths.keySet().stream().min((a, b) -> Arrays.compare(a.text, b.text)).orElseThrow();
    }

    /**
     * Returns the depth at which the search goes on. A form that was met before shows a symmetry:
     * all that lies below the fork of the two paths has been seen, which spares n! steps.
     */
    int descend(long[] given, int[] path) {
      long[] colours = refined(given);
      int[] order = sorted(colours);
      int shared = 0;
      while (shared + 1 < order.length && colours[order[shared]] != colours[order[shared + 1]]) {
        shared++;
      }
      if (shared + 1 == order.length) {
        int[] earlier = paths.putIfAbsent(new CanonicalForm(order, colours, roles, links), path);
        return earlier == null ? path.length : Arrays.mismatch(earlier, path);
      }
      for (int k = shared; k < order.length && colours[order[k]] == colours[order[shared]]; k++) {
        long[] singled = colours.clone();
        singled[order[k]] = mix(singled[order[k]], path.length);
        int[] longer = Arrays.copyOf(path, path.length + 1);
        longer[path.length] = order[k];
        int depth = descend(singled, longer);
        if (depth < path.length) {
          return depth;
        }
      }
      return path.length;
    }

    private long[] refined(long[] given) {
      long[] colours = given;
      for (int before = 0, now = distinct(colours); now > before && now < colours.length; ) {
        long[] next = new long[colours.length];
        for (int gene = 0; gene < colours.length; gene++) {
          long around = links[gene][gene];
          for (int other = 0; other < colours.length; other++) {
            if ((links[gene][other] | links[other][gene]) != 0) {
              around += mix(mix(colours[other], links[gene][other]), links[other][gene]);
            }
          }
          next[gene] = mix(colours[gene], around);
        }
        colours = next;
        before = now;
        now = distinct(colours);
      }
      return colours;
    }

    private static long mix(long colour, long value) {
      return HashCommon.murmurHash3(HashCommon.murmurHash3(colour + 1) + value);
    }

    private static int[] sorted(long[] colours) {
      int[] order = new int[colours.length];
      Arrays.setAll(order, gene -> gene);
      IntArrays.stableSort(order, (a, b) -> Long.compare(colours[a], colours[b]));
      return order;
    }

    private static int distinct(long[] colours) {
      long[] sorted = colours.clone();
      Arrays.sort(sorted);
      int count = 1;
      for (int k = 1; k < sorted.length; k++) {
        count += sorted[k] == sorted[k - 1] ? 0 : 1;
      }
      return count;
    }
  }
}
