package org.evolv.bench.suites;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.MixtureKind;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Mixtures;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Param;

/** The information of one mixture at full accuracy, against the literal evaluator. */
public class QuadratureSuite extends HotPath {
  /** The kind of mixture. */
  @Param({"separated", "overlapping", "bistable"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    List<Trial> trials = Trial.read(kind);
    Channel[] channels =
        trials.stream().map(trial -> stages(trial).channel()).toArray(Channel[]::new);
    Quadrature quadrature = Quadrature.fine(kernel, Mixtures.MODES);
    checkAll(
        channels.length,
        i -> quadrature.information(channels[i]),
        i -> trials.get(i).information(),
        bits -> 1e-7);
    Channel[] replayed =
        Arrays.stream(Mixtures.of(MixtureKind.named(kind), kernel, SAMPLE / Replay.LANES))
            .flatMap(batch -> Arrays.stream(batch.channels()))
            .toArray(Channel[]::new);
    return cycle(SAMPLE, operations, i -> quadrature.information(replayed[i]));
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.quadrature(Trial.read(kind));
  }
}
