package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.EndPoint;
import org.evolv.internal.search.Multistart;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Settings;

/** One start of the default search on all threads, against one thread. */
public class MultistartSuite extends HotPath {
  /** Each start allocates its random stream and its end point. */
  @Override
  public boolean isAllocationFree() {
    return false;
  }

  @Override
  protected DoubleSupplier prepare(boolean baseline, int operations) {
    Kernel kernel = Kernel.fastest();
    Multistart multistart = new Multistart(kernel, Settings.defaults());
    Parallel parallel = new Parallel(baseline ? 1 : Runtime.getRuntime().availableProcessors());
    BitSet jobs = new BitSet();
    jobs.set(0, operations);
    List<EndPoint> ends = Collections.synchronizedList(new ArrayList<>());
    DoubleSupplier search =
        () -> {
          ends.clear();
          multistart.run(parallel, jobs, ends::add, () -> false);
          return ends.size();
        };
    // The search has the most to compile, and the most to lose by being timed too soon.
    for (int round = 0; round < 6; round++) {
      check("the count of starts", search.getAsDouble(), operations, 0);
    }
    // Independent searches, the C peer's among them, turn about three starts in four into
    // solutions.
    check(
        "the share of solutions",
        (double) EndPoint.solutions(ends, kernel, Settings.defaults(), parallel).size()
            / operations,
        0.74,
        0.2);
    return search;
  }
}
