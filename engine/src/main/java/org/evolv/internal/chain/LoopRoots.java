package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import java.util.Arrays;
import org.evolv.internal.cubic.Cubics;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * Finds every stable steady state without a first guess, over the whole parameter range.
 *
 * <p>Steady states are fixed points of the loop map F. A negative loop has one. In a positive loop
 * F rises, convex and then concave, so Newton's method from either end of the range stays outside
 * the nearest root for as long as F keeps its curvature. If it meets a slope of 1 or crosses a root
 * instead, it has left that part without finding one, and the fixed point is unique.
 */
@SuppressWarnings("deprecation")
final class LoopRoots {
  /** A step or a residual this small, relative to x, may be rounding. */
  private static final double TOLERANCE = 1e-13;

  /**
   * A Newton step of the share s of x leaves an error of s² x F'' / 2 (1 − F'). Below this share of
   * x (1 − F') / (1 + |F'|) that is about 1e-16.
   */
  private static final double SETTLED = 3e-9;

  /** Roots closer than this are one: only at the cusp are two stable states so near. */
  private static final double DISTINCT = 1e-7;

  /** Below this gain, rounding cannot put a root on the unstable side of its fold. */
  private static final double OFF_FOLD = 1 - 1e-7;

  /** Halving takes a logarithmic range of 1e36 down to rounding in 60 steps. */
  private static final int MAX_STEPS = 200;

  /** A self-loop has two cubics: without and with the inducer of A. */
  private final Cubics cubics;

  /**
   * A long loop's roots take their steps in turn, so that their divisions overlap. A root's place
   * is its input, plus {@link #UPPER} if it is sought from above; sets of them are bit masks.
   */
  private static final int UPPER = Input.COUNT;

  /** By place: the present guess x, or NaN if there is no root to find; F(x); and F'(x). */
  private final double[] guess = new double[2 * UPPER];

  private final double[] image = new double[2 * UPPER];
  private final double[] gain = new double[2 * UPPER];

  /** By input: a range that holds a stable root, and the relative size of its last step. */
  private final double[] low = new double[UPPER];

  private final double[] high = new double[UPPER];
  private final double[] lastMove = new double[UPPER];

  /** The loop's {@link Hill} functions in the order of its map, a number where they have a row. */
  private final double[] loop = new double[3 * ROWS];

  private static final int ROWS = Hill.SIZE / LANES;
  private static final int BARE = Hill.BARE / LANES;
  private static final int BOUND = Hill.BOUND / LANES;
  private static final int SWING = Hill.SWING / LANES;
  private static final int PLAIN = Hill.PLAIN / LANES;

  /** The point being solved. */
  private final Workspace points;

  private int lane;

  /** The range of its roots. */
  private double lowest;

  private double highest;

  LoopRoots(Workspace points, Kernel kernel) {
    this.points = points;
    cubics = new Cubics(kernel, 2);
  }

  /** Sets a loaded lane's roots, the lower first, and marks its bistable inputs. */
  void solve(int loadedLane) {
    lane = loadedLane;
    if (points.loopLength == 1) {
      solveSelfLoop();
    } else {
      solveLongLoop();
    }
    points.markBistable(lane, points.findBistable(lane));
  }

  /**
   * Finds a stable root for an input whose root {@link Tracking} has lost. Returns false if it lies
   * on a fold.
   */
  boolean findAnyRoot(int loadedLane, int input) {
    lane = loadedLane;
    loadLoop();
    bracket(1 << input);
    int at = points.root(0, input) + lane;
    points.rows[at] = points.rows[at + Workspace.GUESS] = guess[input];
    return gain[input] < OFF_FOLD;
  }

  /**
   * Takes an input's probe on from where {@link Tracking} left it. Returns false if it ends on a
   * fold, or has overflowed.
   */
  boolean finishProbe(int loadedLane, int input) {
    lane = loadedLane;
    loadLoop();
    int at = points.root(1, input) + lane;
    double first = points.rows[at - Workspace.BRANCH];
    double from = points.rows[at + Workspace.GUESS];
    int place = from > first ? input + UPPER : input;
    guess[place] = from;
    boolean alone =
        walk(1 << place) != 0 || Math.abs(guess[place] - first) <= first * ScalarTracking.SLACK;
    points.rows[at] = alone ? first : guess[place];
    return Double.isFinite(from) && (alone || gain[place] < OFF_FOLD);
  }

  /** x = y(x) is k x³ − bound k x² + x − bare = 0, whose real roots are all positive. */
  private void solveSelfLoop() {
    double[] rows = points.rows;
    int gene = points.hill(0) + lane;
    for (int input = 0; input < Input.COUNT; input += points.sharing) {
      double k = rows[points.affinity(0, input) + lane];
      cubics.add(k, -rows[gene + Hill.BOUND] * k, 1, -rows[gene + Hill.BARE]);
    }
    cubics.solve();
    for (int cubic = 0; cubic * points.sharing < Input.COUNT; cubic++) {
      double upper = cubics.root(cubic, cubics.count(cubic) - 1);
      place(cubic * points.sharing, cubics.root(cubic, 0), upper);
    }
  }

