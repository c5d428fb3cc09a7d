package org.evolv.cli.config;

import java.util.List;
import java.util.Optional;
import org.evolv.model.Edge;

/** What a circuit has beside its edges, as far as a file or the flags give it. */
public record Roles(
    Optional<Given<String>> reporter,
    Optional<Given<List<String>>> inducers,
    Optional<Given<Double>> hill,
    Optional<Given<List<String>>> orGates) {
  /** Gives nothing. */
  public static final Roles NONE =
      new Roles(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

  /**
   * A value.
   *
   * @param where begins the message if it is wrong
   */
  public record Given<T>(String where, T value) {}

  /** Returns the exponent of the edges that have none of their own. */
  double exponent() {
    return hill.map(Given::value).orElse(Edge.DEFAULT_HILL);
  }

  /** Returns the OR gates that are named among some genes, where "all" may stand for them. */
  List<String> gates(List<String> genes) {
    List<String> named = orGates.map(Given::value).orElse(List.of());
    return named.equals(List.of("all")) && !genes.contains("all") ? genes : named;
  }

  /** Returns these, and the others' where these give none. */
  Roles over(Roles others) {
    return new Roles(
        reporter.or(others::reporter),
        inducers.or(others::inducers),
        hill.or(others::hill),
        orGates.or(others::orGates));
  }
}
