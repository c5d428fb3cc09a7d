package org.evolv.internal.exact;

import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** The reaction rates of one point under one input. Genes are numbered 0 to 3. */
public final class Rates {
  final double basal;
  final double[] maximal = new double[4];
  final double[] decay = new double[4];
  final int loopLength;
  private final double[] squaredK = new double[4];
  private final boolean[] activated = new boolean[4];

  /** Fixes the point and the input. */
  public Rates(Network network, Parameters theta, Input input, Settings settings) {
    basal = theta.get("a0");
    loopLength = network.loopLength();
    Gene[] genes = Gene.values();
    for (int j = 0; j < genes.length; j++) {
      Gene regulator = network.regulator(genes[j]);
      double k =
          theta.get("K" + genes[j]) * (input.induces(regulator) ? theta.get("s" + regulator) : 1);
      squaredK[j] = k * k;
      maximal[j] = theta.get("a" + genes[j]);
      decay[j] =
          genes[j] == Gene.G ? settings.get(Setting.REPORTER_DECAY) : theta.get("R" + genes[j]);
      activated[j] = network.isActivated(genes[j]);
    }
  }

  /** Returns the rate at which a gene is made while its regulator has x copies. */
  public double production(int gene, double x) {
    return basal
        + maximal[gene] * (activated[gene] ? x * x : squaredK[gene]) / (x * x + squaredK[gene]);
  }

  /** Returns the rate at which each copy of a gene decays. */
  public double decay(int gene) {
    return decay[gene];
  }

  /** Returns the gene that regulates a gene. */
  public int regulator(int gene) {
    return gene == 0 ? loopLength - 1 : gene - 1;
  }
}
