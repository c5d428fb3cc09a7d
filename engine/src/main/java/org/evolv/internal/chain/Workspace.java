package org.evolv.internal.chain;

import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.Cascade.STAGES;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.States;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;

/**
 * Points of networks with one length of loop, a point a lane. Each quantity is a row of one array,
 * and a row is named by its offset. Genes are counted from 0 along the chain.
 *
 * <p>Every input has a stable state on branch 0. A bistable input has its other one on branch 1.
 */
@SuppressWarnings("deprecation")
final class Workspace {
  /** Where each kind of parameter begins in {@link Parameters#NAMES}; the genes follow in order. */
  static final class Layout {
    static final int BASAL = Parameters.NAMES.indexOf("a0");
    static final int MAXIMAL = Parameters.NAMES.indexOf("aA");
    static final int BINDING = Parameters.NAMES.indexOf("KA");
    static final int DECAY = Parameters.NAMES.indexOf("RA");
    static final int SCALE = Parameters.NAMES.indexOf("sA");

    private Layout() {}
  }

  /** The most modes that the reporter has over all inputs. */
  static final int MODES = 2 * Input.COUNT;

  static final int REPORTER = STAGES - 1;
  private static final List<Gene> CHAIN = List.of(Gene.values());

  /** The parameters come first, in column order, and then the reporter's decay rate. */
  private static final int REPORTER_DECAY = Parameters.COUNT * LANES;

  /** How small a step of {@link Tracking} ends it. */
  static final int TOLERANCE = REPORTER_DECAY + LANES;

  /** The bit mask of the bistable inputs, as {@link Tracking} finds it. */
  static final int BISTABLE = TOLERANCE + LANES;

  /** The genes' {@link Hill} functions, first those of the loop in the order of its map. */
  static final int GENES = BISTABLE + LANES;

  /** From one branch's rows to the other's. */
  static final int BRANCH = Input.COUNT * LANES;

  /** The level of A, by branch and input. */
  static final int ROOTS = GENES + STAGES * Hill.SIZE;

  /** From a root's row to that of the level from which {@link Tracking} steps toward it. */
  static final int GUESS = 2 * BRANCH;

  final double[] rows = new double[ROOTS + 2 * GUESS];

  /** The rates, and the levels and slopes of one branch at a time. */
  final Cascade cascade;

  final int loopLength;
  private final int[] loop = {1, 2, 0};

  /** For each gene, the place of its regulator's inducer among an input's bits. */
  private final int[] inducerBit = {0, 2, 1, 0};

  /**
   * Only the inducers of the loop's genes move its roots, so this many inputs in turn share them.
   */
  final int sharing;

  /** Unless C is in the loop, its inducer moves only G, and this many inputs share a state. */
  final int step;

  /** Where the results go, and their arrays by branch and then {@code input * LANES + lane}. */
  final States states;

  final double[][] mean;
  final double[][] variance;
  final double[][] total;

  /** A bit for each lane that has a positive loop. */
  int positive;

  Workspace(int loopLength, States states) {
    this.loopLength = loopLength;
    cascade = new Cascade(loopLength, loopLength == 3 ? Input.COUNT : Input.COUNT / 2);
    step = loopLength == 3 ? 1 : 2;
    loop[loopLength - 1] = 0;
    inducerBit[0] = 3 - loopLength;
    sharing = Input.COUNT >> loopLength;
    this.states = states;
    mean = states.mean.values;
    variance = states.variance.values;
    total = states.total.values;
    Arrays.fill(rows, 0, REPORTER_DECAY, 1);
    Arrays.fill(rows, REPORTER_DECAY, REPORTER_DECAY + LANES, states.reporterDecay);
  }

  /** Makes the states that workspaces fill. Every point has results. */
  static States states(double reporterDecay, Needs needs) {
    States states = new States(LANES, Input.COUNT, STAGES, 2, reporterDecay, needs);
    states.solved = -1;
    return states;
  }

  static int parameter(int index) {
    return index * LANES;
  }

  static int decay(int gene) {
    return gene == REPORTER ? REPORTER_DECAY : parameter(Layout.DECAY + gene);
  }

  int hill(int gene) {
    return GENES + (gene == 0 ? loopLength - 1 : gene < loopLength ? gene - 1 : gene) * Hill.SIZE;
  }

  /** Returns the row of a gene's k under an input. */
  int affinity(int gene, int input) {
    return hill(gene) + Hill.PLAIN + (input >> inducerBit[gene] & 1) * LANES;
  }

  int inducerBit(int gene) {
    return inducerBit[gene];
  }

  int root(int branch, int input) {
    return ROOTS + branch * BRANCH + (input & -sharing) * LANES;
  }

  /** Returns the genes that the loop map passes through, from A's target around to A. */
  int loopGene(int place) {
    return loop[place];
  }

  /** Returns whether an input's A, B or C differs from that of the input before. */
  boolean beginsState(int input) {
    return (input & (step - 1)) == 0;
  }

  /** Returns where the state of an input begins in the cascade. */
  int state(int input) {
    return (input >>> (step - 1)) * Cascade.STATE;
  }

  void wire(int lane, Network network) {

    for (int gene = 0; gene < STAGES; gene++) {
      rows[hill(gene) + Hill.ACTIVATED + lane] = network.isActivated(CHAIN.get(gene)) ? 1 : 0;
    }
    positive = (positive & ~(1 << lane)) | (network.loopSign() > 0 ? 1 << lane : 0);
  }

  /** Puts the 15 parameters into a lane. */
  void place(int lane, double[] theta) {
    for (int k = 0; k < Parameters.COUNT; k++) {
      rows[parameter(k) + lane] = theta[k];
    }
    states.decay[lane] = theta[Layout.DECAY] + theta[Layout.DECAY + 1] + theta[Layout.DECAY + 2];
  }

  /** Does {@link Regulation#load} for every gene, and readies the cascade, in one lane. */
  void load(int lane) {
    for (int gene = 0; gene < STAGES; gene++) {
      ScalarRegulation.loadOne(this, gene, lane);
    }
    cascade.share(lane);
  }

  /** Returns a bit for each of a lane's bistable inputs. */
  int bistable(int lane) {
    return states.regimes[lane];
  }

  /** Returns the inputs whose two roots differ. */
  int findBistable(int lane) {
    int mask = 0;
    for (int input = 0; (positive >> lane & 1) != 0 && input < Input.COUNT; input += sharing) {
      int at = root(0, input) + lane;
      mask |= rows[at] != rows[at + BRANCH] ? ((1 << sharing) - 1) << input : 0;
    }
    return mask;
  }

  void markBistable(int lane, int inputs) {
    states.channel(lane).setInputsWith(1, inputs);
    states.regimes[lane] = inputs;
  }

  /** Gives the states the level of A in every lane, from which the other levels follow. */
  void keepRoots() {
    for (int branch = 0; branch != 2; branch++) {
      for (int input = 0; input != Input.COUNT; input++) {
        System.arraycopy(
            rows, root(branch, input), states.levels[0].values[branch], input * LANES, LANES);
      }
    }
  }
}
