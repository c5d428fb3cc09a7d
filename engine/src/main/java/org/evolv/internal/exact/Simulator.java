package org.evolv.internal.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.simd.Kernel;

/**
 * One problem's cells on some threads. No result depends on how many.
 *
 * @param threads how many of the pool's threads the cells of one point are spread over
 */
public record Simulator(
    EventProgram events, Kernel kernel, long seed, Parallel parallel, int threads) {
  /** Fewer cells than this leave a thread's lanes too empty. */
  private static final int FEWEST = 16;

  UniformRandomProvider stream(RandomStream purpose, double[] theta, int cell) {
    return purpose.of(seed, events.identity(theta), cell);
  }

  /** Does {@link CellLanes#run} with a part of the cells on each thread. */
  boolean run(List<Cell> cells, BooleanSupplier goOn) {
    int length = Math.max(FEWEST, (cells.size() + threads - 1) / threads);
    Parallel.Range<Boolean> task =
        (from, to) -> new CellLanes(events, kernel).run(cells.subList(from, to), goOn);
    return length >= cells.size()
        ? task.apply(0, cells.size())
        : !parallel.ranges(cells.size(), length, task).contains(false);
  }
}
