package org.evolv.internal.chain;

import static org.evolv.internal.chain.Layout.BASAL;
import static org.evolv.internal.chain.Layout.BINDING;
import static org.evolv.internal.chain.Layout.DECAY;
import static org.evolv.internal.chain.Layout.MAXIMAL;
import static org.evolv.internal.chain.Layout.SCALE;

import org.evolv.internal.lyapunov.Cascade;
import org.evolv.internal.lyapunov.CascadeLanes;
import org.evolv.internal.problem.Quantity;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.simd.Elementary;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * One point: a network with its parameters loaded, and its steady states with an input in each of
 * the eight lanes.
 */
final class Workspace {
  /** The most modes that the reporter has over all inputs. */
  static final int MODES = 2 * Input.COUNT;

  final Hill geneA = new Hill();
  final Hill geneB = new Hill();
  final Hill geneC = new Hill();
  final Hill geneG = new Hill();

  /** A stable state of each input. */
  final CascadeLanes first = new CascadeLanes();

  /** The other stable state of a bistable input; for other inputs it repeats the first. */
  final CascadeLanes second = new CascadeLanes();

  /** The reporter's modes. */
  final Channel channel =
      new Channel(
          new double[][] {first.g, second.g}, new double[][] {first.variance, second.variance});

  /** The decay rates and the loop, which with the slopes make the Jacobian. */
  final Cascade cascade = new Cascade();

  /** The genes that the loop map passes through, from A's target around to A. */
  final Hill[] loop = new Hill[3];

  int loopLength;
  boolean positive;

  /** The product of the loop's swings. */
  double loopSwing;

  /** A bit for each bistable input. */
  int bistable;

  /** A's level as the loop map returns it, which nothing reads. */
  private final double[] image = new double[Input.COUNT];

  private final double reporterDecay;
  private final double lambda;
  private final double gamma;
  private final double reporterLifetime;
  private boolean activatedA;
  private boolean activatedB;
  private boolean activatedC;

  Workspace(Settings settings) {
    reporterDecay = settings.get(Setting.REPORTER_DECAY);
    reporterLifetime = 1 / reporterDecay;
    lambda = settings.get(Setting.LAMBDA);
    gamma = settings.get(Setting.GAMMA);
  }

  void wire(Network network) {
    loopLength = cascade.loopLength = network.loopLength();
    positive = network.loopSign() > 0;
    activatedA = network.isActivated(Gene.A);
    activatedB = network.isActivated(Gene.B);
    activatedC = network.isActivated(Gene.C);
    loop[0] = geneB;
    loop[1] = geneC;
    loop[loopLength - 1] = geneA;
  }

  /** Loads the 15 parameters, in column order. */
  void load(double[] theta) {
    double rA = theta[DECAY];
    double rB = theta[DECAY + 1];
    double rC = theta[DECAY + 2];

    // One division serves three reciprocals; the products stay within 1e±55.
    double inverse = 1 / (rA * rB * rC);
    double lifeA = inverse * (rB * rC);
    double lifeB = inverse * (rA * rC);
    double lifeC = inverse * (rA * rB);
    geneA.set(theta[BASAL] * lifeA, theta[MAXIMAL] * lifeA, activatedA);
    geneB.set(theta[BASAL] * lifeB, theta[MAXIMAL + 1] * lifeB, activatedB);
    geneC.set(theta[BASAL] * lifeC, theta[MAXIMAL + 2] * lifeC, activatedC);
    geneG.set(theta[BASAL] * reporterLifetime, theta[MAXIMAL + 3] * reporterLifetime, false);
    loopSwing =
        geneA.swing * (loopLength > 1 ? geneB.swing : 1) * (loopLength > 2 ? geneC.swing : 1);
    bind(geneA.affinity, theta[BINDING], theta[SCALE + loopLength - 1], Input.COUNT >> loopLength);
    bind(geneB.affinity, theta[BINDING + 1], theta[SCALE], 4);
    bind(geneC.affinity, theta[BINDING + 2], theta[SCALE + 1], 2);
    bind(geneG.affinity, theta[BINDING + 3], theta[SCALE + 2], 1);

    cascade.setRates(rA, rB, rC, reporterDecay);
  }

  private static void bind(double[] affinity, double k, double s, int inducerBit) {
    double induced = 1 / (k * k * (s * s));
    double plain = induced * (s * s);
    for (int i = 0; i < Input.COUNT; i++) {
      affinity[i] = (i & inducerBit) == 0 ? plain : induced;
    }
  }

  /** Fills in a branch's other levels and all its slopes from its levels of A. */
  void propagate(Regulation regulation, CascadeLanes branch) {
    regulation.regulate(geneB, branch.a, branch.b, branch.slopeB);
    regulation.regulate(geneC, branch.b, branch.c, branch.slopeC);
    regulation.regulate(geneG, branch.c, branch.g, branch.slopeG);
    regulation.regulate(geneA, branch.levels[loopLength - 1], image, branch.slopeA);
  }

  /** Marks as bistable the inputs whose two branches differ. */
  void markBistable() {
    int mask = 0;
    for (int i = 0; i < Input.COUNT; i++) {
      mask |= second.a[i] != first.a[i] ? 1 << i : 0;
    }
    bistable = mask;
    channel.setInputsWith(1, mask);
  }

  double meanCount() {
    int levels = Cascade.STAGES * Input.COUNT;
    return bistable == 0 ? total(first) / levels : (total(first) + total(second)) / (2 * levels);
  }

  private static double total(CascadeLanes branch) {
    double sum = 0;
    for (int i = 0; i < Input.COUNT; i++) {
      sum += (branch.a[i] + branch.b[i]) + (branch.c[i] + branch.g[i]);
    }
    return sum;
  }

  /** Returns a quantity at this point, given the information. */
  double value(Quantity quantity, double information) {
    if (quantity == Quantity.INFORMATION) {
      return information;
    }
    double[] decay = cascade.rates;
    return information
        - (lambda * meanCount()
            + gamma * (decay[0] + decay[1] + decay[2]) * (reporterLifetime * (1.0 / 3)));
  }

  /** Returns the sum of ln(floor / lowest level) over the genes that fall below a floor. */
  double shortfall(double floor) {
    CascadeLanes other = bistable == 0 ? first : second;
    double ratio = 1;
    for (int gene = 0; gene < Cascade.STAGES; gene++) {
      double lowest = floor;
      for (int i = 0; i < Input.COUNT; i++) {
        lowest = Math.min(lowest, Math.min(first.levels[gene][i], other.levels[gene][i]));
      }
      ratio *= floor / lowest;
    }
    return Elementary.log2(ratio) * Elementary.LN2;
  }
}
