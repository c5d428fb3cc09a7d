package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Input;
import org.evolv.model.SteadyState;

/** A point's states from those of the trial before, as in the search, against the scalar twin. */
public class TrackingSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    Kernel kernel = vectorOrScalar(baseline);
    List<Trial> all = Trial.read("walk");
    // A bistable input may be followed on either branch, so only the other walks have one answer.
    List<List<Trial>> walks =
        IntStream.range(0, all.size() / Trial.STEPS)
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
    Stages[] stages = walks.stream().map(walk -> walk.get(0).stages(kernel)).toArray(Stages[]::new);
    List<Trial> trials = walks.stream().flatMap(List::stream).toList();
    double[][] thetas = Trial.thetas(trials);
    return overAll(
        thetas.length,
        operations,
        i -> stages[i / Trial.STEPS].track(thetas[i]),
        i -> trials.get(i).sum(SteadyState::g),
        SIX_DIGITS);
  }
}
