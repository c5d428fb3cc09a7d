package org.evolv.internal.chain;

import java.util.List;
import org.evolv.internal.chain.Workspace.Layout;
import org.evolv.internal.problem.Reactions;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Mode;
import org.evolv.model.Network;

/** A network's reactions under one input. */
final class ChainReactions implements Reactions {
  @SuppressWarnings("deprecation")
  private static final List<Gene> GENES = List.of(Gene.values());

  private final double basal;
  private final double[] maximal = new double[GENES.size()];
  private final double[] decay = new double[GENES.size()];
  private final double[] squaredK = new double[GENES.size()];
  private final boolean[] activated = new boolean[GENES.size()];
  private final int regulatorOfA;
  private final boolean positive;

  @SuppressWarnings("deprecation")
  ChainReactions(Network network, double[] theta, Input input, double reporterDecay) {
    basal = theta[Layout.BASAL];
    regulatorOfA = network.loopLength() - 1;
    positive = network.loopSign() > 0;
    for (int j = 0; j < GENES.size(); j++) {
      Gene gene = GENES.get(j);
      Gene regulator = network.regulator(gene);
      double k =
          theta[Layout.BINDING + j]
              * (input.induces(regulator) ? theta[Layout.SCALE + GENES.indexOf(regulator)] : 1);
      squaredK[j] = k * k;
      maximal[j] = theta[Layout.MAXIMAL + j];
      decay[j] = gene == Gene.G ? reporterDecay : theta[Layout.DECAY + j];
      activated[j] = network.isActivated(gene);
    }
  }

  /** Returns the rate at which a gene is made while its regulator has x copies. */
  private double production(int gene, double x) {
    return basal
        + maximal[gene] * (activated[gene] ? x * x : squaredK[gene]) / (x * x + squaredK[gene]);
  }

  @Override
  public double[] decay() {
    return decay.clone();
  }

  @Override
  public void produce(double[] copies, double[] production) {
    for (int gene = 0; gene < copies.length; gene++) {
      regulate(gene, copies, production);
    }
  }

  /** A's rate is set whichever gene has changed, since a branch on that would be a coin toss. */
  @Override
  public void regulate(int gene, double[] copies, double[] production) {
    production[gene + 1] = production(gene + 1, copies[gene]);
    production[0] = production(0, copies[regulatorOfA]);
  }

  /**
   * A positive loop is monotone, so every start lies between those with the least and the most A. A
   * negative loop starts at its one state. The other genes have the levels that go with A's.
   */
  @Override
  public double[] start(List<Mode> modes, int cell) {
    boolean high = cell % 2 == 1;
    double[] levels = new double[decay.length];
    levels[0] = !positive ? modes.get(0).levels().get(0) : high ? highStart(modes, 0) : 0;
    for (int gene = 1; gene < levels.length; gene++) {
      levels[gene] =
          Math.min(highStart(modes, gene), production(gene, levels[gene - 1]) / decay[gene]);
    }
    return levels;
  }

  private double highStart(List<Mode> modes, int gene) {
    return Reactions.highStart((basal + maximal[gene]) / decay[gene], modes, gene);
  }
}
