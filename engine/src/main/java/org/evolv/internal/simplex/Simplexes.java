package org.evolv.internal.simplex;

import static org.evolv.internal.simplex.Vertices.CANDIDATE_VALUE;
import static org.evolv.internal.simplex.Vertices.IDLE;
import static org.evolv.internal.simplex.Vertices.MOVE;
import static org.evolv.internal.simplex.Vertices.REFLECT;

import org.evolv.internal.simd.Kernel;

/**
 * Nelder–Mead minimization with the steps of MATLAB's {@code fminsearch} (Lagarias et al. 1998),
 * for up to 32 independent simplexes. Each has a lane, and sets of lanes are bit masks.
 *
 * <p>The caller drives them: evaluate the {@link #trials}, {@link #tell} the values, repeat. An
 * infinite or NaN value ranks worst.
 */
public final class Simplexes {
  /** The running mean of the vertices is summed anew this often, before its rounding builds up. */
  private static final int REFRESH = 128;

  /** The most lanes, and the length of an array of results. */
  public static final int LANES = Vertices.LANES;

  /** By lane, the point whose value is wanted next, padded with zeros. It must not be changed. */
  public final double[][] trials;

  private final Vertices vertices;
  private final Mover mover;
  private final int n;
  private final int budget;
  private final double toleranceX;
  private final double toleranceF;

  /** The lanes that evaluate their vertices one by one, and each one's rank of the next. */
  private int building;

  private final int[] pending;
  private final int[] evaluations;
  private final int[] iterations;

  /** The lanes that have yet to get all their vertices inside the domain. */
  private int straddling;

  /** Those that got them inside only by shrinking to a point, which is no sign of a minimum. */
  private int collapsed;

  /** The lanes whose trial is a move, and those that have met the tolerances. */
  private int moving;

  private int converged;

  /** The lanes in which the last call ended an iteration, and those whose values then agreed. */
  private int iterated;

  private int level;

  /** Makes a workspace for some lanes, a dimension and a stopping rule. */
  public Simplexes(
      Kernel kernel, int lanes, int dimension, int budget, double toleranceX, double toleranceF) {
    vertices = new Vertices(lanes, dimension);
    trials = vertices.trials;
    mover = Mover.of(kernel);
    n = dimension;
    this.budget = budget;
    this.toleranceX = toleranceX;
    this.toleranceF = toleranceF + 0.0;
    pending = new int[lanes];
    evaluations = new int[lanes];
    iterations = new int[lanes];
  }

  /** Begins at a point, moving each coordinate in turn to its {@link #usualVertex}. */
  public void begin(int lane, double[] start) {
    vertices.renumber(lane);
    for (int rank = 0; rank <= n; rank++) {
      System.arraycopy(start, 0, vertices.points, vertices.vertex(lane, rank), n);
    }
    for (int k = 0; k < n; k++) {
      vertices.points[vertices.vertex(lane, k + 1) + k] = usualVertex(start[k]);
    }
    reset(lane);
  }

  /** Returns a coordinate scaled by 1.05, or 0.00025 for a zero. */
  public static double usualVertex(double x) {
    return x == 0 ? 0.00025 : 1.05 * x;
  }

  /** Begins with these n + 1 vertices. */
  public void begin(int lane, double[][] first) {
    vertices.renumber(lane);
    for (int rank = 0; rank <= n; rank++) {
      System.arraycopy(first[rank], 0, vertices.points, vertices.vertex(lane, rank), n);
    }
    reset(lane);
  }

  private void reset(int lane) {
    evaluations[lane] = iterations[lane] = 0;
    straddling &= ~(1 << lane);
    collapsed &= ~(1 << lane);
    converged &= ~(1 << lane);
    evaluateVertex(lane, 0);
  }

  private void evaluateVertex(int lane, int rank) {
    building |= 1 << lane;
    moving &= ~(1 << lane);
    vertices.rows[MOVE + lane] = IDLE;
    pending[lane] = rank;
    vertices.copy(lane, rank, trials[lane]);
  }

  /** Counts evaluations that were spent elsewhere against a lane's budget. */
  public void charge(int lane, int spent) {
    evaluations[lane] += spent;
  }

  /**
   * Takes the values at all running lanes' trials, and chooses the next. Returns the lanes that
   * stop.
   */
  public int tell(double[] results) {
    mover.decide(vertices, moving, results);
    int built = 0;
    for (int rest = building; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      built |= build(lane, ranked(results[lane])) ? 1 << lane : 0;
    }
    moving |= built;
    int stopped = count(built) | checkConvergence();
    moving &= ~stopped;
    for (int rest = stopped; rest != 0; rest &= rest - 1) {
      vertices.rows[MOVE + Integer.numberOfTrailingZeros(rest)] = IDLE;
    }
    mover.propose(vertices, moving);
    return stopped;
  }

