package org.evolv.internal.search;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.kernel.EvaluatorBatch;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.kernel.Lanes;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** One start at a time, on its way up the objective in one slot of a batch. */
final class Climber {
  /** A parameter's natural logarithm stays within ±BOX. */
  private static final double BOX = 40;

  private static final double PLAIN_LOWEST = StrictMath.exp(-BOX);
  private static final double PLAIN_HIGHEST = StrictMath.exp(BOX);
  private static final int FIRST_SCALE_FACTOR = Parameters.NAMES.indexOf("sA");

  /**
   * Bits lost for each factor e by which a gene falls short of the least count. A slope rather than
   * a wall leads starts in from outside, and no optimum gains this much by stepping out.
   */
  private static final double SHORTFALL_COST = 10;

  /** The slope begins this far inside, since an end point may rest just beyond its foot. */
  private static final double SHORTFALL_MARGIN = 1.001;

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

  private final Lanes lanes;
  private final EvaluatorBatch batch;
  private final int slot;
  private final Settings settings;
  private final Simplex simplex;
  private final boolean logarithmic;
  private final double floor;
  private final double[] theta = new double[Lanes.padded(Parameters.COUNT)];

  private Network network = new Network(0);
  private int start;
  private int evaluations;
  private int restartsLeft;
  private double lastValue;
  private boolean converged;
  private boolean inside;
  private boolean smooth;

  Climber(Kernel kernel, Settings settings, EvaluatorBatch batch, int slot) {
    lanes = kernel.lanes();
    this.batch = batch;
    this.slot = slot;
    this.settings = settings;
    simplex =
        new Simplex(
            kernel,
            Parameters.COUNT,
            settings.get(Setting.BUDGET),
            settings.get(Setting.TOLERANCE_X),
            settings.get(Setting.TOLERANCE_F));
    logarithmic = settings.get(Setting.COORDINATES) == Coordinates.LOG;
    floor = settings.get(Setting.MIN_COUNT) * SHORTFALL_MARGIN;
  }

  void begin(Network nextNetwork, int nextStart) {
    network = nextNetwork;
    start = nextStart;
    evaluations = 0;
    restartsLeft = settings.get(Setting.RESTARTS);
    lastValue = Double.POSITIVE_INFINITY;
    UniformRandomProvider random =
        Streams.START.of(settings.get(Setting.SEED), network.index(), start);
    for (int k = 0; k < Parameters.COUNT; k++) {
      Range range =
          settings.get(
              k == 0
                  ? Setting.START_A0
                  : k < 5
                      ? Setting.START_A
                      : k < 9
                          ? Setting.START_K
                          : k < FIRST_SCALE_FACTOR ? Setting.START_R : Setting.START_S);
      double log =
          StrictMath.log(range.low())
              + random.nextDouble() * StrictMath.log(range.high() / range.low());
      theta[k] = logarithmic ? log : StrictMath.exp(log);
    }
    simplex.begin(theta);
    batch.begin(slot, network);
    smooth = false;
  }

  /** Turns the simplex's trial into parameters. */
  void decode() {
    inside = decode(simplex.trial());
  }

  private boolean decode(double[] point) {
    if (logarithmic) {
      return lanes.exp(point, theta, BOX)
          && point[FIRST_SCALE_FACTOR] >= 0
          && point[FIRST_SCALE_FACTOR + 1] >= 0
          && point[FIRST_SCALE_FACTOR + 2] >= 0;
    }
    boolean within = true;
    for (int k = 0; k < Parameters.COUNT; k++) {
      theta[k] = point[k];
      within &=
          point[k] >= (k < FIRST_SCALE_FACTOR ? PLAIN_LOWEST : 1) && point[k] <= PLAIN_HIGHEST;
    }
    return within;
  }

  /** Puts the decoded trial into the batch, unless it lies outside the domain. */
  void load() {
    if (inside) {
      batch.load(slot, theta);
    }
  }

  /** Takes the batch's result, and returns whether the start goes on. */
  boolean advance() {
    double cost = Double.POSITIVE_INFINITY;
    if (inside) {
      cost =
          (floor > 0 ? SHORTFALL_COST * batch.shortfall(slot, floor) : 0) - batch.objective(slot);
    }
    Simplex.Status status = simplex.tell(cost);
    if (status != Simplex.Status.RUNNING) {
      return restart(status);
    }
    double spread = simplex.spread();
    if (smooth ? spread > ROUGH_ABOVE : spread < SMOOTH_BELOW) {
      smooth = !smooth;
      batch.setSmooth(slot, smooth);
      if (smooth) {
        simplex.revalue();
      }
    }
    return true;
  }

  private boolean restart(Simplex.Status status) {
    evaluations += simplex.evaluations();
    converged = status == Simplex.Status.CONVERGED;
    if (restartsLeft-- == 0
        || lastValue - simplex.bestValue() < settings.get(Setting.RESTART_GAIN)) {
      return false;
    }
    lastValue = simplex.bestValue();
    simplex.begin(simplex.best());
    smooth = false;
    batch.setSmooth(slot, false);
    return true;
  }

  EndPoint endPoint() {
    decode(simplex.best());
    return new EndPoint(
        network,
        start,
        Parameters.of(Arrays.copyOf(theta, Parameters.COUNT)),
        evaluations,
        converged);
  }
}
