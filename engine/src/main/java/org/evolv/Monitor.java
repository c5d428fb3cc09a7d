package org.evolv;

/**
 * Follows a long call, and can stop it. It counts the starts of a search or its outcomes, and
 * otherwise networks.
 */
@FunctionalInterface
public interface Monitor {
  /** Is told each time a start or a network ends, by one thread at a time. */
  void progress(int finished, int total);

  /**
   * Is told now and then during a search, an analysis or the bending of paths, by one thread at a
   * time, how much of the unfinished starts or networks is done, as a number of whole ones. Those
   * of a large circuit take long to end.
   */
  default void underway(double units) {}

  /**
   * Is asked from every thread whether to stop: many times a second in a search, and otherwise
   * between steps such as a path or a batch of random draws.
   */
  default boolean isCancelled() {
    return false;
  }
}
