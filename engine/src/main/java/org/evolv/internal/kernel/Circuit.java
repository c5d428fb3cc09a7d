package org.evolv.internal.kernel;

import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The workspace of one point: a network with its parameters loaded, and its steady states. */
final class Circuit {
  final Hill geneA = new Hill();
  final Hill geneB = new Hill();
  final Hill geneC = new Hill();
  final Hill geneG = new Hill();

  /** A stable state of each input. */
  final Branch first = new Branch();

  /** The other stable state of a bistable input; for other inputs it repeats the first. */
  final Branch second = new Branch();

  /** The reporter's modes. Its mask says which inputs are bistable. */
  final Channel channel =
      new Channel(Input.COUNT, first.g, first.variance, second.g, second.variance);

  /** R_A, R_B, R_C and R_G. */
  final double[] decay = new double[4];

  /** The genes that the loop map passes through, from A's target around to A. */
  final Hill[] loop = new Hill[3];

  int loopLength;
  boolean positive;

  /** The product of the loop's swings. */
  double loopSwing;

  /**
   * Shares of decay: {@code ab} is R_A / (R_A + R_B), {@code ba} is R_B / (R_A + R_B), and so on.
   */
  double ab, ba, ac, ca, bc, cb, ag, ga, bg, gb, cg, gc;

  private final double lambda;
  private final double gamma;
  private final double reporterLifetime;
  private boolean activatedA;
  private boolean activatedB;
  private boolean activatedC;

  Circuit(Settings settings) {
    decay[3] = settings.get(Setting.REPORTER_DECAY);
    reporterLifetime = 1 / decay[3];
    lambda = settings.get(Setting.LAMBDA);
    gamma = settings.get(Setting.GAMMA);
  }

  void wire(Network network) {
    loopLength = network.loopLength();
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
    double rA = theta[9];
    double rB = theta[10];
    double rC = theta[11];
    double rG = decay[3];
    decay[0] = rA;
    decay[1] = rB;
    decay[2] = rC;
    // One division serves three reciprocals; the products stay within 1e±55.
    double inverse = 1 / (rA * rB * rC);
    double lifeA = inverse * (rB * rC);
    double lifeB = inverse * (rA * rC);
    double lifeC = inverse * (rA * rB);
    geneA.set(theta[0] * lifeA, theta[1] * lifeA, activatedA);
    geneB.set(theta[0] * lifeB, theta[2] * lifeB, activatedB);
    geneC.set(theta[0] * lifeC, theta[3] * lifeC, activatedC);
    geneG.set(theta[0] * reporterLifetime, theta[4] * reporterLifetime, false);
    loopSwing =
        geneA.swing * (loopLength > 1 ? geneB.swing : 1) * (loopLength > 2 ? geneC.swing : 1);
    bind(geneA.affinity, theta[5], theta[11 + loopLength], 8 >> loopLength);
    bind(geneB.affinity, theta[6], theta[12], 4);
    bind(geneC.affinity, theta[7], theta[13], 2);
    bind(geneG.affinity, theta[8], theta[14], 1);

    double sumAB = rA + rB;
    double sumAC = rA + rC;
    double sumBC = rB + rC;
    inverse = 1 / (sumAB * sumAC * sumBC);
    ab = rA * (inverse * sumAC * sumBC);
    ba = rB * (inverse * sumAC * sumBC);
    ac = rA * (inverse * sumAB * sumBC);
    ca = rC * (inverse * sumAB * sumBC);
    bc = rB * (inverse * sumAB * sumAC);
    cb = rC * (inverse * sumAB * sumAC);
    double sumAG = rA + rG;
    double sumBG = rB + rG;
    double sumCG = rC + rG;
    inverse = 1 / (sumAG * sumBG * sumCG);
    ag = rA * (inverse * sumBG * sumCG);
    ga = rG * (inverse * sumBG * sumCG);
    bg = rB * (inverse * sumAG * sumCG);
    gb = rG * (inverse * sumAG * sumCG);
    cg = rC * (inverse * sumAG * sumBG);
    gc = rG * (inverse * sumAG * sumBG);
  }

  private static void bind(double[] affinity, double k, double s, int inducerBit) {
    double induced = 1 / (k * k * (s * s));
    double plain = induced * (s * s);
    for (int i = 0; i < Input.COUNT; i++) {
      affinity[i] = (i & inducerBit) == 0 ? plain : induced;
    }
  }

  /** Fills in a branch's other levels and all its slopes from its levels of A. */
  void propagate(Lanes lanes, Branch branch) {
    lanes.regulate(geneB, branch.a, branch.b, branch.slopeB);
    lanes.regulate(geneC, branch.b, branch.c, branch.slopeC);
    lanes.regulate(geneG, branch.c, branch.g, branch.slopeG);
    lanes.regulate(geneA, branch.levels[loopLength - 1], branch.image, branch.slopeA);
  }

  /** Marks as bistable the inputs whose two branches differ. */
  void markBistable() {
    int mask = 0;
    for (int i = 0; i < Input.COUNT; i++) {
      mask |= second.a[i] != first.a[i] ? 1 << i : 0;
    }
    channel.bistable = mask;
  }

  double meanCount() {
    return channel.bistable == 0 ? first.total() / 32 : (first.total() + second.total()) / 64;
  }

  /** Returns what the objective subtracts from the information. */
  double penalty() {
    return lambda * meanCount()
        + gamma * (decay[0] + decay[1] + decay[2]) * (reporterLifetime * (1.0 / 3));
  }
}
