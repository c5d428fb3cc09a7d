package org.evolv.model;

import java.util.Objects;

/**
 * How populations evolve from a search's solutions. Mutations are rare, so a population has one
 * genotype at a time.
 *
 * @param population N, from 1 to a billion
 * @param mutations after how many a lineage ends at the latest
 * @param step the standard deviation of a mutation, in the natural logarithm of one parameter
 * @param lineages how many each network has
 * @param drift whether selection keeps to the search's own objective, and no lineage has a target
 * @param target what all lineages adapt to; if there is none and no drift, each draws one of the
 *     other functions among its network's solutions
 * @param fidelity at which a lineage has reached its target
 */
public record Experiment(
    int population,
    int mutations,
    double step,
    int lineages,
    long seed,
    boolean drift,
    Target target,
    double fidelity) {
  /** The most lineages per network. */
  public static final int MAX_LINEAGES = 1_000_000;

  /** Adaptation to other functions: 200 lineages at N = 100, with up to 20,000 mutations of 0.5. */
  public static final Experiment DEFAULT =
      new Experiment(100, 20_000, 0.5, 200, 1, false, Target.NONE, Setting.FIDELITY.defaultValue());

  /** Rejects a value outside its range, and drift with a target. */
  public Experiment {
    checkCount("population", population, 1_000_000_000);
    checkCount("mutations", mutations, 1_000_000_000);
    checkCount("lineages", lineages, MAX_LINEAGES);
    Setting.FIDELITY.check(fidelity);
    if (!(step > 0 && step <= 20)) {
      throw new IllegalArgumentException("step must be above 0 and at most 20, but is " + step);
    } else if (!Objects.requireNonNull(target).isNone() && drift) {
      throw new IllegalArgumentException("drift has no target; leave one of the two out");
    }
  }

  private static void checkCount(String name, int value, int most) {
    if (value < 1 || value > most) {
      throw new IllegalArgumentException(
          name + " must be a whole number from 1 to " + most + ", but is " + value);
    }
  }

  /** Returns a copy with another population. */
  public Experiment withPopulation(int size) {
    return new Experiment(size, mutations, step, lineages, seed, drift, target, fidelity);
  }

  /** Returns a copy with another limit of mutations. */
  public Experiment withMutations(int most) {
    return new Experiment(population, most, step, lineages, seed, drift, target, fidelity);
  }

  /** Returns a copy with another number of lineages. Those that both have are the same. */
  public Experiment withLineages(int count) {
    return new Experiment(population, mutations, step, count, seed, drift, target, fidelity);
  }

  /** Returns a copy in which all lineages adapt to one target. */
  public Experiment withTarget(Target wanted) {
    return new Experiment(population, mutations, step, lineages, seed, false, wanted, fidelity);
  }

  /** Returns a copy in which the lineages drift. */
  public Experiment withDrift() {
    return new Experiment(population, mutations, step, lineages, seed, true, Target.NONE, fidelity);
  }
}
