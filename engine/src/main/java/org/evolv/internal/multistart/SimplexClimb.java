package org.evolv.internal.multistart;

import org.evolv.internal.objective.Batch;
import org.evolv.internal.simplex.Simplexes;
import org.evolv.results.Stop;

/** What a climb by Nelder–Mead does between its simplexes: stages, checks and restarts. */
final class SimplexClimb extends Climb {
  private final Simplexes simplexes;

  /** Only a search within the user's bounds is checked; the paper's stops as fminsearch does. */
  private final CompassCheck check;

  private boolean checking;
  private int evaluations;
  private int restartsLeft;
  private double lastValue;
  private Stop stop = Stop.BUDGET;

  SimplexClimb(Domain domain, Protocol protocol, Simplexes simplexes, Batch batch, int lane) {
    super(domain, protocol, batch, lane);
    this.simplexes = simplexes;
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
    simplexes.begin(lane, domain.firstSimplex(point, protocol.firstStep()));
    checking = false;
    setSmooth(false);
  }

  boolean isChecking() {
    return checking;
  }

  void proposeCheck() {
    check.trial(theta);
  }

  /**
   * Goes on after a trial of the check or of the first stage, or after the simplex has stopped.
   * Returns whether there is another trial.
   */
  boolean advance(double cost, boolean stopped) {
    if (checking) {
      return advanceCheck(cost);
    } else if (!isEased()) {
      return end();
    } else if (stopped || hasEasedEnough(simplexes.evaluations(lane))) {
      setEased(false);
      beginAgain(domain.coordinates(simplexes.best(lane)));
    }
    return true;
  }

  private boolean end() {
    if (simplexes.hasConverged(lane) && !domain.isBounded()) {
      return restart(Stop.CONVERGED);
    } else if (isSpent()) {
      return restart(Stop.BUDGET);
    }
    domain.decode(domain.coordinates(simplexes.best(lane)), theta);
    check.begin(theta);
    checking = true;
    setSmooth(true);
    return true;
  }

  private boolean isSpent() {
    return simplexes.evaluations(lane) >= protocol.budget();
  }

  /** Where the check finds a better point, a fresh simplex goes on with the rest of the budget. */
  private boolean advanceCheck(double cost) {
    simplexes.charge(lane, 1);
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
    int spent = simplexes.evaluations(lane);
    beginSimplex(point);
    simplexes.charge(lane, spent);
  }

  private boolean restart(Stop why) {
    evaluations += simplexes.evaluations(lane);
    stop = why;
    if (restartsLeft-- == 0 || lastValue - simplexes.bestValue(lane) < protocol.restartGain()) {
      return false;
    }
    lastValue = simplexes.bestValue(lane);
    beginSimplex(domain.coordinates(simplexes.best(lane)));
    return true;
  }

  @Override
  double share() {
    return Math.min(1, (double) (evaluations + simplexes.evaluations(lane)) / protocol.budget());
  }

  @Override
  Ascent ascent() {
    domain.decode(domain.coordinates(simplexes.best(lane)), theta);
    return ascent(-simplexes.bestValue(lane), evaluations, stop);
  }
}
