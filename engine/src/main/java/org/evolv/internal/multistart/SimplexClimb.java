package org.evolv.internal.multistart;

import org.evolv.internal.objective.Batch;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplex;
import org.evolv.results.Stop;

/** A climb by Nelder–Mead. */
final class SimplexClimb extends Climb {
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

  private final Simplex simplex;

  /** Only a search within the user's bounds is checked; the paper's stops as fminsearch does. */
  private final CompassCheck check;

  private boolean checking;
  private int evaluations;
  private int restartsLeft;
  private double lastValue;
  private Stop stop = Stop.BUDGET;
  private boolean inside;

  SimplexClimb(Domain domain, Protocol protocol, Kernel kernel, Batch batch, int lane) {
    super(domain, protocol, batch, lane);
    simplex =
        new Simplex(
            kernel,
            domain.free.length,
            protocol.budget(),
            protocol.toleranceX(),
            protocol.toleranceF());
    check =
        new CompassCheck(
            domain.parameters, domain.free, protocol.toleranceX(), protocol.toleranceF());
  }

  @Override
  void begin(double[] point) {
    evaluations = 0;
    restartsLeft = protocol.restarts();
    lastValue = Double.POSITIVE_INFINITY;
    beginSimplex(point);
  }

  private void beginSimplex(double[] point) {
    simplex.begin(domain.firstSimplex(point, protocol.firstStep()));
    checking = false;
    setSmooth(false);
  }

  @Override
  boolean propose() {
    if (checking) {
      check.trial(theta);
    }
    inside = checking || domain.decodeVertex(simplex.trial(), theta);
    return inside;
  }

  @Override
  boolean advance() {
    double cost = inside ? -batch.values[lane] : Double.POSITIVE_INFINITY;
    if (checking) {
      return advanceCheck(cost);
    }
    Simplex.Status status = simplex.tell(cost);
    if (isEased()) {
      if (status != Simplex.Status.RUNNING || hasEasedEnough(simplex.evaluations())) {
        setEased(false);
        beginAgain(domain.coordinates(simplex.best()));
      }
      return true;
    } else if (status != Simplex.Status.RUNNING) {
      return end(status);
    }
    double spread = simplex.spread();
    if (isSmooth() ? spread > ROUGH_ABOVE : spread < SMOOTH_BELOW) {
      setSmooth(!isSmooth());
      if (isSmooth()) {
        simplex.revalue();
      }
    }
    return true;
  }

  private boolean end(Simplex.Status status) {
    if (status == Simplex.Status.CONVERGED && !domain.isBounded()) {
      return restart(Stop.CONVERGED);
    } else if (isSpent()) {
      return restart(Stop.BUDGET);
    }
    domain.decodeVertex(simplex.best(), theta);
    check.begin(theta);
    checking = true;
    setSmooth(true);
    return true;
  }

  private boolean isSpent() {
    return simplex.evaluations() >= protocol.budget();
  }

  /** Where the check finds a better point, a fresh simplex goes on with the rest of the budget. */
  private boolean advanceCheck(double cost) {
    simplex.charge(1);
    boolean unfinished = check.tell(cost, batch.regimes[lane]);
    if (!unfinished && !check.foundBetter()) {
      return restart(check.stop());
    } else if (isSpent()) {
      return restart(Stop.BUDGET);
    } else if (!unfinished) {
      beginAgain(domain.encode(theta));
    }
    return true;
  }

  /** Begins a fresh simplex with the rest of the budget. */
  private void beginAgain(double[] point) {
    int spent = simplex.evaluations();
    beginSimplex(point);
    simplex.charge(spent);
  }

  private boolean restart(Stop why) {
    evaluations += simplex.evaluations();
    stop = why;
    if (restartsLeft-- == 0 || lastValue - simplex.bestValue() < protocol.restartGain()) {
      return false;
    }
    lastValue = simplex.bestValue();
    beginSimplex(domain.coordinates(simplex.best()));
    return true;
  }

  @Override
  double share() {
    return Math.min(1, (double) (evaluations + simplex.evaluations()) / protocol.budget());
  }

  @Override
  Ascent ascent() {
    domain.decodeVertex(simplex.best(), theta);
    return ascent(-simplex.bestValue(), evaluations, stop);
  }
}
