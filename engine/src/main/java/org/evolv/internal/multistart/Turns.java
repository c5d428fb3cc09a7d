package org.evolv.internal.multistart;

/**
 * The order of the starts of problems that share a batch, each of which is named by its job.
 *
 * <p>A batch is quickest on one problem, so the problems take turns with many starts each. Their
 * first turn is a single start, with the even places first, so that the JIT meets every kind of
 * problem before it compiles.
 *
 * @param problems how many there are
 * @param turn the starts of a turn
 */
record Turns(int problems, int turn) {
  /** Returns the job of a problem's start, which is counted from 1. */
  int of(int place, int start) {
    int later = start - 2;
    return later < 0
        ? place / 2 + place % 2 * evens()
        : problems + (later / turn * problems + place) * turn + later % turn;
  }

  /** Returns a job beyond those of this many starts per problem. */
  int end(int starts) {
    return Math.multiplyExact(problems, 1 + (starts + turn - 2) / turn * turn);
  }

  private int evens() {
    return (problems + 1) / 2;
  }

  int place(int job) {
    if (job < problems) {
      return job < evens() ? 2 * job : 2 * (job - evens()) + 1;
    }
    return (job - problems) / turn % problems;
  }

  int start(int job) {
    int later = job - problems;
    return later < 0 ? 1 : later / turn / problems * turn + later % turn + 2;
  }
}
