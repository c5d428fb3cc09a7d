package org.evolv.model;

/** The coordinates in which the simplex moves, or in which a path is straight. */
public enum Coordinates {
  /** The natural logarithms of the parameters. */
  LOG,
  /** The parameters themselves. */
  PLAIN
}
