package org.evolv.model;

import java.util.List;

/** What a parameter means, which decides its range and where a search starts it. */
public enum ParameterKind {
  /** a0, in molecules a second. */
  BASAL_RATE("a0"),
  /** a, in molecules a second. */
  MAXIMAL_RATE("a"),
  /** K, in molecules. */
  BINDING_CONSTANT("K"),
  /** R, a second. */
  DECAY_RATE("R"),
  /** s, by which an inducer weakens its gene's product. */
  SCALE_FACTOR("s");

  static final double HIGHEST = 1e18;

  private static final List<ParameterKind> ALL = List.of(values());

  private final String symbol;

  ParameterKind(String symbol) {
    this.symbol = symbol;
  }

  /**
   * Returns the kind of a parameter, whose name begins with the kind's symbol.
   *
   * @throws IllegalArgumentException if it begins with none
   */
  public static ParameterKind of(String parameter) {
    for (ParameterKind kind : ALL) {
      if (parameter.startsWith(kind.symbol)) {
        return kind;
      }
    }
    throw new IllegalArgumentException(
        "'"
            + parameter
            + "' is not the name of a parameter; each begins with a, K, R or s, in that letter"
            + " case");
  }

  /** Returns {@code a0}, {@code a}, {@code K}, {@code R} or {@code s}. */
  public String symbol() {
    return symbol;
  }

  /** Returns the smallest value: 1 for a scale factor, otherwise 1e-18. */
  public double lowest() {
    return this == SCALE_FACTOR ? 1 : 1e-18;
  }

  /** Returns the largest value, 1e18. */
  public double highest() {
    return HIGHEST;
  }

  /** Returns the setting for the range that starts are drawn from. */
  public Setting<Range> startRange() {
    return switch (this) {
      case BASAL_RATE -> Setting.START_A0;
      case MAXIMAL_RATE -> Setting.START_A;
      case BINDING_CONSTANT -> Setting.START_K;
      case DECAY_RATE -> Setting.START_R;
      case SCALE_FACTOR -> Setting.START_S;
    };
  }
}