  static double ranked(double result) {
    return Double.isFinite(result) ? result : Double.POSITIVE_INFINITY;
  }

  /** Takes the value of a vertex, and returns whether it was the last. */
  private boolean build(int lane, double value) {
    int rank = pending[lane];
    vertices.insert(lane, rank, vertices.vertex(lane, rank), value);
    if (rank < n) {
      evaluations[lane]++;
      evaluateVertex(lane, rank + 1);
      return false;
    }
    building &= ~(1 << lane);
    straddling |= iterations[lane] == 0 && !isInside(lane) ? 1 << lane : 0;
    vertices.rows[MOVE + lane] = REFLECT;
    vertices.rows[CANDIDATE_VALUE + lane] = Double.POSITIVE_INFINITY;
    return true;
  }

  /**
   * Counts the moving lanes' evaluations and iterations, and returns the lanes whose budget is
   * spent. Sign bits stand in for branches, which could not be predicted.
   */
  private int count(int built) {
    double[] rows = vertices.rows;
    int ended = 0;
    int shrinking = 0;
    int stale = 0;
    int uneven = 0;
    int spent = 0;
    for (int rest = moving; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest) & (LANES - 1);
      long move = Double.doubleToRawLongBits(rows[MOVE + lane]);
      if (move < 0) {
        shrinking |= 1 << lane;
      }
      int ends =
          (int) (((move ^ Double.doubleToRawLongBits(REFLECT)) - 1) >>> 63) & ~(int) (move >>> 63);
      ended |= ends << lane;
      stale |= ((iterations[lane] & (REFRESH - 1)) - 1) >>> 31 << lane;
      iterations[lane] += ends;
      spent |= (budget - 1 - ++evaluations[lane]) >>> 31 << lane;
      uneven |=
          (int) (Double.doubleToRawLongBits(toleranceF - vertices.spread(lane)) >>> 63) << lane;
    }
    iterated = ended;
    level = ended & ~uneven;
    for (int rest = built | (ended & stale); rest != 0; rest &= rest - 1) {
      vertices.refreshMean(Integer.numberOfTrailingZeros(rest));
    }
    for (; shrinking != 0; shrinking &= shrinking - 1) {
      vertices.shrink(Integer.numberOfTrailingZeros(shrinking));
      evaluateVertex(Integer.numberOfTrailingZeros(shrinking), 1);
    }
    return ended & spent;
  }

  /** Returns the lanes that have just converged. */
  private int checkConvergence() {
    for (int rest = iterated & straddling; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      if (isInside(lane)) {
        straddling &= ~(1 << lane);
        collapsed |= vertices.isWithin(lane, toleranceX) ? 1 << lane : 0;
      }
    }
    for (int rest = level & ~collapsed; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      if (vertices.isWithin(lane, toleranceX) && isInside(lane)) {
        converged |= 1 << lane;
      }
    }
    return iterated & converged;
  }

  private boolean isInside(int lane) {
    return vertices.rows[vertices.worst + lane] < Double.POSITIVE_INFINITY;
  }

  /** Returns those of some lanes that have just ended an iteration with values closer than this. */
  public int closerThan(double spread, int lanes) {
    int closer = 0;
    for (int rest = lanes & (spread <= toleranceF ? level : iterated);
        rest != 0;
        rest &= rest - 1) {
      closer |= vertices.spread(Integer.numberOfTrailingZeros(rest)) < spread ? rest & -rest : 0;
    }
    return closer;
  }

  /** Likewise those whose values are farther apart. */
  public int widerThan(double spread, int lanes) {
    int wider = 0;
    for (int rest = lanes & iterated; rest != 0; rest &= rest - 1) {
      wider |= vertices.spread(Integer.numberOfTrailingZeros(rest)) > spread ? rest & -rest : 0;
    }
    return wider;
  }

  /** Between iterations, asks for every vertex's value again. The repeats are not counted. */
  public void revalue(int lane) {
    evaluations[lane] -= n + 1;
    iterations[lane]--;
    evaluateVertex(lane, 0);
  }

  /** Returns whether a lane that has stopped met the tolerances, rather than its budget. */
  public boolean hasConverged(int lane) {
    return (converged >>> lane & 1) != 0;
  }

  /** Returns a copy of the best vertex, padded with zeros. */
  public double[] best(int lane) {
    double[] best = new double[trials[lane].length];
    vertices.copy(lane, 0, best);
    return best;
  }

  /** Returns the value at the best vertex, or infinity if it has none. */
  public double bestValue(int lane) {
    return vertices.rows[Vertices.RANKS + lane];
  }

  /** Returns how many values a lane has been told. */
  public int evaluations(int lane) {
    return evaluations[lane];
  }

  /** Returns a lane's iterations so far, of which the first simplex is the first. */
  public int iterations(int lane) {
    return iterations[lane];
  }
}
