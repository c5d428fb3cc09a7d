package org.evolv.internal.general.plan;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.evolv.circuit.Loop;
import org.evolv.model.Behaviour;
import org.evolv.model.Edge;
import org.evolv.model.ParameterKind;
import org.evolv.model.Wiring;

/**
 * A network or a circuit in numbers. Genes keep their order, and edges are sorted by their targets.
 * Inputs are counted from 0, and a set of genes is the bits of a long.
 */
public final class Plan {
  /** The place of a parameter that a gene lacks. */
  public static final int NONE = -1;

  /** Beyond this many loops, a circuit is taken to have a positive one in every part. */
  public static final int MOST_LOOPS = 1000;

  /**
   * A strongly connected component: genes that all regulate each other, or one that is in no loop.
   *
   * @param cut a feedback vertex set: genes that break every loop, so their levels fix the others'
   * @param rest the others, each after its regulators
   * @param switches whether it may have a positive loop. Without one it has one steady state (Soulé
   *     2003).
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Part(int[] cut, int[] rest, boolean switches) {}

  public final int genes;
  public final int edges;
  public final int inducers;
  public final int inputs;
  public final int parameters;
  public final int reporter;

  /** A gene's edges run from its entry up to the next gene's. */
  public final int[] firstEdge;

  public final int[] source;
  public final int[] target;
  public final boolean[] activates;
  public final double[] hill;
  public final boolean[] orGate;

  /** For each gene, the bit of its inducer in an input, or 0. */
  public final int[] inducerBit;

  /** The places of the parameters: a0's, then by gene, and the binding constants' by edge. */
  public final int basal;

  public final int[] maximal;
  public final int[] decay;
  public final int[] scale;
  public final int[] binding;

  /** Each part comes after those that regulate it. */
  public final List<Part> parts;

  /** The cut genes of all parts, and then all other genes, each after its regulators. */
  public final int[] cut;

  public final int[] rest;

  /** Whether any part switches, and whether the circuit has exactly one loop. */
  public final boolean switches;

  public final boolean oneLoop;

  private final long[] regulators;

  /** The bits of an input that move a loop. Inputs that agree in them share the cut's levels. */
  public final int moving;

  /** Takes a wiring and its loops, or MOST_LOOPS of them. */
  public Plan(Wiring circuit, List<Loop> loops) {
    List<String> names = circuit.genes();
    List<String> columns = circuit.parameterNames();
    List<Edge> unsorted = circuit.edges();
    List<Edge> sorted =
        unsorted.stream()
            .sorted(Comparator.comparingInt(edge -> names.indexOf(edge.target())))
            .toList();
    genes = names.size();
    edges = sorted.size();
    inducers = circuit.inducers().size();
    inputs = circuit.inputs();
    parameters = columns.size();
    reporter = names.indexOf(circuit.reporter());
    source = sorted.stream().mapToInt(edge -> names.indexOf(edge.source())).toArray();
    hill = sorted.stream().mapToDouble(Edge::hill).toArray();
    basal = places(columns, ParameterKind.BASAL_RATE)[0];
    maximal = places(columns, ParameterKind.MAXIMAL_RATE);
    int[] constants = places(columns, ParameterKind.BINDING_CONSTANT);
    binding = sorted.stream().mapToInt(edge -> constants[unsorted.indexOf(edge)]).toArray();
    int[] rates = places(columns, ParameterKind.DECAY_RATE);
    int[] factors = places(columns, ParameterKind.SCALE_FACTOR);
    decay = new int[genes];
    scale = new int[genes];
    for (int j = 0; j < genes; j++) {
      int inducer = circuit.inducers().indexOf(names.get(j));
      decay[j] = j == reporter ? NONE : rates[j < reporter ? j : j - 1];
      scale[j] = inducer < 0 ? NONE : factors[inducer];
    }
    target = sorted.stream().mapToInt(edge -> names.indexOf(edge.target())).toArray();
    firstEdge = new int[genes + 1];
    activates = new boolean[edges];
    regulators = new long[genes];
    for (int e = 0; e < edges; e++) {
      Arrays.fill(firstEdge, target[e] + 1, genes + 1, e + 1);
      activates[e] = sorted.get(e).activates();
      regulators[target[e]] |= 1L << source[e];
    }
    orGate = new boolean[genes];
    circuit.orGates().forEach(gene -> orGate[names.indexOf(gene)] = true);
    inducerBit = new int[genes];
    for (int bit = 1; bit < inputs; bit *= 2) {
      for (int j = 0; j < genes; j++) {
        inducerBit[j] |= circuit.induces(bit + 1, names.get(j)) ? bit : 0;
      }
    }
    long positive = loops.size() == MOST_LOOPS ? -1 : 0;
    for (Loop loop : loops) {
      positive |= loop.sign() > 0 ? 1L << names.indexOf(loop.edges().get(0).source()) : 0;
    }
    parts = parts(positive);
    cut = parts.stream().flatMapToInt(part -> Arrays.stream(part.cut())).toArray();
    rest = parts.stream().flatMapToInt(part -> Arrays.stream(part.rest())).toArray();
    switches = parts.stream().anyMatch(Part::switches);
    oneLoop = loops.size() == 1;
    moving = Arrays.stream(members(upstream(set(cut)))).map(j -> inducerBit[j]).sum();
  }

