package org.evolv.internal.problem;

/** A stable state as values of a tape. Genes and edges are counted from 0. */
public interface RecordedState {
  /** Returns a gene's level. */
  int level(int gene);

  /** Returns its variance in the linear noise approximation. */
  int variance(int gene);

  /** Returns how many edges there are. */
  int edges();

  /** Returns the gene that an edge begins at. */
  int source(int edge);

  /** Returns the gene that it regulates. */
  int target(int edge);

  /** Returns the level that its target would reach if its source stood at another, positive one. */
  int targetLevel(int edge, int sourceLevel);

  /** Returns the derivative of the logarithm of that by the source's, at the state's own levels. */
  int elasticity(int edge);
}
