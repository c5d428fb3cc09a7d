package org.evolv.internal.objective;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Registers;

/**
 * The cost of inputs that are not in a target's order. With whole copies, for inputs i and k of
 * which k has the higher level,
 *
 * <pre>
 * ln P_ik  = mean over pairs of their modes of ln Φ((μ_k − μ_i) / √(σ_i² + σ_k²))
 * mismatch = −(2 / inputs) Σ log2 P_ik
 * </pre>
 *
 * Two inputs that coincide then cost what they would in information.
 */
public record Mismatch(List<Integer> levels) implements Term {
  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    Comparer comparer = new Comparer(states, kernel);
    for (int lane = 0; lane < states.lanes; lane++) {
      comparer.aim(lane, levels);
    }
    return comparer;
  }

  /** The term with a target of its own in each lane. */
  public static final class Comparer implements Adder {
    private final States states;
    private final NormalTail tail;
    private final boolean gradient;

    /** The bits that a unit of ln P is worth. */
    private final double weight;

    /** Each lane has room for this many pairs of inputs, and uses so many. */
    private final int room;

    private final int[] count;

    /** By lane and pair: where its two inputs lie in the states, and ln P. */
    private final int[] lowerAt;

    private final int[] higherAt;
    private final double[] logs;

    /**
     * For each pair of modes that waits in the tail: its pair of inputs, its modes, and its share.
     */
    private final int[] pairOf = new int[Registers.LANES];

    private final int[] lowerMode = new int[Registers.LANES];
    private final int[] higherMode = new int[Registers.LANES];
    private final double[] share = new double[Registers.LANES];
    private int waiting;

    /** Makes a workspace over a model's states. */
    public Comparer(States states, Kernel kernel) {
      this.states = states;
      gradient = states.needs.gradient();
      tail = new NormalTail(kernel, gradient);
      weight = 2 * Elementary.LOG2_E / states.inputs;
      room = states.inputs * (states.inputs - 1) / 2;
      count = new int[states.lanes];
      lowerAt = new int[states.lanes * room];
      higherAt = new int[lowerAt.length];
      logs = new double[lowerAt.length];
    }

    /** Gives a lane the level of each input. */
    public void aim(int lane, List<Integer> levels) {
      int pair = lane * room;
      for (int i = 0; i < states.inputs; i++) {
        for (int k = 0; k < states.inputs; k++) {
          if (levels.get(i) < levels.get(k)) {
            lowerAt[pair] = states.at(lane, i);
            higherAt[pair++] = states.at(lane, k);
          }
        }
      }
      count[lane] = pair - lane * room;
    }

    @Override
    public void add(int lanes, double[] values) {
      Arrays.fill(logs, 0);
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        boolean multimodal = states.channel(lane).multimodal() != 0;
        for (int pair = lane * room, end = pair + count[lane]; pair != end; pair++) {
          if (multimodal) {
            enterAllModes(lane, pair);
          } else {
            enter(pair, 0, 0, 1);
          }
        }
      }
      flush();
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        double sum = 0;
        for (int pair = lane * room, end = pair + count[lane]; pair != end; pair++) {
          sum += logs[pair];
        }
        values[lane] += weight * sum;
      }
    }

    private void enterAllModes(int lane, int pair) {
      int lowerModes = states.count(lane, lower(pair));
      int higherModes = states.count(lane, higher(pair));
      for (int one = 0; one != lowerModes; one++) {
        for (int other = 0; other != higherModes; other++) {
          enter(pair, one, other, 1.0 / (lowerModes * higherModes));
        }
      }
    }

    private void enter(int pair, int one, int other, double part) {
      if (waiting == Registers.LANES) {
        flush();
      }
      double[][] mean = states.mean.values;
      double[][] variance = states.variance.values;
      int n = waiting++;
      tail.gap[n] = mean[other][higherAt[pair]] - mean[one][lowerAt[pair]];
      tail.spread[n] =
          variance[other][higherAt[pair]]
              + variance[one][lowerAt[pair]]
              + 2 * GuardedObjective.COUNTING;
      pairOf[n] = pair;
      share[n] = part;
      lowerMode[n] = one;
      higherMode[n] = other;
    }

    private void flush() {
      if (waiting != 0) {
        tail.run(waiting);
      }
      for (int n = 0; n != waiting; n++) {
        logs[pairOf[n]] += share[n] * tail.log[n];
      }
      for (int n = 0; gradient && n != waiting; n++) {
        double byGap = weight * share[n] * tail.byGap[n];
        double bySpread = weight * share[n] * tail.bySpread[n];
        states.mean.derivatives[higherMode[n]][higherAt[pairOf[n]]] += byGap;
        states.mean.derivatives[lowerMode[n]][lowerAt[pairOf[n]]] -= byGap;
        states.variance.derivatives[higherMode[n]][higherAt[pairOf[n]]] += bySpread;
        states.variance.derivatives[lowerMode[n]][lowerAt[pairOf[n]]] += bySpread;
      }
      waiting = 0;
    }

    /** Returns the least P in one of the lanes last added. */
    public double fidelity(int lane) {
      return StrictMath.exp(logs[weakest(lane)]);
    }

    /** Returns the pair that has it. */
    int weakest(int lane) {
      int weakest = lane * room;
      for (int pair = weakest, end = pair + count[lane]; pair != end; pair++) {
        weakest = logs[pair] < logs[weakest] ? pair : weakest;
      }
      return weakest;
    }

    /** Returns the input of a pair that should be the lower, counted from 0. */
    int lower(int pair) {
      return lowerAt[pair] / states.lanes;
    }

    int higher(int pair) {
      return higherAt[pair] / states.lanes;
    }
  }
}
