package org.evolv.internal.kernel;

import java.util.Arrays;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * The search's objective, within 1e-5 bits, for up to 16 points at once.
 *
 * <p>One evaluation is a long chain of dependent operations. Taking each stage through all points
 * lets the processor overlap the chains. Each slot starts from the steady states of its previous
 * point, and is not affected by the other slots.
 */
public final class EvaluatorBatch {
  /** Points a batch. */
  public static final int SLOTS = Mixtures.COUNT;

  /** From a nearby point Newton's method needs about three steps; after this many it is lost. */
  private static final int MAX_STEPS = 14;

  private final Lanes lanes;
  private final Noise noise;
  private final QuadratureBatch quadrature;
  private final Quadrature smoothQuadrature;
  private final SteadyStates steadyStates = new SteadyStates();
  private final Circuit[] circuits = new Circuit[SLOTS];
  private final Channel[] channels = new Channel[SLOTS];
  private final double[] bits = new double[SLOTS];
  private final double[] information = new double[SLOTS];

  /** Bit masks over the slots: those with a new point, a positive loop, and no previous point. */
  private int loaded;

  private int positive;
  private int cold;

  /** The slots that are evaluated in doubles throughout. */
  private int smooth;

  /** Makes a workspace. */
  public EvaluatorBatch(Kernel kernel, Settings settings) {
    lanes = kernel.lanes();
    noise = new Noise(lanes, settings.get(Setting.LYAPUNOV));
    quadrature = new QuadratureBatch(kernel);
    smoothQuadrature = new Quadrature(kernel, PanelRule.COARSE);
    Arrays.setAll(circuits, slot -> new Circuit(settings));
  }

  /** Gives a slot a network and makes it forget its previous point. */
  public void begin(int slot, Network network) {
    circuits[slot].wire(network);
    cold |= 1 << slot;
    setSmooth(slot, false);
    positive = (positive & ~(1 << slot)) | (circuits[slot].positive ? 1 << slot : 0);
  }

  /**
   * Floats make the objective rough at 1e-7 bits. A smooth slot has the same accuracy, but is rough
   * only at 1e-11 and takes about twice as long.
   */
  public void setSmooth(int slot, boolean wanted) {
    smooth = (smooth & ~(1 << slot)) | (wanted ? 1 << slot : 0);
  }

  /** Gives a slot its next point: 15 parameters within their ranges. */
  public void load(int slot, double[] theta) {
    circuits[slot].load(theta);
    loaded |= 1 << slot;
  }

  /** Evaluates the points loaded since the last call. */
  public void evaluate() {
    int lost = (loaded & cold) | track(loaded & ~cold);
    lost |= track(loaded & smooth & ~lost);
    for (int rest = loaded & ~lost; rest != 0; rest &= rest - 1) {
      Circuit circuit = lowest(rest);
      circuit.propagate(lanes, circuit.first);
    }
    lost |= probe(loaded & ~lost & positive);
    for (int rest = loaded & ~lost; rest != 0; rest &= rest - 1) {
      Circuit circuit = lowest(rest);
      noise.variance(circuit, circuit.first);
      if (circuit.channel.bistable != 0) {
        circuit.propagate(lanes, circuit.second);
        noise.variance(circuit, circuit.second);
      }
    }
    for (int rest = lost; rest != 0; rest &= rest - 1) {
      solveAfresh(lowest(rest));
    }
    integrate();
    cold &= ~loaded;
    loaded = 0;
  }

  private Circuit lowest(int slots) {
    return circuits[Integer.numberOfTrailingZeros(slots)];
  }

  /** Returns the slots whose states did not settle. */
  private int track(int slots) {
    int moving = slots;
    for (int step = 0; step < MAX_STEPS && moving != 0; step++) {
      for (int rest = moving; rest != 0; rest &= rest - 1) {
        moving ^= (lanes.newton(lowest(rest)) ? 1 : 0) << Integer.numberOfTrailingZeros(rest);
      }
    }
    return moving;
  }

  /** Returns the slots whose probes did not settle. */
  private int probe(int slots) {
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      lanes.launchProbes(lowest(rest));
    }
    int moving = slots;
    for (int step = 0; step < 2 * MAX_STEPS && moving != 0; step++) {
      for (int rest = moving; rest != 0; rest &= rest - 1) {
        moving ^= (lanes.probe(lowest(rest)) ? 1 : 0) << Integer.numberOfTrailingZeros(rest);
      }
    }
    for (int rest = slots; rest != 0; rest &= rest - 1) {
      lowest(rest).markBistable();
    }
    return moving;
  }

  private void solveAfresh(Circuit circuit) {
    steadyStates.solve(circuit);
    noise.complete(circuit);
  }

  private void integrate() {
    int count = 0;
    for (int rest = loaded & ~smooth; rest != 0; rest &= rest - 1) {
      channels[count++] = lowest(rest).channel;
    }
    quadrature.information(channels, count, bits);
    count = 0;
    for (int rest = loaded & ~smooth; rest != 0; rest &= rest - 1) {
      information[Integer.numberOfTrailingZeros(rest)] = bits[count++];
    }
    for (int rest = loaded & smooth; rest != 0; rest &= rest - 1) {
      information[Integer.numberOfTrailingZeros(rest)] =
          smoothQuadrature.information(lowest(rest).channel);
    }
  }

  /** Returns a slot's information in bits. */
  public double information(int slot) {
    return information[slot];
  }

  /** Returns a slot's bistable inputs as a bit mask. */
  public int bistable(int slot) {
    return circuits[slot].channel.bistable;
  }

  /** Returns a slot's objective. */
  public double objective(int slot) {
    return information[slot] - circuits[slot].penalty();
  }

  /**
   * Returns the sum over genes of ln(floor / lowest level), for the genes that fall below a floor.
   */
  public double shortfall(int slot, double floor) {
    Circuit circuit = circuits[slot];
    Branch other = circuit.channel.bistable == 0 ? circuit.first : circuit.second;
    double ratio = 1;
    for (int gene = 0; gene < 4; gene++) {
      double lowest = floor;
      for (int i = 0; i < Input.COUNT; i++) {
        lowest = Math.min(lowest, Math.min(circuit.first.levels[gene][i], other.levels[gene][i]));
      }
      ratio *= floor / lowest;
    }
    return Elementary.log2(ratio) * Elementary.LN2;
  }
}
