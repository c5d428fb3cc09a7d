package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;

import org.evolv.model.Input;

/**
 * The roots of one branch that have yet to settle. They step in turn, so their divisions overlap.
 */
final class OpenRoots {
  /** Each root's {@code input * LANES + lane}, for the first of the lanes that step together. */
  @SuppressWarnings("deprecation")
  final int[] places = new int[Input.COUNT * LANES];

  int count;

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
