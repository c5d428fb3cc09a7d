package org.evolv.model;

import java.util.List;

/**
 * Who regulates whom: one of the paper's 24 {@link Network}s, or a user's own circuit. An engine
 * takes no other implementation.
 */
public interface Wiring {
  /** Returns the name that stands in the {@code network} column of a table. */
  String name();

  /** Returns the genes, in the order that every list of levels has. */
  List<String> genes();

  /** Returns the edges, in the order of their binding constants. */
  List<Edge> edges();

  /** Returns the gene whose level is the output. */
  String reporter();

  /** Returns the genes that have an inducer. The first is the highest bit of an input's number. */
  List<String> inducers();

  /** Returns the genes that any one satisfied regulator turns on. The rest need all. */
  default List<String> orGates() {
    return List.of();
  }

  /** Returns the parameters' names in column order. */
  List<String> parameterNames();

  /**
   * Returns every function that the edges' signs allow, each as in {@link Behaviour#ranks}: 48 for
   * one of the paper's networks. The list is empty where they are not known, as for a circuit.
   */
  default List<List<Integer>> directFunctions() {
    return List.of();
  }

  /** Returns how many inputs there are: one for each choice of inducers. */
  default int inputs() {
    return 1 << inducers().size();
  }

  /** Returns whether a gene's inducer is present in an input, which is counted from 1. */
  default boolean induces(int input, String gene) {
    int place = inducers().indexOf(gene);
    return place >= 0 && ((input - 1) >> (inducers().size() - 1 - place) & 1) != 0;
  }
}
