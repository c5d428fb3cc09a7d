package org.evolv.internal.chain;

import static org.evolv.internal.chain.Workspace.REPORTER;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.LEVELS;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import org.evolv.internal.lyapunov.CascadeSolver;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;

/**
 * Takes the points of a workspace from their parameters to the reporter's modes, each from the
 * steady states of its lane's previous point. A lane that loses its track is solved afresh. Sets of
 * lanes are bit masks.
 */
final class RootFollower {
  /** From a nearby point Newton's method needs about three steps; after this many it is lost. */
  private static final int MAX_STEPS = 14;

  /**
   * A root has settled once its step is below this share of x, and of x (1 − F') near a fold. The
   * error that remains is about the square, 1e-9.
   */
  private static final double ROUGH = 3e-5;

  /** This leaves 1e-14. */
  private static final double SMOOTH = 1e-7;

  /** The variance has a root's error over the damping, which below this passes 1e-5 bits. */
  private static final double LEAST_DAMPING = 1e-3;

  final Workspace points;
  final ChainRevisit revisit;
  private final Tracking.OpenRoots open = new Tracking.OpenRoots();
  private final Tracking tracking;
  private final Regulation regulation;
  private final CascadeSolver closedForm;
  private final LoopRoots steadyStates;
  private final ChainNoise noise;

  /** Bartels–Stewart takes one state at a time, so then no lane is followed. */
  private final boolean general;

  /** The lanes without a previous point. */
  private int cold;

  RootFollower(int loopLength, Kernel kernel, States states, Lyapunov lyapunov) {
    points = new Workspace(loopLength, states);
    tracking = Tracking.of(kernel);
    regulation = Regulation.of(kernel);
    closedForm = CascadeSolver.of(kernel);
    // Few trials are solved afresh, and a vector routine that runs rarely is boxed for long.
    steadyStates = new LoopRoots(points, Kernel.scalar());
    noise = new ChainNoise(points, lyapunov);
    revisit = new ChainRevisit(points, noise, kernel);
    general = lyapunov == Lyapunov.BARTELS_STEWART;
  }

  void begin(int lane, ChainProblem problem) {
    points.wire(lane, problem.network());
    revisit.begin(lane, problem);
    cold |= 1 << lane;
  }

  /** Solves the points that were placed in some lanes. */
  @SuppressWarnings("deprecation")
  void solve(int lanes) {
    load();
    int followed = settle(general ? 0 : lanes & ~cold, false);
    if (followed != 0) {
      int probed = followed & points.positive;
      followed &= ~visit(0, (1 << Input.COUNT) - 1, probed != 0);
      followed ^= probed ^ settle(probed, true);
      visit(1, markBistable(followed), false);
    }
    for (int rest = lanes & ~followed; rest != 0; rest &= rest - 1) {
      steadyStates.solve(Integer.numberOfTrailingZeros(rest));
      noise.complete(Integer.numberOfTrailingZeros(rest));
    }
    cold &= ~lanes;
  }

  private void load() {
    for (int gene = 0; gene < STAGES; gene++) {
      regulation.load(points, gene);
    }
    closedForm.share(points.cascade);
  }

  /** Returns the lanes in which every root, or every probe, has settled. */
  private int settle(int lanes, boolean probing) {
    if (lanes == 0) {
      return 0;
    }
    for (int lane = 0; lane < LANES; lane++) {
      points.rows[Workspace.TOLERANCE + lane] =
          (lanes >> lane & 1) == 0
              ? ScalarTracking.IDLE
              : (points.states.smooth >> lane & 1) == 0 ? ROUGH : SMOOTH;
    }
    open.open(lanes, tracking.width(), points.sharing);
    for (int left = probing ? 2 * MAX_STEPS : MAX_STEPS; left > 0 && open.count > 0; left--) {
      tracking.advance(points, open, probing);
    }
    int settled = lanes;
    int roots = points.root(probing ? 1 : 0, 0);
    for (int turn = 0; turn < open.count; turn++) {
      for (int at = open.places[turn], end = at + tracking.width(); at < end; at++) {
        settled &= Double.isNaN(points.rows[roots + at]) ? ~(1 << (at % LANES)) : -1;
      }
    }
    return settled;
  }

  /** Returns the inputs that are bistable in any of the lanes. */
  private int markBistable(int lanes) {
    int inputs = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      inputs |= points.markBistable(Integer.numberOfTrailingZeros(rest));
    }
    return inputs;
  }

  /**
   * Sets the reporter's modes on a branch under the inputs in a mask, and may launch their probes.
   * Returns the lanes that are too near oscillation for it.
   */
  private int visit(int branch, int inputs, boolean launching) {
    int ringing = 0;
    for (int rest = inputs; rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      if (points.beginsState(input)) {
        System.arraycopy(
            points.rows, points.root(branch, input), points.cascade.rows, LEVELS, LANES);
        // A comes last, and gets its own level back.
        for (int gene = 1; gene <= REPORTER; gene++) {
          regulation.regulate(points, gene % REPORTER, input);
        }
        closedForm.solve(points.cascade);
        ringing |= nearOscillation();
        if (launching && (input & (points.sharing - 1)) == 0) {
          tracking.launchProbe(points, input);
        }
      }
      regulation.regulate(points, REPORTER, input);
      regulation.collect(points, branch, input);
    }
    return ringing;
  }

  /** Only a negative loop of three genes can oscillate. */
  private int nearOscillation() {
    int lanes = 0;
    int negative = points.loopLength == 3 ? ~points.positive & ((1 << LANES) - 1) : 0;
    for (int rest = negative; rest != 0; rest &= rest - 1) {
      if (points.cascade.damping(Integer.numberOfTrailingZeros(rest)) < LEAST_DAMPING) {
        lanes |= Integer.lowestOneBit(rest);
      }
    }
    return lanes;
  }
}
