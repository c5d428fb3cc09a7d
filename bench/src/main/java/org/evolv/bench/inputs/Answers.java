package org.evolv.bench.inputs;

/** No benchmark times a wrong result. */
public final class Answers {
  private Answers() {}

  /** Throws unless an answer is within a tolerance of the expected one. */
  public static void check(String what, double actual, double expected, double tolerance) {
    if (!(Math.abs(actual - expected) <= tolerance)) {
      throw new IllegalStateException(
          "wrong answer: " + what + " gives " + actual + ", not " + expected);
    }
  }
}