  private static int[] places(List<String> columns, ParameterKind kind) {
    return IntStream.range(0, columns.size())
        .filter(k -> ParameterKind.of(columns.get(k)) == kind)
        .toArray();
  }

  /** Returns the most stable states that an input can have results with. */
  public int mostStates() {
    return !switches ? 1 : oneLoop ? 2 : Behaviour.MAX_STATES;
  }

  public boolean regulates(int gene, int other) {
    return (regulators[other] >> gene & 1) != 0;
  }

  public static long set(int... members) {
    return Arrays.stream(members).mapToLong(j -> 1L << j).reduce(0, (a, b) -> a | b);
  }

  /**
   * Returns a fixed number from 0 to 1 that looks random: 0 for the first start, 1 for the second.
   */
  public static double scattered(int start, int gene) {
    return start < 2
        ? start
        : (double) (HashCommon.murmurHash3((long) start << 8 | gene) >>> 11) * 0x1p-53;
  }

  /** Returns the genes of a set in order. */
  public int[] members(long set) {
    return IntStream.range(0, genes).filter(j -> (set >> j & 1) != 0).toArray();
  }

  /** Returns the genes from which a path of one or more edges leads into a set. */
  public long upstream(long set) {
    return upstream(set, -1);
  }

  private long upstream(long set, long within) {
    long found = 0;
    for (long front = set; front != 0; ) {
      long fresh = regulators[Long.numberOfTrailingZeros(front)] & within & ~found;
      found |= fresh;
      front = (front & (front - 1)) | fresh;
    }
    return found;
  }

  /**
   * A gene and all that is upstream of it are one set within a part, and a larger one further down.
   */
  private List<Part> parts(long positive) {
    Map<Long, Long> byReach = new TreeMap<>();
    for (int j = 0; j < genes; j++) {
      byReach.merge(upstream(1L << j) | 1L << j, 1L << j, (a, b) -> a | b);
    }
    return byReach.values().stream()
        .map(
            part -> {
              long broken = cut(part);
              return new Part(
                  members(broken), inOrder(part & ~broken), broken != 0 && (part & positive) != 0);
            })
        .toList();
  }

  /** Takes the best connected gene out until no loop is left, and puts back those not needed. */
  private long cut(long part) {
    long taken = 0;
    for (long looped = looped(part); looped != 0; looped = looped(part & ~taken)) {
      long among = looped;
      taken |=
          1L
              << Arrays.stream(members(looped))
                  .boxed()
                  .max(Comparator.comparingInt(j -> traffic(j, among)))
                  .orElseThrow();
    }
    for (int j : members(taken)) {
      taken &= looped((part & ~taken) | 1L << j) == 0 ? ~(1L << j) : -1;
    }
    return taken;
  }

  private int traffic(int gene, long among) {
    if ((regulators[gene] >> gene & 1) != 0) {
      return Integer.MAX_VALUE;
    }
    return Long.bitCount(regulators[gene] & among)
        * Arrays.stream(members(among)).map(j -> (int) (regulators[j] >> gene & 1)).sum();
  }

  /** Returns the genes of a set that lie on a loop within it. */
  private long looped(long set) {
    return set(
        Arrays.stream(members(set)).filter(j -> (upstream(1L << j, set) >> j & 1) != 0).toArray());
  }

  private int[] inOrder(long loopless) {
    return Arrays.stream(members(loopless))
        .boxed()
        .sorted(Comparator.comparingInt(j -> Long.bitCount(upstream(1L << j, loopless))))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
