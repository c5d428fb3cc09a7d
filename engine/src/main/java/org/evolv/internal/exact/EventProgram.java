package org.evolv.internal.exact;

import java.util.Arrays;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.Tape;

/**
 * One step of Gillespie's direct method, without a branch. Any thread may share it.
 *
 * <p>A step ends at the next event, or at the cell's next sample if that comes first. Waiting has
 * no memory, so the event beyond a sample is simply dropped.
 *
 * <p>A reporter that regulates nothing has no events. Given the other genes' history it is Poisson,
 * with a mean m that obeys dm/dt = R (level − m). That is integrated exactly, and stands in for its
 * copies.
 */
public final class EventProgram {
  final Problem problem;
  final Reactions reactions;
  final Program program;
  final int[] constants;

  /** Two random numbers between 0 and 1: for the time of the event, and for which it is. */
  final int when;

  final int which;

  /**
   * Each gene's copies and then the seconds until the next sample, before the step and after it.
   */
  final int[] state;

  final int[] next;

  /** Records a problem's step. */
  public EventProgram(Problem problem) {
    this.problem = problem;
    reactions = problem.reactions();
    int genes = reactions.genes();
    Tape tape = new Tape();
    when = tape.input();
    which = tape.input();
    int logOfChance = tape.log(when);
    state = tape.inputs(genes + 1);
    next = new int[state.length];
    Reactions.Rates rates = reactions.record(tape, Arrays.copyOf(state, genes));
    constants = rates.constants();
    // Where nothing has events, the wait is then longer than any experiment.
    int total = tape.constant(1e-200);
    for (int j = 0; j < genes; j++) {
      total =
          hasEvents(j)
              ? tape.plus(total, rates.decay()[j], tape.add(rates.levels()[j], state[j]))
              : total;
    }
    int left = tape.add(state[genes], tape.over(logOfChance, total));
    next[genes] = tape.select(left, left, Tape.ZERO);
    // The event is the reaction whose rate takes what is left of the pick to zero or below.
    int pick = tape.select(left, tape.times(which, total), Tape.ZERO);
    for (int j = 0; j < genes; j++) {
      if (hasEvents(j)) {
        int pastBirth = tape.minus(pick, rates.decay()[j], rates.levels()[j]);
        int pastDecay = tape.minus(pastBirth, rates.decay()[j], state[j]);
        int change =
            tape.select(pastBirth, tape.constant(-1), tape.select(pick, Tape.ONE, Tape.ZERO));
        next[j] = tape.add(state[j], tape.select(pastDecay, Tape.ZERO, change));
        pick = pastDecay;
      }
    }
    int g = reactions.reporter();
    if (!hasEvents(g)) {
      int remaining =
          tape.exp(tape.times(rates.decay()[g], tape.subtract(next[genes], state[genes])));
      // Both shares are positive, so rounding cannot take the mean below zero.
      next[g] =
          tape.plus(
              tape.times(state[g], remaining),
              rates.levels()[g],
              tape.subtract(Tape.ONE, remaining));
    }
    program = tape.compile(next);
  }

  boolean hasEvents(int gene) {
    return gene != reactions.reporter() || reactions.reporterRegulates();
  }

  /** Returns the events per second of a cell that keeps these levels. */
  double eventRate(double[] levels, double[] decay) {
    double rate = 0;
    for (int j = 0; j < levels.length; j++) {
      rate += hasEvents(j) ? 2 * levels[j] * decay[j] : 0;
    }
    return rate;
  }

  /** Returns the number that keeps a point's random streams apart from other points'. */
  long identity(double[] theta) {
    return Arrays.stream(theta)
        .mapToLong(Double::doubleToLongBits)
        .reduce(problem.key(), (hash, bits) -> 31 * hash + bits);
  }
}
