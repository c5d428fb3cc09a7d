package org.evolv.bench.suites;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.evolv.internal.chain.Stages;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.QuadratureBatch;
import org.evolv.internal.simd.Kernel;
import org.openjdk.jmh.annotations.Param;

/** The information of one mixture in the search's floats, against the scalar twin. */
public class SearchQuadratureSuite extends HotPath {
  /** The kind of mixture. */
  @Param({"separated", "overlapping", "bistable"})
  public String kind;

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    Kernel kernel = vectorOrScalar(baseline);
    List<Trial> trials = Trial.read(kind);
    Channel[] channels =
        IntStream.range(0, operations)
            .mapToObj(i -> trials.get(i % trials.size()).stages(kernel).channel())
            .toArray(Channel[]::new);
    QuadratureBatch quadrature = new QuadratureBatch(kernel, Stages.MODES);
    double[] bits = new double[operations];
    quadrature.information(channels, operations, bits);
    for (int i = 0; i < operations; i++) {
      check("mixture " + i, bits[i], trials.get(i % trials.size()).information(), 1e-5);
    }
    return () -> {
      quadrature.information(channels, operations, bits);
      return bits[0];
    };
  }
}
