package org.evolv;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.evolution.Lineages;
import org.evolv.internal.evolution.Population;
import org.evolv.internal.evolution.PopulationBatch;
import org.evolv.internal.evolution.Selection;
import org.evolv.internal.evolution.Stock;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Experiment;
import org.evolv.model.ParameterSet;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.evolv.results.Genotype;
import org.evolv.results.Lineage;
import org.evolv.results.Outcome;

/**
 * An experiment on a search's solutions, from {@link Evolv#evolution}. A lineage depends only on
 * the experiment, its network's solutions and its number. Any thread may use it.
 */
public final class Evolution {
  private final Assembly assembly;
  private final int threads;
  private final Experiment experiment;

  /** The networks that take part, each with its solutions in the order of their starts. */
  private final List<Family> families = new ArrayList<>();

  private final Map<Stock, Family> byStock = new HashMap<>();

  private record Family(
      Wiring network, List<Outcome> ancestors, Stock stock, Selection selection) {}

  Evolution(Assembly assembly, int threads, List<Outcome> solutions, Experiment experiment) {
    this.assembly = assembly;
    this.threads = threads;
    this.experiment = experiment;
    assembly.settings.checkSearchable();
    List<Wiring> networks = assembly.settings.networks();
    List<List<Outcome>> groups = Groups.of(networks, solutions, Outcome::network);
    boolean drawn = !experiment.drift() && experiment.target().isNone();
    for (int k = 0; k < networks.size(); k++) {
      Wiring network = networks.get(k);
      List<Integer> levels = experiment.target().levels(network);
      List<Outcome> own =
          groups.get(k).stream().sorted(Comparator.comparingInt(Outcome::start)).toList();
      if (own.stream().map(each -> each.response().ranks()).distinct().count() > (drawn ? 1 : 0)) {
        Stock stock =
            new Stock(assembly.problem(network), own.stream().map(Groups::point).toList(), levels);
        families.add(new Family(network, own, stock, assembly.selection(network, experiment)));
        byStock.put(stock, families.get(families.size() - 1));
      }
    }
  }

  /**
   * Returns the networks that have lineages. The others have no solution, or only one function and
   * so no other to adapt to.
   */
  public List<Wiring> networks() {
    return families.stream().map(Family::network).toList();
  }

  /**
   * Runs all lineages, and returns them by network and then by number. The monitor counts them.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<Lineage> run(Monitor monitor) {
    List<Lineage> lineages = new ArrayList<>();
    run((network, number) -> true, lineages::add, monitor);
    List<Wiring> networks = networks();
    lineages.sort(
        Comparator.comparingInt((Lineage each) -> networks.indexOf(each.network()))
            .thenComparingInt(Lineage::number));
    return List.copyOf(lineages);
  }

  /**
   * Runs some lineages, so that an experiment can be split or resumed.
   *
   * @param wanted is asked once about each, by its network and its number from 1
   * @param sink takes each as it ends, from one thread at a time
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public void run(BiPredicate<Wiring, Integer> wanted, Consumer<Lineage> sink, Monitor monitor) {
    int each = experiment.lineages();
    BitSet jobs = new BitSet();
    for (int job = 0; job < Math.multiplyExact(families.size(), each); job++) {
      jobs.set(job, wanted.test(families.get(job / each).network, job % each + 1));
    }
    Counter counter = new Counter(monitor, jobs.cardinality());
    try (Parallel parallel = new Parallel(threads)) {
      new Lineages(
              stock -> family(stock).selection,
              assembly.kernel,
              jobs.stream()
                  .mapToObj(
                      job ->
                          new Population(
                              families.get(job / each).stock, experiment, job % each + 1))
                  .iterator(),
              ended -> counter.count(() -> sink.accept(lineage(ended))),
              work -> {
                counter.stopIfCancelled();
                counter.work(work);
              })
          .run(parallel, jobs.cardinality());
    }
  }

  private Family family(Stock stock) {
    return Objects.requireNonNull(byStock.get(stock));
  }

  private Lineage lineage(Population ended) {
    Family family = family(ended.stock());
    return new Lineage(
        ended.number(),
        family.ancestors.get(ended.ancestor()).start(),
        experiment.drift() || !experiment.target().isNone()
            ? experiment.target()
            : Target.of(ended.target()),
        ended.reached(),
        ended.mutations(),
        ended.substitutions(),
        ended.functionChanges(),
        ended.firstChange(),
        ended.firstInformation(),
        ended.lowestInformation(),
        ended.function(),
        ParameterSet.of(family.network, ended.genotype()));
  }

  /**
   * Runs one lineage again, and tells a sink of its ancestor and then of each substitution.
   *
   * @throws IllegalArgumentException if the network has no lineages, or the number is below 1
   */
  public void retrace(Wiring network, int number, Consumer<Genotype> sink) {
    int place = networks().indexOf(network);
    if (place < 0 || number < 1) {
      throw new IllegalArgumentException(network + " has no lineage " + number);
    }
    Family family = families.get(place);
    PopulationBatch batch =
        new PopulationBatch(
            assembly.problem(network),
            family.selection,
            assembly.kernel,
            now ->
                sink.accept(
                    new Genotype(now.mutations(), ParameterSet.of(network, now.genotype()))));
    batch.add(new Population(family.stock, experiment, number));
    while (batch.size() > 0) {
      batch.step(ended -> {});
    }
  }
}
