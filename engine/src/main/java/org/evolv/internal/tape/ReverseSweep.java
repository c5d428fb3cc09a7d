package org.evolv.internal.tape;

/**
 * Records the derivatives of a weighted sum of values by a tape's inputs and held values, by
 * running the tape backward. That costs the same for any number of them.
 */
public final class ReverseSweep {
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
    int c = tape.operand(value, 2);
    switch (tape.operation(value)) {
      case ADD -> {
        add(a, weight);
        add(b, weight);
      }
      case SUBTRACT -> {
        add(a, weight);
        subtract(b, weight, Tape.ONE);
      }
      case MULTIPLY, ADD_PRODUCT -> {
        add(a, weight, b);
        add(b, weight, a);
        add(c, weight);
      }
      case SUBTRACT_PRODUCT -> {
        subtract(a, weight, b);
        subtract(b, weight, a);
        add(c, weight);
      }
      case DIVIDE -> {
        int share = a == Tape.ONE ? tape.times(weight, value) : tape.over(weight, b);
        add(a, share);
        subtract(b, share, value);
      }
      case DAMP -> {
        int share = tape.damp(weight, b, c);
        add(a, share);
        subtract(b, tape.times(share, value), c);
        subtract(c, tape.times(share, value), b);
      }
      case SATURATE -> {
        int byProduct = tape.damp(tape.damp(tape.times(weight, a), b, c), b, c);
        add(a, tape.saturate(weight, b, c));
        add(b, byProduct, c);
        add(c, byProduct, b);
      }
      case SELECT -> choose(weight, a, b, c);
      case ABS -> add(a, tape.select(a, weight, tape.subtract(Tape.ZERO, weight)));
      case MIN -> choose(weight, tape.subtract(b, a), a, b);
      case MAX -> choose(weight, tape.subtract(a, b), a, b);
      case SQRT -> add(a, tape.over(weight, tape.add(value, value)));
      case LOG -> add(a, tape.over(weight, a));
      case EXP -> add(a, weight, value);
      case GIVEN, HELD -> throw new AssertionError("derivatives end here");
    }
  }

  private void subtract(int value, int a, int b) {
    by[value] = value > Tape.ONE ? tape.minus(by[value], a, b) : Tape.ZERO;
  }

  /** Gives the weight to a if the lead is positive, and otherwise to b. */
  private void choose(int weight, int lead, int a, int b) {
    add(a, tape.select(lead, weight, Tape.ZERO));
    add(b, tape.select(lead, Tape.ZERO, weight));
  }
}
