package org.evolv.internal.multistart;

import java.util.Arrays;
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Floor;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.problem.Trials;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.simplex.Simplex;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Stop;

/** One start at a time, on its way up the objective in one slot of a batch. */
final class Climber {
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
  private final int dimension;
  private final Trials trials;
  private final int slot;
  private final Settings settings;
  private final Simplex simplex;
  private final double[] theta;

  /** Only a search within the user's bounds is checked; the paper's stops as fminsearch does. */
  private final CompassCheck check;

  private boolean checking;
  private int problem;
  private int start;
  private int evaluations;
  private int restartsLeft;
  private double lastValue;
  private Stop stop = Stop.BUDGET;
  private boolean inside;
  private boolean smooth;

  /** Whether the vertices' values may be wrong. */
  private boolean doubted;

  /** Makes the trials that the climbers of a batch share. */
  static Trials trials(Batch batch, int dimension, Settings settings) {
    return new Trials(
        batch, Lanes.padded(dimension), Quantity.OBJECTIVE, Floor.of(settings).copies());
  }

  Climber(Domain domain, int dimension, Kernel kernel, Settings settings, Trials trials, int slot) {
    this.domain = domain;
    this.dimension = dimension;
    this.trials = trials;
    this.slot = slot;
    this.settings = settings;
    simplex =
        new Simplex(
            kernel,
            domain.free.length,
            settings.get(Setting.BUDGET),
            settings.get(Setting.TOLERANCE_X),
            settings.get(Setting.TOLERANCE_F));
    theta = trials.points[slot];
    check =
        new CompassCheck(
            domain.parameters,
            domain.free,
            settings.get(Setting.TOLERANCE_X),
            settings.get(Setting.TOLERANCE_F));
  }

  /** Begins a start, counted from 1, of the problem with this place in the search. */
  void begin(int nextProblem, Starts starts, int nextStart) {
    problem = nextProblem;
    start = nextStart;
    evaluations = 0;
    restartsLeft = settings.get(Setting.RESTARTS);
    doubted = false;
    lastValue = Double.POSITIVE_INFINITY;
    beginAt(domain.encode(starts, start));
  }

  private void beginAt(double[] point) {
    simplex.begin(domain.firstSimplex(point, settings.get(Setting.FIRST_STEP)));
    setSmooth(false);
  }

  private void setSmooth(boolean wanted) {
    smooth = wanted;
    trials.smooth = (trials.smooth & ~(1 << slot)) | (wanted ? 1 << slot : 0);
  }

  /** Turns the simplex's trial into the slot's point, and returns whether it is in the domain. */
  boolean propose() {
    if (checking) {
      check.trial(theta);
    }
    inside = checking || domain.decodeVertex(simplex.trial(), theta);
    return inside;
  }

  /** Takes the batch's result, and returns whether the start goes on. */
  boolean advance() {
    double cost =
        inside
            ? Floor.COST * trials.shortfalls[slot] - trials.values[slot]
            : Double.POSITIVE_INFINITY;
    if (checking) {
      return advanceCheck(cost);
    }
    Simplex.Status status = simplex.tell(cost);
    if (status == Simplex.Status.CONVERGED && domain.isBounded()) {
      domain.decodeVertex(simplex.best(), theta);
      check.begin(theta);
      checking = true;
      setSmooth(true);
      return !isSpent() || restart(Stop.BUDGET);
    } else if (status != Simplex.Status.RUNNING) {
      return restart(status == Simplex.Status.CONVERGED ? Stop.CONVERGED : Stop.BUDGET);
    }
    double spread = simplex.spread();
    if (smooth ? spread > ROUGH_ABOVE : spread < SMOOTH_BELOW) {
      setSmooth(!smooth);
      doubted |= smooth;
    }
    doubted |= (trials.corrected >> slot & 1) != 0;
    if (doubted && !Double.isNaN(spread)) {
      doubted = false;
      simplex.revalue();
    }
    return true;
  }

  private boolean isSpent() {
    return simplex.evaluations() >= settings.get(Setting.BUDGET);
  }

  /** Where the check finds a better point, a fresh simplex goes on with the rest of the budget. */
  private boolean advanceCheck(double cost) {
    simplex.charge(1);
    boolean unfinished = check.tell(cost, trials.regimes[slot]);
    if (!unfinished && !check.foundBetter()) {
      return restart(check.stop());
    } else if (isSpent()) {
      return restart(Stop.BUDGET);
    } else if (!unfinished) {
      int spent = simplex.evaluations();
      checking = false;
      beginAt(domain.encode(theta));
      simplex.charge(spent);
    }
    return true;
  }

  private boolean restart(Stop why) {
    evaluations += simplex.evaluations();
    stop = why;
    checking = false;
    if (restartsLeft-- == 0
        || lastValue - simplex.bestValue() < settings.get(Setting.RESTART_GAIN)) {
      return false;
    }
    lastValue = simplex.bestValue();
    beginAt(domain.coordinates(simplex.best()));
    return true;
  }

  /** Returns the share of its budget that the start has spent. */
  double share() {
    return Math.min(
        1, (double) (evaluations + simplex.evaluations()) / settings.get(Setting.BUDGET));
  }

  Ascent ascent() {
    domain.decodeVertex(simplex.best(), theta);
    return new Ascent(
        problem, start, Arrays.copyOf(theta, dimension), -simplex.bestValue(), evaluations, stop);
  }
}
