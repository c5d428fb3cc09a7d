package org.evolv.bench.inputs;

import java.util.Locale;

/** The kinds of the reporter's distributions that are timed apart. */
public enum MixtureKind {
  SEPARATED,
  OVERLAPPING,
  BISTABLE;

  public static MixtureKind named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns whether a point that carries so many bits is of this kind. */
  public boolean fits(boolean bistable, double bits) {
    return this == BISTABLE ? bistable : !bistable && (this == SEPARATED ? bits > 2.3 : bits < 1.5);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
