package org.evolv.internal.general;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.general.enclosure.SteadyStates;
import org.evolv.internal.general.plan.Gate;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.Reactions;
import org.evolv.model.Mode;

/** A circuit's reactions under one input. The reporter changes places with the last gene. */
final class CircuitReactions implements Reactions {
  private final Kinetics kinetics;
  private final Plan plan;
  private final Gate.Factors factors;

  /** The copies in the circuit's own order. */
  private final double[] x;

  /** For each gene in that order, the genes that it regulates. */
  private final int[][] targets;

  CircuitReactions(Plan plan, double[] theta, int input, double reporterDecay) {
    this.plan = plan;
    kinetics = new Kinetics(plan, reporterDecay);
    kinetics.load(theta);
    kinetics.induce(input);
    factors = new Gate.Factors(plan);
    x = new double[plan.genes];
    targets = new int[plan.genes][];
    Arrays.setAll(
        targets,
        gene -> IntStream.range(0, plan.genes).filter(j -> plan.regulates(gene, j)).toArray());
  }

  /** Takes a gene's place in either order to that in the other. */
  private int swapped(int gene) {
    return gene == plan.reporter ? plan.genes - 1 : gene == plan.genes - 1 ? plan.reporter : gene;
  }

  @Override
  public double[] decay() {
    return IntStream.range(0, plan.genes)
        .mapToDouble(gene -> kinetics.decay(swapped(gene)))
        .toArray();
  }

  @Override
  public boolean reporterRegulates() {
    return targets[plan.reporter].length > 0;
  }

  @Override
  public void produce(double[] copies, double[] production) {
    for (int gene = 0; gene < copies.length; gene++) {
      x[swapped(gene)] = copies[gene];
    }
    for (int j = 0; j < plan.genes; j++) {
      production[swapped(j)] = rate(j);
    }
  }

  @Override
  public void regulate(int gene, double[] copies, double[] production) {
    x[swapped(gene)] = copies[gene];
    for (int j : targets[swapped(gene)]) {
      production[swapped(j)] = rate(j);
    }
  }

  private double rate(int gene) {
    return kinetics.decay(gene) * kinetics.level(gene, x, x, factors);
  }

  @Override
  public double[] levels(Mode mode) {
    return IntStream.range(0, plan.genes)
        .mapToDouble(gene -> mode.levels().get(swapped(gene)))
        .toArray();
  }

  /**
   * The first cells take the stable states. The others go in pairs to opposite corners of the cut
   * genes' range, with the other genes at the levels that go with those.
   */
  @Override
  public double[] start(List<Mode> modes, int cell) {
    if (cell < modes.size()) {
      return levels(modes.get(cell));
    }
    for (int c = 0; c < plan.cut.length; c++) {
      int gene = plan.cut[c];
      boolean high = isHigh(cell / 2, c) == (cell % 2 == 1);
      x[gene] = high ? Reactions.highStart(kinetics.ceiling(gene), modes, gene) : 0;
    }
    for (int gene : plan.rest) {
      x[gene] =
          Math.min(
              Reactions.highStart(kinetics.ceiling(gene), modes, gene),
              kinetics.level(gene, x, x, factors));
    }
    return IntStream.range(0, plan.genes).mapToDouble(gene -> x[swapped(gene)]).toArray();
  }

  /** Eight pairs reach every corner of four cut genes, and scattered ones of more. */
  private static boolean isHigh(int pair, int place) {
    return place == 0
        || (place <= 3
            ? (pair >> (place - 1) & 1) == 0
            : SteadyStates.scattered(pair, place) > 0.5);
  }
}
