package org.evolv.internal.general.lanes;

import java.util.Arrays;
import org.evolv.internal.general.plan.Plan;

/**
 * The steady states that can be stable, by their cut genes' levels. A case is the point of one lane
 * under one input, and is numbered {@code lane * inputs + input}.
 */
public final class Roots {
  /** Levels that agree this closely are one state, which lay on the border between two boxes. */
  private static final double SAME = 1e-10;

  /** Up to this it takes the other genes' levels to tell whether two states are one. */
  private static final double DISTINCT = 1e-5;

  /** By case, its states' levels in turn. An array grows to the most that its case has had. */
  private final double[][] levels;

  private final int[] counts;
  private final Plan plan;
  private final int k;

  /**
   * A bit for each lane that has been given up, and for each of those that is on a fold to
   * rounding.
   */
  int abandoned;

  int onFold;

  Roots(Plan plan, int lanes) {
    this.plan = plan;
    k = plan.cut.length;
    counts = new int[lanes * plan.inputs];
    levels = new double[counts.length][2 * k];
  }

  private int caseOf(int lane, int input) {
    return lane * plan.inputs + (input & plan.moving);
  }

  /** Returns how many states a lane's point has under an input. */
  public int count(int lane, int input) {
    return k == 0 ? 1 : counts[caseOf(lane, input)];
  }

  /** Returns their cut genes' levels, one state after another. */
  public double[] levels(int lane, int input) {
    return levels[caseOf(lane, input)];
  }

  void clear(int caseNumber) {
    counts[caseNumber] = 0;
  }

  void abandon(int caseNumber) {
    abandoned |= 1 << (caseNumber >> plan.inducers);
  }

  /** The search goes on, since whether it then runs out of boxes must not depend on their order. */
  void markFold(int caseNumber) {
    onFold |= 1 << (caseNumber >> plan.inducers);
  }

  boolean isAbandoned(int caseNumber) {
    return (abandoned >> (caseNumber >> plan.inducers) & 1) != 0;
  }

  /** Adds the state in a lane of some rows, keeping the states in order whenever they are found. */
  void add(int caseNumber, double[][] rows, int lane) {
    int at = k * counts[caseNumber]++;
    if (at == levels[caseNumber].length) {
      levels[caseNumber] = Arrays.copyOf(levels[caseNumber], 2 * at);
    }
    double[] own = levels[caseNumber];
    for (; at != 0 && precedes(rows, lane, own, at - k); at -= k) {
      System.arraycopy(own, at - k, own, at, k);
    }
    for (int c = 0; c != k; c++) {
      own[at + c] = rows[c][lane];
    }
  }

  private boolean precedes(double[][] rows, int lane, double[] own, int at) {
    int c = 0;
    while (c != k - 1 && rows[c][lane] == own[at + c]) {
      c++;
    }
    return rows[c][lane] < own[at + c];
  }

  /**
   * Drops a case's repeated states. It gives the point up where that is in doubt, where there are
   * too many, and where there is none, since the indices of all steady states add up to 1.
   */
  void close(int caseNumber) {
    double[] own = levels[caseNumber];
    int kept = 0;
    for (int state = 0; state != counts[caseNumber]; state++) {
      double nearest = 1;
      for (int other = 0; other != kept; other++) {
        double distance = 0;
        for (int c = 0; c != k; c++) {
          distance += Math.abs(own[state * k + c] / own[other * k + c] - 1);
        }
        nearest = distance < nearest ? distance : nearest;
      }
      if (nearest > SAME && nearest < DISTINCT) {
        abandon(caseNumber);
      } else if (nearest > SAME && kept++ != state) {
        System.arraycopy(own, state * k, own, (kept - 1) * k, k);
      }
    }
    counts[caseNumber] = kept;
    if (kept == 0 || kept > plan.mostStates()) {
      abandon(caseNumber);
    }
  }
}
