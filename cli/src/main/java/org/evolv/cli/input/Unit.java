package org.evolv.cli.input;

import java.util.Set;

/** A unit that evolv computes in, with the ways that a header spells it. */
enum Unit {
  MOLECULES("in molecules", "n"),
  MOLECULES_A_SECOND("in molecules/s", "n/s", "/s", "hz"),
  A_SECOND("in 1/s", "/s", "hz"),
  NONE(
      "a pure number",
      "",
      "-",
      "1",
      "x",
      "×",
      "fold",
      "ratio",
      "none",
      "dimensionless",
      "unitless");

  private final String label;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<String> spellings;

  Unit(String label, String... spellings) {
    this.label = label;
    this.spellings = Set.of(spellings);
  }

  /** Returns whether a header's text, such as {@code s⁻¹} or {@code per second}, means this. */
  boolean isSpelled(String text) {
    return spellings.contains(
        Wanted.withoutTypesetting(text)
            .replaceAll("[\\^·⋅*.]", "")
            .replaceAll("molecules?|molec|copies|copynumber|counts?|items?|proteins?|#", "n")
            .replaceAll("seconds?|sec", "s")
            .replace("per", "/")
            .replace("s-1", "/s")
            .replace("1/", "/"));
  }

  @Override
  public String toString() {
    return label;
  }
}
