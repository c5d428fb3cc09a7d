package org.evolv;

/** Follows a search, and can stop it. */
@FunctionalInterface
public interface Monitor {
  /** Is told each time a start ends, by one search thread at a time. */
  void progress(int finishedStarts, int totalStarts);

  /** Is asked many times a second, from every search thread, whether to stop. */
  default boolean isCancelled() {
    return false;
  }
}
