package org.evolv.internal.chain;

import java.util.Arrays;
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Trials;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.quadrature.QuadratureBatch;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * Any of the paper's networks in each of 16 slots.
 *
 * <p>One evaluation is a long chain of dependent operations. Taking each stage through all points
 * lets the processor overlap the chains. Each slot starts from the steady states of its previous
 * point. A smooth slot integrates in doubles, and takes about twice as long.
 */
final class ChainBatch implements Batch {
  private static final int SLOTS = QuadratureBatch.CHANNELS;

  /** From a nearby point Newton's method needs about three steps; after this many it is lost. */
  private static final int MAX_STEPS = 14;

  private final Tracking tracking;
  private final Regulation regulation;
  private final Noise noise;
  private final QuadratureBatch quadrature;
  private final Quadrature smoothQuadrature;

  /** Few trials are solved afresh, and a vector routine that runs rarely is boxed for long. */
  private final SteadyStates steadyStates = new SteadyStates(Kernel.scalar());

  private final Workspace[] points = new Workspace[SLOTS];
  private final Channel[] channels = new Channel[SLOTS];
  private final double[] bits = new double[SLOTS];

  /** Bit masks over the slots: those with a positive loop, and those without a previous point. */
  private int positive;

  private int cold;

  ChainBatch(Kernel kernel, Settings settings) {
    tracking = Tracking.of(kernel);
    regulation = Regulation.of(kernel);
    noise = new Noise(kernel, settings.get(Setting.LYAPUNOV));
    quadrature = new QuadratureBatch(kernel, Workspace.MODES);
    smoothQuadrature = Quadrature.coarse(kernel, Workspace.MODES);
    Arrays.setAll(points, slot -> new Workspace(settings));
  }

  @Override
  public int slots() {
    return SLOTS;
  }

  @Override
  public void begin(int slot, Problem problem) {
    points[slot].wire(((ChainProblem) problem).network());
    cold |= 1 << slot;
    positive = (positive & ~(1 << slot)) | (points[slot].positive ? 1 << slot : 0);
  }

  @Override
  public void evaluate(Trials trials) {
    load(trials);
    solve(trials.loaded, trials.smooth);
    integrate(trials);
    report(trials);
  }

  private void load(Trials trials) {
    for (int rest = trials.loaded; rest != 0; rest &= rest - 1) {
      lowest(rest).load(trials.points[Integer.numberOfTrailingZeros(rest)]);
    }
  }

  private void solve(int loaded, int smooth) {
    int lost = (loaded & cold) | settle(loaded & ~cold, false, MAX_STEPS);
    lost |= settle(loaded & smooth & ~lost, false, MAX_STEPS);
    for (int rest = loaded & ~lost; rest != 0; rest &= rest - 1) {
      Workspace point = lowest(rest);
      point.propagate(regulation, point.first);
    }
    lost |= probe(loaded & ~lost & positive);
    for (int rest = loaded & ~lost; rest != 0; rest &= rest - 1) {
      Workspace point = lowest(rest);
      noise.variance(point, point.first);
      if (point.bistable != 0) {
        point.propagate(regulation, point.second);
        noise.variance(point, point.second);
      }
    }
    for (int rest = lost; rest != 0; rest &= rest - 1) {
      solveAfresh(lowest(rest));
    }
    cold &= ~loaded;
  }

  private Workspace lowest(int slots) {
    return points[Integer.numberOfTrailingZeros(slots)];
  }

  /** Returns the slots whose states or probes did not settle. */
  private int settle(int slots, boolean probing, int steps) {
    int moving = slots;
    for (int step = 0; step < steps && moving != 0; step++) {
      for (int rest = moving; rest != 0; rest &= rest - 1) {
        moving ^=
            (tracking.advance(lowest(rest), probing) ? 1 : 0)
                << Integer.numberOfTrailingZeros(rest);
      }
    }
    return moving;
  }

  /** Returns the slots whose probes did not settle. */
  private int probe(int slots) {
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      tracking.launchProbes(lowest(rest));
    }
    int moving = settle(slots, true, 2 * MAX_STEPS);
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      lowest(rest).markBistable();
    }
    return moving;
  }

  private void solveAfresh(Workspace point) {
    steadyStates.solve(point);
    noise.complete(point);
  }

  private void integrate(Trials trials) {
    int rough = trials.loaded & ~trials.smooth;
    int count = 0;
    for (int rest = rough; rest != 0; rest &= rest - 1) {
      channels[count++] = lowest(rest).channel;
    }
    quadrature.information(channels, count, bits);
    count = 0;
    for (int rest = rough; rest != 0; rest &= rest - 1) {
      trials.values[Integer.numberOfTrailingZeros(rest)] = bits[count++];
    }
    for (int rest = trials.loaded & trials.smooth; rest != 0; rest &= rest - 1) {
      trials.values[Integer.numberOfTrailingZeros(rest)] =
          smoothQuadrature.information(lowest(rest).channel);
    }
  }

  private void report(Trials trials) {
    for (int rest = trials.loaded; rest != 0; rest &= rest - 1) {
      int slot = Integer.numberOfTrailingZeros(rest);
      Workspace point = points[slot];
      trials.values[slot] = point.value(trials.quantity, trials.values[slot]);
      trials.regimes[slot] = point.bistable;
      if (trials.floor > 0) {
        trials.shortfalls[slot] = point.shortfall(trials.floor);
      }
    }
  }
}
