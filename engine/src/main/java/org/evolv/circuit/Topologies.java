package org.evolv.circuit;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.IntPredicate;
import org.evolv.model.Edge;

/** A pattern's topologies, each held as the number of its combination. */
final class Topologies extends AbstractList<Topology> implements RandomAccess {
  private final CircuitPattern pattern;
  private final List<String> genes;
  private final int[] roles;
  private final int[] sources;
  private final int[] targets;

  /** For each slot, the link of each of its choices; 0 for none. */
  private final long[][] choices;

  private final IntArrayList combinations = new IntArrayList();

  /** For each, the {@link Topology#marks} of all combinations of its kind. */
  private final LongArrayList namings = new LongArrayList();

  private Topologies(CircuitPattern pattern, boolean pinned) {
    this.pattern = pattern;
    genes = pattern.fullest().genes();
    roles = pattern.roles(genes, pattern.orGates(), pinned);
    List<Edge> edges = pattern.slots().stream().map(Slot::edge).toList();
    sources = edges.stream().map(Edge::source).mapToInt(genes::indexOf).toArray();
    targets = edges.stream().map(Edge::target).mapToInt(genes::indexOf).toArray();
    choices = pattern.slots().stream().map(Topologies::links).toArray(long[][]::new);
  }

  private static long[] links(Slot slot) {
    long[] links = new long[slot.choices()];
    int next = slot.optional() ? 1 : 0;
    for (Edge edge : slot.edges()) {
      links[next++] = CanonicalForm.link(edge, 0);
    }
    return links;
  }

  static Topologies of(CircuitPattern pattern, boolean pinned) {
    Topologies found = new Topologies(pattern, pinned);
    IntPredicate counts = found.rules();
    boolean renamable = Arrays.stream(found.roles).distinct().count() < found.roles.length;
    Int2IntOpenHashMap placeByHash = new Int2IntOpenHashMap();
    for (int combination = 0, all = pattern.combinations(); combination < all; combination++) {
      if (counts.test(combination)) {
        int place = renamable ? found.place(combination, placeByHash) : found.size();
        if (place == found.size()) {
          found.combinations.add(combination);
          found.namings.add(0);
        }
        found.namings.set(
            place, found.namings.getLong(place) | Topology.marks(pattern, combination));
      }
    }
    return found;
  }

  /** Returns the test of whether a combination is a topology. */
  private IntPredicate rules() {
    int reporter = genes.indexOf(pattern.reporter());
    long induced = pattern.inducers().stream().mapToLong(gene -> 1L << genes.indexOf(gene)).sum();
    long needed = reaching(reporter, regulators(pattern.combinations() - 1));
    return combination -> {
      long[] regulators = regulators(combination);
      long regulating = 0;
      int edges = 0;
      for (long some : regulators) {
        regulating |= some;
        edges += Long.bitCount(some);
      }
      return edges <= pattern.maxEdges()
          && (induced & ~regulating) == 0
          && reaching(reporter, regulators) == needed;
    };
  }

  /** Returns each gene's regulators as the bits of a long. */
  private long[] regulators(int combination) {
    long[] regulators = new long[roles.length];
    for (int slot = 0, rest = combination; slot < choices.length; rest /= choices[slot++].length) {
      regulators[targets[slot]] |=
          choices[slot][rest % choices[slot].length] == 0 ? 0 : 1L << sources[slot];
    }
    return regulators;
  }

  /** Returns a gene and those that have a path to it. */
  private static long reaching(int gene, long[] regulators) {
    long found = 1L << gene;
    for (long front = found; front != 0; ) {
      long fresh = regulators[Long.numberOfTrailingZeros(front)] & ~found;
      found |= fresh;
      front = (front & (front - 1)) | fresh;
    }
    return found;
  }

  /**
   * Returns the place of a combination's kind, or the next free one. Forms are too large to keep,
   * so an earlier one with the same hash is worked out again.
   */
  private int place(int combination, Int2IntOpenHashMap placeByHash) {
    CanonicalForm form = form(combination);
    int key = form.hashCode();
    for (; placeByHash.containsKey(key); key++) {
      if (form(combinations.getInt(placeByHash.get(key))).equals(form)) {
        return placeByHash.get(key);
      }
    }
    placeByHash.put(key, size());
    return size();
  }

  private CanonicalForm form(int combination) {
    long[][] links = new long[roles.length][roles.length];
    for (int slot = 0, rest = combination; slot < choices.length; rest /= choices[slot++].length) {
      links[sources[slot]][targets[slot]] = choices[slot][rest % choices[slot].length];
    }
    return CanonicalForm.of(roles, links);
  }

  @Override
  public Topology get(int index) {
    return new Topology(pattern, combinations.getInt(index), namings.getLong(index));
  }

  @Override
  public int size() {
    return combinations.size();
  }
}
