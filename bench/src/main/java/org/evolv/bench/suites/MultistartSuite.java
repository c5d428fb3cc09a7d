package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Gillespie;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.multistart.SearchPlan;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Setting;

/**
 * One start of the default search on all threads, against a fixed workload on as many. The ratio
 * falls if a start takes more work, and also if the threads share it worse.
 */
public class MultistartSuite extends HotPath {
  /** Each start allocates its random stream and its end point. */
  @Override
  public boolean isAllocationFree() {
    return false;
  }

  @Override
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    return search(kernel, Runtime.getRuntime().availableProcessors(), operations);
  }

  @Override
  public Baseline baseline(int operations) {
    return Gillespie.onAllThreads(operations);
  }

  @Override
  public DoubleSupplier twin(int operations) {
    return search(Kernel.fastest(), 1, operations);
  }

  private static DoubleSupplier search(Kernel kernel, int threads, int operations) {
    List<SearchPlan> problems = Network.all().stream().map(Defaults.on(kernel)::search).toList();
    Multistart multistart = new Multistart(problems, kernel);
    Parallel parallel = new Parallel(threads);
    BitSet jobs =
        multistart.jobs((place, start) -> (start - 1) * problems.size() + place < operations);
    List<Ascent> ends = Collections.synchronizedList(new ArrayList<>());
    DoubleSupplier search =
        () -> {
          ends.clear();
          multistart.run(parallel, jobs, ends::add);
          return ends.size();
        };
    // The search has the most to compile, and the most to lose by being timed too soon.
    for (int round = 0; round < 6; round++) {
      check("the count of starts", search.getAsDouble(), operations, 0);
    }
    // Independent searches, the C peer's among them, turn about three starts in four into
    // solutions.
    long solutions =
        ends.stream()
            .mapToDouble(
                end -> Defaults.information(new Network(end.problem()), kernel).value(end.theta()))
            .filter(bits -> bits >= Setting.THRESHOLD.defaultValue())
            .count();
    check("the share of solutions", (double) solutions / operations, 0.74, 0.2);
    return search;
  }
}
