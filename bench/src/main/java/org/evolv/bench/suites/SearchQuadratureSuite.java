package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Literal;
import org.evolv.bench.inputs.MixtureKind;
import org.evolv.bench.inputs.Trial;
import org.evolv.bench.replay.Mixtures;
import org.evolv.bench.replay.Replay;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.quadrature.batch.QuadratureBatch;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Param;

/** The information of one mixture in the search's floats, against the literal evaluator. */
public class SearchQuadratureSuite extends HotPath {
  static final int MIXTURES = 768 * Replay.LANES;

  private static final String MIXED = "mixed";

  /**
   * The kind of mixture, or all as the search meets them, with those that it integrates in doubles.
   */
  @Param({"separated", "overlapping", "bistable", MIXED})
  public String kind;

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    QuadratureBatch quadrature = new QuadratureBatch(kernel, Mixtures.MODES);

    double[] bits = new double[Replay.LANES];
    for (Trial trial : trials()) {
      quadrature.information(new Channel[] {stages(trial).channel()}, 1, 0, bits);
      check("a recorded mixture", bits[0], trial.information(), 1e-5);
    }
    int count = MIXTURES / Replay.LANES;
    Mixtures[] batches =
        kind.equals(MIXED)
            ? Mixtures.mixed(kernel, count)
            : Mixtures.of(MixtureKind.named(kind), kernel, count);
    IntToDoubleFunction own =
        k -> {
          Mixtures batch = batches[k];
          quadrature.information(batch.channels(), batch.lanes(), batch.smooth(), bits);
          return bits[Replay.witness(batch.lanes(), k)];
        };
    Quadrature fine = Quadrature.fine(kernel, Mixtures.MODES);
    return overAll(
        count,
        operations / Replay.LANES,
        own,
        k -> fine.information(batches[k].channels()[Replay.witness(batches[k].lanes(), k)]),
        right -> 1e-5);
  }

  private List<Trial> trials() {
    return kind.equals(MIXED) ? Trial.sample(2) : Trial.read(kind);
  }

  @Override
  public Baseline baseline(int operations) {
    return Literal.quadrature(trials());
  }
}
