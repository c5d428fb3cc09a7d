package org.evolv.cli.options;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.Stream;
import org.evolv.Evolv;
import org.evolv.cli.input.PointRow;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.model.Behaviour;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that change how fast a result comes, and never the result. */
public final class MachineOptions {
  /**
   * Vector code is slower than its scalar twin until C2 has compiled it, which takes seconds. Work
   * up to these sizes ends sooner on the twin, with the same bits.
   */
  private static final int FEW_ROWS = 50_000;

  private static final int FEW_STARTS = 64;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: the CPUs that this process or Slurm job was given).")
  private @Nullable Integer threads;

  @Option(names = "--scalar", description = "Use the scalar kernel instead of the vector kernel.")
  private boolean scalar;

  /** Its threads are daemons, and end once they are idle. */
  private @Nullable ForkJoinPool pool;

  public Evolv engine(Settings settings) {
    Evolv engine = Evolv.of(settings).withThreads(threads());
    return scalar ? engine.withScalarKernel() : engine;
  }

  /** Returns the engine for each point of a table, whose length is not known beforehand. */
  public static Function<PointRow, Evolv> engines(Evolv engine) {
    Evolv atFirst = engine.withScalarKernel();
    return point -> point.row() <= FEW_ROWS ? atFirst : engine;
  }

  /** Returns the response at each point of such a table. */
  public static Function<PointRow, Behaviour> responses(Evolv engine) {
    Function<PointRow, Evolv> engines = engines(engine);
    return point -> engines.apply(point).evaluate(point.parameters());
  }

  /**
   * Returns whether a search is quicker on the scalar kernel. A circuit's start may be any amount
   * of work.
   */
  public static boolean areFew(Settings settings) {
    return Catalog.of(settings).isPapers()
        && (long) settings.get(Setting.STARTS) * settings.networks().size() <= FEW_STARTS;
  }

  /** Applies a function to each item, on as many threads as the engine has. */
  public <T, R> List<R> map(List<T> items, Function<T, R> function) {
    if (pool == null) {
      pool = new ForkJoinPool(threads());
    }
    return pool.submit(() -> items.parallelStream().map(function).toList()).join();
  }

  public int threads() {
    int count =
        threads != null
            ? threads
            : defaultThreads(System.getenv(), Runtime.getRuntime().availableProcessors());
    if (count < 1 || count > Evolv.MAX_THREADS) {
      throw new BadInput("--threads must be from 1 to " + Evolv.MAX_THREADS + ", but is " + count);
    }
    return count;
  }

  /**
   * Java respects affinity and cgroups, but a Slurm without those plugins only says so in
   * variables.
   */
  public static int defaultThreads(Map<String, String> environment, int processors) {
    return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> value.matches("[1-9]\\d{0,5}"))
        .findFirst()
        .map(value -> Math.min(processors, Integer.parseInt(value)))
        .orElse(processors);
  }
}
