package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Fenwick;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.evolvability.Site;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.PackedKendall;
import org.evolv.results.FunctionDistance;

/** Kendall's count over the 32,640 pairs of 256 points, against the textbook's Fenwick tree. */
public class KendallSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    int[] levels = levels();
    short[] narrow = new short[levels.length];
    IntStream.range(0, levels.length).forEach(i -> narrow[i] = (short) levels[i]);
    PackedKendall packed = new PackedKendall(Arrays.stream(levels).max().orElseThrow() + 1);
    return overAll(
        1,
        operations,
        i -> (double) packed.count(narrow, 0, narrow.length),
        Fenwick.kendall(levels)::answer,
        count -> 0);
  }

  @Override
  public Baseline baseline(int operations) {
    return Fenwick.kendall(levels());
  }

  /** Returns the pairs' distances in function, in order of their distances in parameters. */
  private static int[] levels() {
    List<Trial> trials = Trial.walks(3);
    Describer describer = Defaults.on(Kernel.scalar()).describer(trials.get(0).network());
    List<Site> optima =
        Arrays.stream(Trial.thetas(trials))
            .map(theta -> Site.of(0, theta, describer.describe(theta).ranks()))
            .toList();
    List<int[]> functions = new ArrayList<>(optima.stream().map(Site::function).toList());
    Collections.shuffle(functions, new Random(1));
    return IntStream.range(0, optima.size())
        .boxed()
        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {i, j}))
        .sorted(
            Comparator.comparingDouble(
                pair -> optima.get(pair[0]).squaredDistance(optima.get(pair[1]))))
        .mapToInt(
            pair ->
                FunctionDistance.SQUARED.between(functions.get(pair[0]), functions.get(pair[1])))
        .toArray();
  }
}
