package org.evolv.model;

import java.util.List;
import java.util.stream.IntStream;

/**
 * One of the 24 networks. A name reads along the edges from A's regulator, so {@code C-A-B-C} is
 * the repressilator.
 *
 * @param index the place in the canonical order, 0 to 23: by A's regulator, then by the signs into
 *     A, B and C with repression first
 */
public record Network(int index) implements Wiring {
  static final List<String> PARAMETERS =
      List.of(
          "a0", "aA", "aB", "aC", "aG", "KA", "KB", "KC", "KG", "RA", "RB", "RC", "sA", "sB", "sC");

  private static final List<String> GENES = List.of("A", "B", "C", "G");
  private static final int REPORTER = GENES.size() - 1;
  private static final int COUNT = 24;
  private static final List<Network> ALL =
      IntStream.range(0, COUNT).mapToObj(Network::new).toList();
  private static final List<String> NAMES = ALL.stream().map(Network::spell).toList();

  /** Rejects an index outside 0 to 23. */
  public Network {
    if (index < 0 || index >= COUNT) {
      throw new IllegalArgumentException("networks are indexed 0 to 23, not " + index);
    }
  }

  /** Returns the 24 networks in canonical order. */
  public static List<Network> all() {
    return ALL;
  }

  /**
   * Returns the network of this name.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Network named(String name) {
    int index = NAMES.indexOf(name);
    if (index < 0) {
      throw new IllegalArgumentException(
          "'" + name + "' is not a network; names look like C-A-B-C or A+A-B+C");
    }
    return ALL.get(index);
  }

  /** Returns the name, such as {@code A+A-B+C}. */
  @Override
  public String name() {
    return NAMES.get(index);
  }

  @Override
  public List<String> genes() {
    return GENES;
  }

  @Override
  public List<Edge> edges() {
    return IntStream.rangeClosed(0, REPORTER)
        .mapToObj(
            gene ->
                new Edge(
                    GENES.get(source(gene)), GENES.get(gene), activates(gene), Edge.DEFAULT_HILL))
        .toList();
  }

  @Override
  public String reporter() {
    return GENES.get(REPORTER);
  }

  @Override
  public List<String> inducers() {
    return GENES.subList(0, REPORTER);
  }

  @Override
  public List<String> parameterNames() {
    return PARAMETERS;
  }

  @Override
  @SuppressWarnings("deprecation")
  public List<List<Integer>> directFunctions() {
    return RankFunction.direct(this).stream().map(RankFunction::ranks).toList();
  }

  /** Returns how many genes the feedback loop has: 1, 2 or 3. */
  public int loopLength() {
    return index / 8 + 1;
  }

  /**
   * Returns the product of the signs around the loop, 1 or -1. Only positive loops can be bistable.
   */
  public int loopSign() {
    int repressions = Integer.bitCount((~index & 7) >> (3 - loopLength()));
    return repressions % 2 == 0 ? 1 : -1;
  }

  /**
   * Returns the gene whose product regulates this one.
   *
   * @deprecated Use the {@link Edge#source} of the edge into the gene, among {@link #edges}.
   */
  @Deprecated(since = "1.3.0")
  @SuppressWarnings("EnumOrdinal")
  public Gene regulator(Gene gene) {
    return switch (source(gene.ordinal())) {
      case 0 -> Gene.A;
      case 1 -> Gene.B;
      default -> Gene.C;
    };
  }

  /**
   * Returns whether the gene's regulator activates it. C always represses G.
   *
   * @deprecated Use {@link Edge#activates} of the edge into the gene, among {@link #edges}.
   */
  @Deprecated(since = "1.3.0")
  @SuppressWarnings("EnumOrdinal")
  public boolean isActivated(Gene gene) {
    return activates(gene.ordinal());
  }

  /** Returns the place of a gene's regulator. */
  private int source(int gene) {
    return gene == 0 ? loopLength() - 1 : gene - 1;
  }

  /** The index's last three bits are the signs into A, B and C. */
  private boolean activates(int gene) {
    return (index & (4 >> gene)) != 0;
  }

  private String spell() {
    StringBuilder name = new StringBuilder(GENES.get(source(0)));
    for (int gene = 0; gene < REPORTER; gene++) {
      name.append(activates(gene) ? '+' : '-').append(GENES.get(gene));
    }
    return name.toString();
  }

  /** Spelled out, since a record's own is slow until C2 has compiled it. */
  @Override
  public final boolean equals(Object other) {
    return other instanceof Network network && network.index == index;
  }

  @Override
  public final int hashCode() {
    return index;
  }

  @Override
  public String toString() {
    return name();
  }
}
