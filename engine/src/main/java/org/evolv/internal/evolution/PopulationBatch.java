package org.evolv.internal.evolution;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.internal.objective.Mismatch;
import org.evolv.internal.objective.Term;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * One thread's lineages, one per lane, each of which tries a mutant in every step. No lane is
 * affected by another, and a step allocates nothing until a lineage reaches its target.
 */
public final class PopulationBatch {
  /**
   * Selection feels 1 / N bits, so beyond this N the roughness of floats would be over a thousandth
   * of it.
   */
  private static final int SMOOTH_ABOVE = 10_000;

  /** A fidelity this near the one needed is left to the careful model. */
  private static final double MARGIN = 1e-5;

  private final Selection selection;
  private final Kernel kernel;
  private final Fixation fixation;
  private final Batch batch;
  private final States states;
  private final Term.Adder information;

  /** Null in drift. */
  private final Mismatch.@Nullable Comparer comparer;

  private final Map<Problem, GuardedObjective.Assessor> judges = new HashMap<>();
  private final Consumer<Population> onGenotype;
  private final IntConsumer selecting = this::select;
  private final Population[] populations;
  private final double[] bits;
  private final double[] means;

  /** Bit masks: the lanes under way, and those whose ancestors have yet to be evaluated. */
  private int busy;

  private int fresh;

  /**
   * Makes a batch for a problem, and for those that share its model.
   *
   * @param onGenotype hears of each ancestor and each substitution
   */
  public PopulationBatch(
      Problem problem, Selection selection, Kernel kernel, Consumer<Population> onGenotype) {
    this.selection = selection;
    this.kernel = kernel;
    this.onGenotype = onGenotype;
    fixation = new Fixation(selection.experiment().population());
    batch = Batch.of(problem, selection.fitness(), kernel, false);
    batch.smooth = fixation.population() > SMOOTH_ABOVE ? -1 : 0;
    states = batch.states();
    information = selection.information().on(states, kernel, false);
    comparer = selection.judge().isPresent() ? new Mismatch.Comparer(states, kernel) : null;
    populations = new Population[batch.lanes()];
    bits = new double[batch.lanes()];
    means = new double[problem.inputs()];
  }

  /** Returns how many lineages it has room for. */
  public int lanes() {
    return populations.length;
  }

  /** Returns how many are under way. */
  public int size() {
    return Integer.bitCount(busy);
  }

  /** Gives a new lineage a free lane. */
  public void add(Population population) {
    int lane = Integer.numberOfTrailingZeros(~busy);
    populations[lane] = population;
    batch.begin(lane, population.stock.problem);
    if (comparer != null) {
      comparer.aim(lane, population.target);
    }
    busy |= 1 << lane;
    fresh |= 1 << lane;
  }

  /** Tries a point in every lane under way, and passes on the lineages that end. */
  public void step(Consumer<Population> onEnd) {
    for (int rest = busy; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double[] theta = populations[lane].theta;
      System.arraycopy(theta, 0, batch.points[lane], 0, theta.length);
    }
    // An ancestor may lie on a fold, and needs its value there, however dear.
    batch.allowDeclining(~fresh);
    batch.evaluate(busy, selecting);
    fresh = 0;
    for (int rest = busy; rest != 0; rest &= rest - 1) {
      Population population = populations[Integer.numberOfTrailingZeros(rest)];
      if (population.reached || !population.mutate()) {
        busy ^= rest & -rest;
        onEnd.accept(population);
      }
    }
  }

  /** Decides on the points of some lanes, whose states are at hand. */
  private void select(int lanes) {
    int solved = lanes & states.solved;
    if (comparer != null) {
      comparer.add(solved, batch.values);
    }
    int fixed = 0;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      fixed |= populations[lane].select(batch.values[lane], fixation) ? 1 << lane : 0;
      bits[lane] = 0;
    }
    if ((fixed & solved) != 0) {
      information.add(fixed & solved, bits);
    }
    for (int rest = fixed; rest != 0; rest &= rest - 1) {
      substitute(Integer.numberOfTrailingZeros(rest));
    }
  }

  private void substitute(int lane) {
    Population population = populations[lane];
    boolean hasResults = batch.values[lane] > Double.NEGATIVE_INFINITY;
    population.substitute(
        hasResults ? batch.values[lane] : Double.NEGATIVE_INFINITY,
        hasResults ? population.stock.ranking.of(states, lane, means) : population.firstFunction(),
        hasResults && bits[lane] > 0 ? bits[lane] : 0);
    double needed = selection.experiment().fidelity();
    if (comparer != null && hasResults && comparer.fidelity(lane) >= needed - MARGIN) {
      population.reached = carefulFidelity(population) >= needed;
    }
    onGenotype.accept(population);
  }

  private double carefulFidelity(Population population) {
    return judges
        .computeIfAbsent(
            population.stock.problem,
            problem -> selection.judge().orElseThrow().new Assessor(problem, kernel))
        .assess(population.theta, population.target)
        .fit()
        .orElseThrow()
        .fidelity();
  }

  /** Returns the work done on the lineages under way, as a number of whole ones. */
  double work() {
    double work = 0;
    for (int rest = busy; rest != 0; rest &= rest - 1) {
      work += populations[Integer.numberOfTrailingZeros(rest)].share();
    }
    return work;
  }
}
