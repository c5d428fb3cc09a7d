package org.evolv.internal.evolution;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;

/** A problem's rule for the function of a lane's states, for any thread and without allocating. */
final class Ranking {
  /** For each input, a bit for each that every possible function puts below it. */
  private final int[] below;

  private final double tie;

  Ranking(Problem problem) {
    List<int[]> possible = problem.directFunctions();
    tie = possible.isEmpty() ? Problem.TIE : 0;
    below = new int[problem.inputs()];
    Arrays.fill(below, possible.isEmpty() ? 0 : -1 >>> (Integer.SIZE - below.length));
    for (int[] ranks : possible) {
      for (int i = 0; i < below.length; i++) {
        for (int k = 0; k < below.length; k++) {
          below[i] &= ranks[k] < ranks[i] ? -1 : ~(1 << k);
        }
      }
    }
  }

  /** Returns each input's rank less one in four bits, the first input's lowest. */
  long of(States states, int lane, double[] means) {
    for (int input = 0; input != below.length; input++) {
      double sum = 0;
      for (int state = 0; state != states.count(lane, input); state++) {
        sum += states.mean.values[state][states.at(lane, input)];
      }
      means[input] = sum / states.count(lane, input);
    }
    long ranks = 0;
    int left = -1 >>> (Integer.SIZE - below.length);
    for (long rank = 0; left != 0; rank++) {
      int next = lowest(means, left);
      ranks |= rank << (4 * next);
      left ^= 1 << next;
    }
    return ranks;
  }

  /** Of the inputs that may come next, returns the first whose mean ties with the least. */
  private int lowest(double[] means, int left) {
    double least = Double.POSITIVE_INFINITY;
    int ready = 0;
    for (int rest = left; rest != 0; rest &= rest - 1) {
      int input = Integer.numberOfTrailingZeros(rest);
      if ((below[input] & left) == 0) {
        ready |= 1 << input;
        least = means[input] < least ? means[input] : least;
      }
    }
    while (means[Integer.numberOfTrailingZeros(ready)] > least * (1 + tie)) {
      ready &= ready - 1;
    }
    return Integer.numberOfTrailingZeros(ready);
  }

  /** Returns the ranks from 1 that such bits hold. */
  List<Integer> unpack(long ranks) {
    Integer[] each = new Integer[below.length];
    Arrays.setAll(each, input -> 1 + (int) (ranks >>> (4 * input) & 15));
    return List.of(each);
  }
}
