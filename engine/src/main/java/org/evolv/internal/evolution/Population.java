package org.evolv.internal.evolution;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.stats.RankDistances;
import org.evolv.model.Experiment;

/** One lineage under way: its genotype, its counts and its random numbers. */
public final class Population {
  final Stock stock;
  final int number;

  /** The place of its ancestor in the stock. */
  private final int ancestor;

  /** Its target's levels; none in drift. */
  final List<Integer> target;

  /** Its parameters, with the mutation on trial if there is one. */
  final double[] theta;

  private final Experiment experiment;
  private final UniformRandomProvider random;
  private final ContinuousSampler normal;

  /** The parameter on trial, and its value before. */
  private int mutated;

  private double before;

  /** The genotype's fitness, and its function as {@link Ranking} packs it. */
  private double fitness;

  private long function;

  private int mutations;
  private int substitutions = -1;
  private int functionChanges;
  private int firstChange;
  private double firstInformation;
  private double lowestInformation;
  boolean reached;

  /** Draws the ancestor and the target of a stock's lineage, which is counted from 1. */
  public Population(Stock stock, Experiment experiment, int number) {
    this.stock = stock;
    this.experiment = experiment;
    this.number = number;
    random = RandomStream.LINEAGE.of(experiment.seed(), stock.problem.key(), number);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    ancestor = random.nextInt(stock.ancestors.size());
    theta = stock.ancestors.get(ancestor).theta().clone();
    if (experiment.drift() || !stock.target.isEmpty()) {
      target = stock.target;
    } else {
      List<List<Integer>> others = new ArrayList<>(stock.functions);
      others.remove(stock.ancestors.get(ancestor).response().ranks());
      target = others.get(random.nextInt(others.size()));
    }
  }

  /**
   * Puts the next mutant that lies within the bounds on trial. Returns false if there is none left.
   */
  boolean mutate() {
    while (mutations < experiment.mutations()) {
      mutations++;
      mutated = stock.free[random.nextInt(stock.free.length)];
      before = theta[mutated];
      double value = before * Elementary.exp(experiment.step() * normal.sample());
      if (value >= stock.low[mutated] && value <= stock.high[mutated]) {
        theta[mutated] = value;
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether the point on trial takes over, as the ancestor always does. A mutant that does
   * not is undone.
   */
  boolean select(double value, Fixation fixation) {
    if (substitutions < 0) {
      return true;
    }
    // The number is drawn in any case, so that no later one depends on a last digit here.
    double draw = random.nextDouble();
    if (value > Double.NEGATIVE_INFINITY && fixation.fixes(value - fitness, draw)) {
      return true;
    }
    theta[mutated] = before;
    return false;
  }

  /** Makes the point on trial its genotype. */
  void substitute(double value, long ranks, double information) {
    if (++substitutions == 0) {
      firstInformation = information;
      lowestInformation = information;
    } else {
      if (ranks != function && functionChanges++ == 0) {
        firstChange = mutations;
      }
      lowestInformation = information < lowestInformation ? information : lowestInformation;
    }
    fitness = value;
    function = ranks;
  }

  /** Returns the function that the careful model gives its ancestor. */
  long firstFunction() {
    return RankDistances.pack(
        stock.ancestors.get(ancestor).response().ranks().stream()
            .mapToInt(Integer::intValue)
            .toArray());
  }

  /** Returns the share of its mutations that have arisen. */
  double share() {
    return (double) mutations / experiment.mutations();
  }

  public Stock stock() {
    return stock;
  }

  public int number() {
    return number;
  }

  public int ancestor() {
    return ancestor;
  }

  public List<Integer> target() {
    return target;
  }

  /** Returns a copy of its parameters. */
  public double[] genotype() {
    return theta.clone();
  }

  public List<Integer> function() {
    return stock.ranking.unpack(function);
  }

  public boolean reached() {
    return reached;
  }

  public int mutations() {
    return mutations;
  }

  public int substitutions() {
    return substitutions;
  }

  public int functionChanges() {
    return functionChanges;
  }

  public int firstChange() {
    return firstChange;
  }

  public double firstInformation() {
    return firstInformation;
  }

  public double lowestInformation() {
    return lowestInformation;
  }
}
