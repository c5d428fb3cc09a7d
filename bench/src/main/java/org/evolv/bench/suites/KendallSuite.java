package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.evolv.internal.chain.ChainEvaluator;
import org.evolv.internal.evolvability.Site;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.Kendall;
import org.evolv.internal.stats.PackedKendall;
import org.evolv.model.Settings;
import org.evolv.results.FunctionDistance;

/**
 * Kendall's count over the 32,640 pairs of 256 points, against the general count in a Fenwick tree.
 */
public class KendallSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials = Trial.walks(3);
    ChainEvaluator evaluator =
        new ChainEvaluator(trials.get(0).network(), Kernel.scalar(), Settings.defaults());
    List<Site> optima =
        Arrays.stream(Trial.thetas(trials))
            .map(theta -> Site.of(0, theta, evaluator.evaluate(theta).function()))
            .toList();
    List<int[]> functions = new ArrayList<>(optima.stream().map(Site::function).toList());
    Collections.shuffle(functions, new Random(1));
    int[] levels =
        IntStream.range(0, optima.size())
            .boxed()
            .flatMap(i -> IntStream.range(0, i).mapToObj(j -> new int[] {i, j}))
            .sorted(
                Comparator.comparingDouble(
                    pair -> optima.get(pair[0]).squaredDistance(optima.get(pair[1]))))
            .mapToInt(
                pair ->
                    FunctionDistance.SQUARED.between(
                        functions.get(pair[0]), functions.get(pair[1])))
            .toArray();
    short[] narrow = new short[levels.length];
    IntStream.range(0, levels.length).forEach(i -> narrow[i] = (short) levels[i]);
    PackedKendall packed = new PackedKendall(Arrays.stream(levels).max().orElseThrow() + 1);
    BitSet untied = new BitSet();
    IntToDoubleFunction general = i -> (double) Kendall.count(levels, untied);
    IntToDoubleFunction own = i -> (double) packed.count(narrow, 0, narrow.length);
    return overAll(1, operations, baseline ? general : own, baseline ? own : general, count -> 0);
  }
}
