package org.evolv.bench.inputs;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.model.Network;
import org.evolv.model.Parameters;

/** A cell with a known answer: without regulation, A, B and C average (a0 + a) / R = 20 copies. */
public final class Unregulated {
  /** Its parameters. */
  @SuppressWarnings("deprecation")
  public static final Trial TRIAL =
      new Trial(
          "",
          Network.named("C-A-B-C"),
          Parameters.of(1, 1, 1, 1, 1, 1e9, 1e9, 1e9, 1e9, 0.1, 0.1, 0.1, 2, 2, 2),
          0);

  private Unregulated() {}

  /** Checks a simulator of it, which takes a number of events and gives its copies of A. */
  public static void check(IntToDoubleFunction cell) {
    double mean =
        IntStream.range(0, 2000).mapToDouble(n -> cell.applyAsDouble(201)).average().orElseThrow();
    Answers.check("the mean of A", mean, 20, 0.6);
  }
}
