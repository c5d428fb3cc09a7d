package org.evolv.internal.multistart;

import org.evolv.internal.objective.Batch;
import org.evolv.internal.simd.Kernel;

/**
 * Opens a simplex search to the benchmarks, a step at a time, with a network's first starts in the
 * lanes. It is no part of the engine's jar.
 */
public final class ObservedSearch {
  public final Batch batch;
  private final Climbs climbs;
  private int busy;

  /** Begins the starts. */
  public ObservedSearch(SearchPlan search, Kernel kernel) {
    batch = Batch.of(search.problem(), search.objective(), kernel, false);
    Domain domain =
        new Domain(search.problem().parameters(), search.protocol().coordinates(), kernel);
    climbs = new SimplexClimbs(domain, search.protocol(), kernel, batch, batch.lanes());
    for (int lane = 0; lane < batch.lanes(); lane++) {
      batch.begin(lane, search.problem());
      climbs.lane(lane).begin(0, search, lane + 1);
      busy |= 1 << lane;
    }
  }

  /** Puts the next trials into the batch, and returns the lanes that are to be evaluated. */
  public int propose() {
    return climbs.propose(busy);
  }

  /** Evaluates those lanes, and tells the simplexes. */
  public void advance(int lanes) {
    batch.evaluate(lanes);
    busy &= ~climbs.advance(busy);
  }
}
