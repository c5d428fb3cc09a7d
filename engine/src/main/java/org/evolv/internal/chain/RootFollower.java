package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import java.util.Arrays;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeSolver;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.Lyapunov;

/**
 * Takes the points of a workspace from their parameters to the reporter's modes, each from the
 * steady states of its lane's previous point. A root that loses its track is sought alone, and a
 * lane on a fold is solved afresh. Sets of lanes are bit masks.
 */
final class RootFollower {
  /** From a nearby point Newton's method needs about three steps; after this many it is lost. */
  private static final int MAX_STEPS = 7;

  /** A probe begins far away, and beside a fold each step only halves its distance. */
  private static final int MAX_PROBE_STEPS = 28;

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

  /** The lanes whose tolerances are set to move, and those of them that are set to be smooth. */
  private int moving;

  private int smooth;

  RootFollower(int loopLength, Kernel kernel, States states, Lyapunov lyapunov) {
    points = new Workspace(loopLength, states);
    tracking = Tracking.of(kernel);
    regulation = Regulation.of(kernel);
    closedForm = CascadeSolver.of(kernel);
    // Few trials are solved afresh, and a vector routine that runs rarely is boxed for long.
    steadyStates = new LoopRoots(points, Kernel.scalar());
    noise = new ChainNoise(points, lyapunov);
    revisit = new ChainRevisit(points, noise, kernel);
    Arrays.fill(points.rows, Workspace.TOLERANCE, Workspace.TOLERANCE + LANES, ScalarTracking.IDLE);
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
    load(lanes);
    int followed = settle(general ? 0 : lanes & ~cold, false);
    if (followed != 0) {
      visit(0, followed);
      followed &= ~nearOscillation(followed & ~points.positive);
      int probed = followed & points.positive;
      for (int input = 0; probed != 0 && input != Input.COUNT; input += points.sharing) {
        tracking.launchProbe(points, input, probed);
      }
      int lost = probed & ~settle(probed, true);
      followed &= ~lost;
      visitSecondStates(probed & ~lost);
    }
    for (int rest = lanes & ~followed; rest != 0; rest &= rest - 1) {
      steadyStates.solve(Integer.numberOfTrailingZeros(rest));
      noise.complete(Integer.numberOfTrailingZeros(rest));
    }
    cold &= ~lanes;
  }

  private void load(int lanes) {
    for (int gene = 0; gene < STAGES; gene++) {
      regulation.load(points, gene, lanes);
    }
    closedForm.share(points.cascade, lanes);
  }

  /** Returns the lanes in which every root, or every probe, has settled. */
  private int settle(int lanes, boolean probing) {
    if (lanes == 0) {
      return 0;
    }
    setTolerances(lanes);
    open.open(lanes, tracking.width(), points.sharing);
    for (int left = probing ? MAX_PROBE_STEPS : MAX_STEPS; left > 0 && open.count > 0; left--) {
      tracking.advance(points, open, probing);
    }
    int settled = lanes;
    int roots = points.root(probing ? 1 : 0, 0);
    for (int turn = 0; turn < open.count; turn++) {
      for (int at = open.places[turn], end = at + tracking.width(); at < end; at++) {
        int lane = at % LANES;
        if ((settled >> lane & 1) != 0
            && Double.isNaN(points.rows[roots + at])
            && !(probing
                ? steadyStates.finishProbe(lane, at / LANES)
                : steadyStates.findAnyRoot(lane, at / LANES))) {
          settled ^= 1 << lane;
        }
      }
    }
    return settled;
  }

  private void setTolerances(int lanes) {
    int wanted = lanes & points.states.smooth;
    for (int rest = (moving ^ lanes) | (smooth ^ wanted); rest != 0; rest &= rest - 1) {
      int bit = rest & -rest;
      points.rows[Workspace.TOLERANCE + Integer.numberOfTrailingZeros(rest)] =
          (lanes & bit) == 0 ? ScalarTracking.IDLE : (wanted & bit) == 0 ? ROUGH : SMOOTH;
    }
    moving = lanes;
    smooth = wanted;
  }

  /** Marks the bistable inputs of some probed lanes, and sets the modes of their second states. */
  private void visitSecondStates(int lanes) {
    tracking.findBistable(points, lanes);

    int bistable = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      int own = (int) points.rows[Workspace.BISTABLE + lane];
      if (own != points.bistable(lane)) {
        points.markBistable(lane, own);
      }

      bistable |= -own >>> 31 << lane;
    }
    visit(1, bistable);
  }

  /** Sets the reporter's modes on a branch. */
  private void visit(int branch, int lanes) {
    regulation.regulate(points, branch, lanes);
    closedForm.solve(points.cascade, lanes);
    regulation.report(points, branch, lanes);
  }

  /**
   * Returns those of some negative loops that are too near oscillation. Only three genes can be.
   */
  private int nearOscillation(int lanes) {
    Cascade cascade = points.cascade;
    int ringing = 0;
    for (int at = 0; points.loopLength == 3 && at != cascade.span; at += Cascade.STATE) {
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int place = at + Integer.numberOfTrailingZeros(rest);
        // The damping is at least 1 + L / 8.
        if (cascade.gain(place) < -7 && cascade.damping(place) < LEAST_DAMPING) {
          ringing |= rest & -rest;
        }
      }
    }
    return ringing;
  }
}
