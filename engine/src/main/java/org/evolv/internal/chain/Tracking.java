package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/** Follows the steady states from one point to a nearby one. {@link ScalarTracking} says how. */
interface Tracking {
  /**
   * The roots of one branch that have yet to settle. They step in turn, so their divisions overlap.
   */
  final class OpenRoots {
    /** Each root's {@code input * LANES + lane}, for the first of the lanes that step together. */
    @SuppressWarnings("deprecation")
    final int[] places = new int[Input.COUNT * LANES];

    /** Whether each has just settled. A step that dropped its own root would hold up the next. */
    final boolean[] settled = new boolean[places.length];

    int count;

    void dropSettled() {
      int still = 0;
      for (int turn = 0; turn != count; turn++) {
        places[still] = places[turn];
        still += settled[turn] ? 0 : 1;
      }
      count = still;
    }

    /** Opens every root of the lanes in a mask, in groups of this width. */
    @SuppressWarnings("deprecation")
    void open(int lanes, int width, int sharing) {
      count = 0;
      for (int lane = 0; lane < LANES; lane += width) {
        if ((lanes >> lane & ((1 << width) - 1)) != 0) {
          for (int input = 0; input < Input.COUNT; input += sharing) {
            places[count++] = input * LANES + lane;
          }
        }
      }
    }
  }

  static Tracking of(Kernel kernel) {
    return kernel.chooseComparing(() -> new VectorTracking(), ScalarTracking::new);
  }

  /** Returns how many lanes take a step together. */
  int width();

  /**
   * Takes a Newton step toward each open root, and closes those that have settled in all their
   * lanes. A root is NaN until it settles; a probe does so on a second state or by ruling one out.
   */
  void advance(Workspace points, OpenRoots open, boolean probing);

  /**
   * Places an input's probe at the end of the range on which a second state could lie. The cascade
   * must hold the first branch.
   */
  void launchProbe(Workspace points, int input, int lanes);

  /** Sets {@link Workspace#BISTABLE} in lanes whose probes have settled. */
  void findBistable(Workspace points, int lanes);
}
