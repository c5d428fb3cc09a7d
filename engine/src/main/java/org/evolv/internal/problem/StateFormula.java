package org.evolv.internal.problem;

import org.evolv.internal.tape.Tape;

/**
 * A quantity of one stable state, such as a gene's variance. It is written once, on a tape: the
 * model runs it in lanes on either kernel, and differentiates it. Equal formulas share a program.
 */
public interface StateFormula {
  /** Records it, and returns its value. */
  int record(Tape tape, RecordedState state);
}
