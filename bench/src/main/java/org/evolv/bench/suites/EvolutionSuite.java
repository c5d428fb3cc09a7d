package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.evolution.Population;
import org.evolv.internal.evolution.PopulationBatch;
import org.evolv.internal.evolution.Stock;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.internal.problem.Point;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Experiment;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Target;
import org.evolv.model.Wiring;
import org.openjdk.jmh.annotations.Param;

/**
 * One mutant of a lineage that adapts within a bacterium's ranges, against the literal evaluator's
 * information alone.
 */
public class EvolutionSuite extends HotPath {
  /** No lineage ends, since a fidelity of 1 is never reached. */
  private static final Experiment ENDLESS =
      new Experiment(100, 1_000_000_000, 0.5, Replay.LANES, 1, false, Target.NONE, 1);

  private static final int CHECKED_STEPS = 300;

  /** One of the paper's networks with a loop of three, or a user's circuit. */
  @Param({"paper", "ring"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    Wiring network = kind.equals("paper") ? Network.named("C+A-B-C") : CircuitPoints.named(kind);
    Settings settings = Settings.defaults().withSteering(Steering.NONE.over(Steering.BACTERIUM));
    Assembly assembly = new Assembly(kernel, settings);
    double[] theta = ParameterSet.midRange(network, settings).toArray();
    Point ancestor = new Point(theta, assembly.describer(network).describe(theta));
    Stock stock =
        new Stock(
            assembly.problem(network),
            List.of(ancestor),
            network.directFunctions().isEmpty()
                ? ancestor.response().ranks()
                : network.directFunctions().get(0));
    checkInformation(assembly, network, stock);
    PopulationBatch batch = batch(assembly, network, stock, each -> {});
    Consumer<Population> never =
        each -> {
          throw new IllegalStateException("wrong answer: an endless lineage has ended");
        };
    return cycle(
        1,
        operations / Replay.LANES,
        step -> {
          batch.step(never);
          return batch.size();
        });
  }

  private static PopulationBatch batch(
      Assembly assembly, Wiring network, Stock stock, Consumer<Population> onGenotype) {
    PopulationBatch batch =
        new PopulationBatch(
            assembly.problem(network),
            assembly.selection(network, ENDLESS),
            assembly.kernel,
            onGenotype);
    IntStream.rangeClosed(1, Replay.LANES)
        .forEach(number -> batch.add(new Population(stock, ENDLESS, number)));
    return batch;
  }

  /** Holds each lineage's lowest information to the careful evaluator's, at every substitution. */
  private static void checkInformation(Assembly assembly, Wiring network, Stock stock) {
    Evaluator careful =
        new Evaluator(
            assembly.problem(network), GuardedObjective.INFORMATION, assembly.kernel, false);
    double[] lowest = new double[Replay.LANES + 1];
    Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    int[] genotypes = {0};
    PopulationBatch batch =
        batch(
            assembly,
            network,
            stock,
            each -> {
              lowest[each.number()] =
                  Math.min(lowest[each.number()], careful.value(each.genotype()));
              check(
                  "the lowest information", each.lowestInformation(), lowest[each.number()], 2e-5);
              genotypes[0]++;
            });
    for (int step = 0; step < CHECKED_STEPS; step++) {
      batch.step(each -> {});
    }
    check(
        "a substitution per lineage",
        Math.min(genotypes[0], 2 * Replay.LANES),
        2 * Replay.LANES,
        0);
  }

  @Override
  public Baseline baseline(int operations) {
    return kind.equals("paper")
        ? Literal.evaluation(Trial.sample(3))
        : Literal.circuit(
            CircuitPoints.walks(CircuitPoints.named(kind)).subList(0, CircuitPoints.WALKS));
  }
}
