package org.evolv;

import java.util.Arrays;
import java.util.List;
import org.evolv.circuit.CircuitPattern;
import org.evolv.circuit.Slot;
import org.evolv.model.Edge;

/** Patterns for tests. */
public final class Patterns {
  /** Every way to wire the paper's three genes. */
  public static final CircuitPattern THREE_GENES =
      of(
          "A ?? A, B ?? A, C ?? A, A ?? B, B ?? B, C ?? B, A ?? C, B ?? C, C ?? C, C -| G",
          "G",
          "A",
          "B",
          "C");

  public static final CircuitPattern FEED_FORWARD = of("X -? Y, X -? Z, Y -? Z", "Z", "X", "Y");

  private Patterns() {}

  public static Slot slot(String source, String arrow, String target, double hill) {
    return new Slot(
        new Edge(source, target, !arrow.endsWith("|"), hill),
        arrow.startsWith("?"),
        arrow.endsWith("?"));
  }

  public static CircuitPattern of(String edges, String reporter, String... inducers) {
    return new CircuitPattern(
        Arrays.stream(edges.split(", ", -1))
            .map(edge -> edge.split(" ", -1))
            .map(words -> slot(words[0], words[1], words[2], 2))
            .toList(),
        reporter,
        List.of(inducers));
  }
}