  private void solveLongLoop() {
    loadLoop();

    int inputs = 0;
    for (int input = 0; input < Input.COUNT; input += points.sharing) {
      inputs |= 1 << input;
    }
    int unique = inputs;
    if ((points.positive >> lane & 1) != 0) {
      Arrays.fill(guess, 0, UPPER, lowest);
      Arrays.fill(guess, UPPER, 2 * UPPER, highest);
      int missed = walk(inputs | inputs << UPPER);
      unique = missed & missed >> UPPER;
      for (int rest = inputs ^ unique; rest != 0; rest &= rest - 1) {
        int input = Integer.numberOfTrailingZeros(rest);
        place(input, guess[input + UPPER * (missed >> input & 1)], guess[input + UPPER]);
      }
    }
    bracket(unique);
    for (int rest = unique; rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      place(input, guess[input], Double.NaN);
    }
  }

  private void place(int input, double lower, double upper) {
    int at = points.root(0, input) + lane;
    points.rows[at] = points.rows[at + Workspace.GUESS] = lower;
    points.rows[at + Workspace.BRANCH] = upper > lower * (1 + DISTINCT) ? upper : lower;
  }

  /** Takes the loop's Hill functions out of their rows. */
  private void loadLoop() {
    lowest = Hill.lowest(points.rows, points.hill(0) + lane);
    highest = Hill.highest(points.rows, points.hill(0) + lane);
    for (int step = 0; step < points.loopLength; step++) {
      int at = points.hill(points.loopGene(step)) + lane;
      for (int row = 0; row < ROWS; row++) {
        loop[step * ROWS + row] = points.rows[at + row * LANES];
      }
    }
  }

  private void map(int places) {
    for (int rest = places; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      // The inducer of the loop's first regulator is an input's highest bit.
      double x = guess[i];
      double k = loop[PLAIN + (i >> 2 & 1)];
      double slope = Hill.slope(loop[SWING], k, x);
      x = Hill.level(loop[BARE], loop[BOUND], k, x);
      if (points.loopLength > 1) {
        k = loop[ROWS + PLAIN + (i >> 1 & 1)];
        slope *= Hill.slope(loop[ROWS + SWING], k, x);
        x = Hill.level(loop[ROWS + BARE], loop[ROWS + BOUND], k, x);
      }
      if (points.loopLength == 3) {
        k = loop[2 * ROWS + PLAIN + (i & 1)];
        slope *= Hill.slope(loop[2 * ROWS + SWING], k, x);
        x = Hill.level(loop[2 * ROWS + BARE], loop[2 * ROWS + BOUND], k, x);
      }
      gain[i] = slope;
      image[i] = x;
    }
  }

  private boolean isLastStep(int i, double x, double next) {
    return Math.abs(next - x) * (1 + Math.abs(gain[i])) < SETTLED * x * (1 - gain[i]);
  }

  /**
   * Runs Newton's method inward from some places' guesses, and returns those that reach no root.
   */
  private int walk(int places) {
    int open = places;
    int missed = 0;
    for (int n = 0; n < MAX_STEPS && open != 0; n++) {
      map(open);
      for (int rest = open; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        double x = guess[i];
        double residual = i < UPPER ? image[i] - x : x - image[i];
        double next = (image[i] - gain[i] * x) / (1 - gain[i]);
        guess[i] = next;
        // Rounding in F is a few ulps times the loop's elasticity, which is at most 8.
        if (gain[i] >= 1 || residual < -TOLERANCE * x || !(next > 0)) {
          guess[i] = Double.NaN;
          missed |= 1 << i;
          open ^= 1 << i;
        } else if (residual <= 0x1p-50 * x || isLastStep(i, x, next)) {
          open ^= 1 << i;
        }
      }
    }
    return missed | open;
  }

  /**
   * Finds a stable root for each input: Newton's method, halving the logarithm where that is slow.
   */
  private void bracket(int inputs) {
    double middle = Math.sqrt(lowest * highest);
    for (int rest = inputs; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      low[i] = lowest * (1 - TOLERANCE);
      high[i] = highest * (1 + TOLERANCE);
      guess[i] = middle;
      lastMove[i] = Double.POSITIVE_INFINITY;
    }
    for (int n = 0, open = inputs; n < MAX_STEPS && open != 0; n++) {
      map(open);
      for (int rest = open; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        open ^= narrow(i) ? 0 : 1 << i;
      }
    }
  }

  /** Takes one step of {@link #bracket}, and returns whether another is needed. */
  private boolean narrow(int i) {
    double x = guess[i];
    (image[i] > x ? low : high)[i] = x;
    double next = (image[i] - gain[i] * x) / (1 - gain[i]);
    guess[i] = next;
    if (isLastStep(i, x, next)) {
      return false;
    }
    double move = Math.abs(next - x) / (next < x ? next : x);
    if (!(next > low[i] && next < high[i] && move < lastMove[i] / 2)) {
      next = guess[i] = Math.sqrt(low[i] * high[i]);
      move = Math.abs(next - x) / (next < x ? next : x);
    }
    lastMove[i] = move;
    return high[i] - low[i] > 0x1p-51 * low[i];
  }
}
