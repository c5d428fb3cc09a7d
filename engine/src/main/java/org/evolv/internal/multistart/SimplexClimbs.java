package org.evolv.internal.multistart;

import java.util.Arrays;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplexes;

/**
 * Climbs by Nelder–Mead. The simplexes step together, and a lane's own {@link SimplexClimb} is
 * called only where more than a step is due.
 */
final class SimplexClimbs implements Climbs {
  /**
   * Once the vertices' objectives agree to this many bits, the roughness of floats would steer the
   * simplex: it would shrink and stop early, and a fifth of all starts would pass as converged.
   */
  private static final double SMOOTH_BELOW = 3e-6;

  /**
   * A simplex that finds a new slope goes back to floats, whose offset is then far below its
   * spread.
   */
  private static final double ROUGH_ABOVE = 3e-5;

  private final Domain domain;
  private final Batch batch;
  private final Simplexes simplexes;
  private final SimplexClimb[] climbs;
  private final double[] costs;

  /** The lanes whose trials are a compass check's, and those whose trials lie in the domain. */
  private int checking;

  private int inside;

  SimplexClimbs(Domain domain, Protocol protocol, Kernel kernel, Batch batch, int lanes) {
    this.domain = domain;
    this.batch = batch;
    simplexes =
        new Simplexes(
            kernel,
            lanes,
            domain.free.length,
            protocol.budget(),
            protocol.toleranceX(),
            protocol.toleranceF());
    climbs = new SimplexClimb[lanes];
    Arrays.setAll(climbs, lane -> new SimplexClimb(domain, protocol, simplexes, batch, lane));
    costs = new double[Simplexes.LANES];
  }

  @Override
  public Climb lane(int lane) {
    return climbs[lane];
  }

  @Override
  public int propose(int lanes) {
    inside = checking | domain.decodeVertices(simplexes.trials, batch.points, lanes & ~checking);
    for (int rest = checking; rest != 0; rest &= rest - 1) {
      climbs[Integer.numberOfTrailingZeros(rest)].proposeCheck();
    }
    return inside;
  }

  @Override
  public int advance(int lanes) {
    for (int lane = 0; lane != climbs.length; lane++) {
      costs[lane] = -batch.values[lane];
    }
    for (int rest = lanes & ~inside; rest != 0; rest &= rest - 1) {
      costs[Integer.numberOfTrailingZeros(rest)] = Double.POSITIVE_INFINITY;
    }
    int stopped = simplexes.tell(costs);
    int due = lanes & (checking | stopped | batch.eased);
    choosePrecision(~due);
    return due == 0 ? 0 : attend(due, stopped);
  }

  private void choosePrecision(int lanes) {
    int closing = simplexes.closerThan(SMOOTH_BELOW, lanes & ~batch.smooth);
    batch.smooth ^= closing | simplexes.widerThan(ROUGH_ABOVE, lanes & batch.smooth);
    for (; closing != 0; closing &= closing - 1) {
      simplexes.revalue(Integer.numberOfTrailingZeros(closing));
    }
  }

  private int attend(int lanes, int stopped) {
    int ended = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      int bit = 1 << lane;
      boolean goesOn = climbs[lane].advance(costs[lane], (stopped & bit) != 0);
      ended |= goesOn ? 0 : bit;
      checking = goesOn && climbs[lane].isChecking() ? checking | bit : checking & ~bit;
    }
    return ended;
  }
}
