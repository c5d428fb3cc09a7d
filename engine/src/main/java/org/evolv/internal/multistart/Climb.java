package org.evolv.internal.multistart;

import java.util.Arrays;
import org.evolv.internal.objective.Batch;
import org.evolv.results.Stop;

/** One start at a time, on its way up the objective in one lane of a batch. */
abstract class Climb {
  /** A first stage takes at most one part of the budget in this many. */
  private static final int STAGE_SHARES = 3;

  /** The evaluations per vertex of a simplex that a budget needs for two stages. */
  private static final int LEAST_FOR_STAGES = 4;

  final Domain domain;
  final Protocol protocol;
  final Batch batch;
  final int lane;

  /** The lane's point. */
  final double[] theta;

  /** The place of the start's search, and its number from 1. */
  private int place;

  private int start;

  Climb(Domain domain, Protocol protocol, Batch batch, int lane) {
    this.domain = domain;
    this.protocol = protocol;
    this.batch = batch;
    this.lane = lane;
    theta = batch.points[lane];
  }

  final void begin(int nextPlace, SearchPlan search, int nextStart) {
    place = nextPlace;
    start = nextStart;
    setSmooth(false);
    // A start that is given is near where it is wanted, and a brief climb has no room for stages.
    setEased(
        search.starts().areDrawn()
            && search.objective().eases()
            && protocol.budget() >= LEAST_FOR_STAGES * (domain.free.length + 1));
    begin(domain.encode(search.starts(), start));
  }

  /** Begins at some coordinates. */
  abstract void begin(double[] point);

  /** Returns about what share of its work the start has done. */
  abstract double share();

  /** Returns where the start has ended. */
  abstract Ascent ascent();

  /** Returns an end at the lane's point. */
  final Ascent ascent(double value, int evaluations, Stop stop) {
    return new Ascent(
        place, start, Arrays.copyOf(theta, domain.parameters.size()), value, evaluations, stop);
  }

  /** Returns whether the start is in its first stage, on the objective's milder form. */
  final boolean isEased() {
    return (batch.eased >> lane & 1) != 0;
  }

  final void setEased(boolean wanted) {
    batch.eased = (batch.eased & ~(1 << lane)) | (wanted ? 1 << lane : 0);
  }

  /** Returns whether a first stage has had its share of the budget. */
  final boolean hasEasedEnough(int evaluations) {
    return evaluations >= protocol.budget() / STAGE_SHARES;
  }

  final boolean isSmooth() {
    return (batch.smooth >> lane & 1) != 0;
  }

  final void setSmooth(boolean wanted) {
    batch.smooth = (batch.smooth & ~(1 << lane)) | (wanted ? 1 << lane : 0);
  }
}
