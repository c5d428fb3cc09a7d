package org.evolv.cli;

import java.util.Map;
import java.util.stream.Stream;
import org.evolv.cli.files.BadInput;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.Parallel;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that change how fast a result comes, and never the result. */
final class MachineOptions {
  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads (default: the CPUs that this process or Slurm job was given).")
  private @Nullable Integer threads;

  @Option(names = "--scalar", description = "Use the scalar kernel instead of the vector kernel.")
  private boolean scalar;

  Kernel kernel() {
    return scalar ? Kernel.scalar() : Kernel.fastest();
  }

  Parallel parallel() {
    int count =
        threads != null
            ? threads
            : defaultThreads(System.getenv(), Runtime.getRuntime().availableProcessors());
    if (count < 1 || count > Parallel.MAX_THREADS) {
      throw new BadInput(
          "--threads must be from 1 to " + Parallel.MAX_THREADS + ", but is " + count);
    }
    return new Parallel(count);
  }

  /**
   * Java respects affinity and cgroups, but a Slurm without those plugins only says so in
   * variables.
   */
  static int defaultThreads(Map<String, String> environment, int processors) {
    return Stream.of("SLURM_CPUS_PER_TASK", "SLURM_CPUS_ON_NODE")
        .map(name -> environment.getOrDefault(name, ""))
        .filter(value -> value.matches("[1-9]\\d{0,5}"))
        .findFirst()
        .map(value -> Math.min(processors, Integer.parseInt(value)))
        .orElse(processors);
  }
}
