package org.evolv.bench.pairing;

/** What a path is timed beside. */
public enum Rival {
  /** Work that shares no code with it. */
  BASELINE,
  /** Its own code in a plainer form: scalar, or on one thread. */
  TWIN
}
