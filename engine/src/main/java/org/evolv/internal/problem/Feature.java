package org.evolv.internal.problem;

/** A trait of a problem's wiring that might go with its evolvability. */
public record Feature(String name, Level level, int value) {
  /** What the value measures, which decides how it is tested. */
  public enum Level {
    /** 1 if the problem has the trait, and 0 if not. */
    PRESENCE,
    /** One of several groups without an order. */
    GROUP,
    /** How many of something. */
    COUNT
  }
}
