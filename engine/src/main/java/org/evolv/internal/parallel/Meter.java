package org.evolv.internal.parallel;

/** Hears, from any thread, how a piece of work advances. */
@FunctionalInterface
public interface Meter {
  /** Ignores everything. */
  Meter NONE = share -> {};

  /** Takes a further share of the work that is done. The shares add up to at most 1. */
  void add(double share);

  /** Returns the meter of a part that makes up this share of the work. */
  default Meter part(double whole) {
    return share -> add(whole * share);
  }
}
