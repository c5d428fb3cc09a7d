package org.evolv.internal.multistart;

import java.util.Arrays;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.simd.Kernel;

/** Gradient climbs, which step one after another. */
final class GradientClimbs implements Climbs {
  private final Domain domain;
  private final Batch batch;
  private final GradientClimb[] climbs;
  private final double[][] trials;

  GradientClimbs(Domain domain, Protocol protocol, Kernel kernel, Batch batch, int lanes) {
    this.domain = domain;
    this.batch = batch;
    trials = new double[lanes][];
    climbs = new GradientClimb[lanes];
    Arrays.setAll(climbs, lane -> new GradientClimb(domain, protocol, kernel, batch, lane));
  }

  @Override
  public Climb lane(int lane) {
    return climbs[lane];
  }

  @Override
  public int propose(int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      trials[lane] = climbs[lane].trial();
    }
    domain.decode(trials, batch.points, lanes);
    return lanes;
  }

  @Override
  public int advance(int lanes) {
    int ended = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      ended |= climbs[Integer.numberOfTrailingZeros(rest)].advance() ? 0 : rest & -rest;
    }
    return ended;
  }
}
