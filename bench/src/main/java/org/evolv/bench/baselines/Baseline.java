package org.evolv.bench.baselines;

import java.util.function.IntToDoubleFunction;

/** Fixed work that shares no code with a hot path. Only this package can make one. */
public final class Baseline {
  private final int inputs;
  private final int operations;
  private final IntToDoubleFunction answer;

  /** Makes one whose every input is one operation. */
  Baseline(int inputs, IntToDoubleFunction answer) {
    this(inputs, inputs, answer);
  }

  Baseline(int inputs, int operations, IntToDoubleFunction answer) {
    this.inputs = inputs;
    this.operations = operations;
    this.answer = answer;
  }

  /** Works out one input, by the code that is timed. */
  public double answer(int input) {
    return answer.applyAsDouble(input);
  }

  /** Works out every input, and returns the sum of the answers. */
  public double pass() {
    double sum = 0;
    for (int input = 0; input < inputs; input++) {
      sum += answer(input);
    }
    return sum;
  }

  /** Returns how many of the path's operations one {@link #pass} stands for. */
  public int operations() {
    return operations;
  }
}
