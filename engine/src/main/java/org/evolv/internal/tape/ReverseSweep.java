package org.evolv.internal.tape;

/**
 * Records the derivatives of a weighted sum of values by a tape's inputs and held values, by
 * running the tape backward. That costs the same for any number of them.
 */
public final class ReverseSweep {
  /** Takes any difference that is no subnormal number beyond 1. */
  private static final double STEEP = 0x1p1023;

  private final Tape tape;

  /** By value, the sum's derivative by it, as far as that has not been passed on. */
  private final int[] by;

  /** Begins an empty sum over the values that the tape has so far. */
  public ReverseSweep(Tape tape) {
    this.tape = tape;
    by = new int[tape.size()];
  }

  /** Adds a value to the sum, times a weight that counts as a constant. */
  public void add(int value, int weight) {
    add(value, weight, Tape.ONE);
  }

  private void add(int value, int a, int b) {
    by[value] = value > Tape.ONE ? tape.plus(by[value], a, b) : Tape.ZERO;
  }

  /** Returns the derivative of the sum so far by an input or a held value. */
  public int by(int value) {
    return by[value];
  }

  /** Passes on all that has been added, which {@link #by} then includes. */
  public void propagate() {
    for (int value = by.length - 1; value > Tape.ONE; value--) {
      Operation operation = tape.operation(value);
      if (by[value] != Tape.ZERO && operation != Operation.GIVEN && operation != Operation.HELD) {
        passOn(value, by[value]);
        by[value] = Tape.ZERO;
      }
    }
  }

  private void passOn(int value, int weight) {
    int a = tape.operand(value, 0);
    int b = tape.operand(value, 1);
    switch (tape.operation(value)) {
      case ADD -> {
        add(a, weight);
        add(b, weight);
      }
      case MULTIPLY, ADD_PRODUCT -> {
        add(a, weight, b);
        add(b, weight, a);
      }
      case SUBTRACT_PRODUCT -> {
        by[a] = tape.minus(by[a], weight, b);
        by[b] = tape.minus(by[b], weight, a);
      }
      case DIVIDE -> {
        int share = a == Tape.ONE ? tape.times(weight, value) : tape.over(weight, b);
        add(a, share);
        by[b] = tape.minus(by[b], share, value);
      }
      case MIN -> choose(weight, a, b, tape.subtract(b, a));
      case MAX -> choose(weight, a, b, tape.subtract(a, b));
      case SQRT -> add(a, tape.over(weight, tape.add(value, value)));
      case LOG -> add(a, tape.over(weight, a));
      case EXP -> add(a, weight, value);
      case GIVEN, HELD -> throw new AssertionError("derivatives end here");
    }
    add(tape.operand(value, 2), weight);
  }

  /** Gives the weight to a if a's lead is positive, and otherwise to b. */
  private void choose(int weight, int a, int b, int lead) {
    int step = tape.min(Tape.ONE, tape.max(Tape.ZERO, tape.times(lead, tape.constant(STEEP))));
    add(a, weight, step);
    add(b, weight, tape.subtract(Tape.ONE, step));
  }
}
