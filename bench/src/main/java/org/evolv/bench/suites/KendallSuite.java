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
import org.evolv.internal.analysis.FunctionDistance;
import org.evolv.internal.analysis.Kendall;
import org.evolv.internal.analysis.Optimum;
import org.evolv.internal.analysis.PackedKendall;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Settings;

/**
 * Kendall's count over the 32,640 pairs of 256 points, against the general count in a Fenwick tree.
 */
public class KendallSuite extends HotPath {
  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    List<Trial> trials = Trial.walks(3);
    Evaluator evaluator = new Evaluator(Kernel.scalar(), Settings.defaults());
    Network network = trials.get(0).network();
    List<Optimum> optima =
        trials.stream()
            .map(
                trial ->
                    Optimum.of(
                        0,
                        trial.parameters(),
                        evaluator.respond(network, trial.parameters()).function()))
            .toList();
    List<RankFunction> functions = new ArrayList<>(optima.stream().map(Optimum::function).toList());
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
                        functions.get(pair[0]).toArray(), functions.get(pair[1]).toArray()))
            .toArray();
    byte[] bytes = new byte[levels.length];
    IntStream.range(0, levels.length).forEach(i -> bytes[i] = (byte) levels[i]);
    PackedKendall packed = new PackedKendall(Arrays.stream(levels).max().orElseThrow() + 1);
    BitSet untied = new BitSet();
    IntToDoubleFunction general = i -> (double) Kendall.count(levels, untied);
    IntToDoubleFunction own = i -> (double) packed.count(bytes, 0, bytes.length);
    return overAll(1, operations, baseline ? general : own, baseline ? own : general, count -> 0);
  }
}
