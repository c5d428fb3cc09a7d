package org.evolv.internal.multistart;

/** One optimizer's climbs in the lanes of a batch. Sets of lanes are bit masks. */
interface Climbs {
  Climb lane(int lane);

  /**
   * Sets some lanes' points to their next trials, and returns the lanes that are to be evaluated.
   */
  int propose(int lanes);

  /** Takes the batch's results for those trials, and returns the lanes whose starts have ended. */
  int advance(int lanes);
}
