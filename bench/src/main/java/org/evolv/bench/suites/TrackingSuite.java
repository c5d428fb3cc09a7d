package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Ejml;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;

/**
 * A point's states from those of the trial before, as in the search, against eight companion
 * matrices in EJML.
 */
public class TrackingSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<List<Trial>> walks = walks();
    Stages[] stages =
        walks.stream().map(walk -> stages(kernel, walk.get(0))).toArray(Stages[]::new);
    List<Trial> trials = walks.stream().flatMap(List::stream).toList();
    double[][] thetas = Trial.thetas(trials);
    return overAll(
        thetas.length,
        operations,
        i -> stages[i / Trial.STEPS].track(thetas[i]),
        Ejml.reporterLevels(trials)::answer,
        SIX_DIGITS);
  }

  @Override
  public Baseline baseline(int operations) {
    return Ejml.reporterLevels(walks().stream().flatMap(List::stream).toList());
  }

  /** A bistable input may be followed on either branch, so only the other walks have one answer. */
  private static List<List<Trial>> walks() {
    List<Trial> all = Trial.read("walk");
    return IntStream.range(0, all.size() / Trial.STEPS)
        .filter(walk -> walk % 3 == 0)
        .mapToObj(walk -> all.subList(walk * Trial.STEPS, (walk + 1) * Trial.STEPS))
        .filter(
            walk ->
                walk.stream()
                    .allMatch(
                        trial ->
                            Input.all().stream()
                                .allMatch(input -> trial.literal().states(input).size() == 1)))
        .toList();
  }
}
