package org.evolv.internal.problem;

/**
 * One quantity of every stable state, with an objective's derivative by it. Both go by the state's
 * place within its input, and then by {@link States#at}.
 */
public final class Column {
  public final double[][] values;
  public final double[][] derivatives;

  Column(int mostStates) {
    values = new double[mostStates][0];
    derivatives = new double[mostStates][0];
  }
}
