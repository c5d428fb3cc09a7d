package org.evolv.internal.general.noise;

import java.util.Arrays;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.States;

/** Writes a circuit's stable states into the {@link States}, one after another. */
public final class StableStates {
  private final States states;
  private final Plan plan;

  /** By {@code lane * inputs + input}. */
  private final int[] counts;

  /** Writes into these. */
  public StableStates(Plan plan, States states) {
    this.plan = plan;
    this.states = states;
    counts = new int[states.lanes * plan.inputs];
  }

  /** Begins a lane's point anew, with no state. */
  public void open(int lane, Kinetics kinetics) {
    Arrays.fill(counts, lane * plan.inputs, (lane + 1) * plan.inputs, 0);
    double decay = 0;
    for (int j = 0; j != plan.genes; j++) {
      decay += j == plan.reporter ? 0 : kinetics.decay(j);
    }
    states.decay[lane] = decay;
  }

  /** Returns how many states an input has so far. */
  public int count(int lane, int input) {
    return counts[lane * plan.inputs + input];
  }

  /**
   * Adds a state by the reporter's mean and variance and the total level, and returns its place.
   */
  int add(int lane, int input, double mean, double variance, double total) {
    int place = counts[lane * plan.inputs + input]++;
    int at = states.at(lane, input);
    states.makeRoom(place + 1);
    states.mean.values[place][at] = mean;
    states.variance.values[place][at] = variance;
    states.total.values[place][at] = total;
    return place;
  }

  /** Adds a state with all its levels. */
  public void add(int lane, int input, double[] levels, double variance) {
    double total = 0;
    for (double level : levels) {
      total += level;
    }
    int place = add(lane, input, levels[plan.reporter], variance, total);
    for (int j = 0; j != levels.length; j++) {
      states.levels[j].values[place][states.at(lane, input)] = levels[j];
    }
  }

  /** Ends a lane's point. It has results if it is sound and every input has a state. */
  public void close(int lane, boolean sound) {
    int regime = 0;
    boolean solved = sound;
    for (int at = lane * plan.inputs; at != (lane + 1) * plan.inputs; at++) {
      regime = 31 * regime + counts[at];
      solved &= counts[at] != 0;
    }
    states.regimes[lane] = regime;
    states.solved = (states.solved & ~(1 << lane)) | (solved ? 1 << lane : 0);
    if (solved) {
      states.channel(lane).setCounts(counts, lane * plan.inputs);
    }
  }
}
