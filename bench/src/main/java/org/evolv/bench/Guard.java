package org.evolv.bench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.evolv.bench.suites.Entry;
import org.evolv.bench.suites.MultistartSuite;

/** The committed floors of each path's ratio to its baseline, and the ban on allocation. */
final class Guard {
  /** JMH itself allocates up to about 10 kB an iteration. A path may add this much a nanosecond. */
  private static final double STRAY_BYTES_A_NANOSECOND = 2e-4;

  private final Map<String, Double> floors = new HashMap<>();

  /**
   * Reads the floors for a width of vectors: a row a path, with columns for 128, 256 and 512 bits.
   */
  Guard(List<String> lines, int bits) {
    lines.stream()
        .filter(line -> !line.startsWith("#") && !line.isBlank())
        .skip(1)
        .map(line -> line.split(",", -1))
        .forEach(
            row ->
                floors.put(row[0], Double.parseDouble(row[bits >= 512 ? 3 : bits >= 256 ? 2 : 1])));
  }

  double floor(Entry entry) {
    Double floor = floors.get(entry.name());
    if (floor == null) {
      throw new IllegalStateException(
          "bench/floors.csv has no row for " + entry.name() + "; add one");
    }
    return entry.suite().equals(MultistartSuite.class)
            && Runtime.getRuntime().availableProcessors() == 1
        ? 0
        : floor;
  }

  /** Returns the bytes an operation, as zero where JMH's own allocation explains them. */
  static double bytes(Jmh.Timing timing) {
    return timing.bytes() > STRAY_BYTES_A_NANOSECOND * timing.nanos() ? timing.bytes() : 0;
  }

  static Optional<String> allocation(Entry entry, Jmh.Timing kernel) {
    return entry.instance().isAllocationFree() && bytes(kernel) > 0
        ? Optional.of(
            String.format(
                "%s allocates %.3g bytes a %s", entry.name(), bytes(kernel), entry.operation()))
        : Optional.empty();
  }

  Optional<String> slowness(Entry entry, double ratio) {
    return ratio >= floor(entry)
        ? Optional.empty()
        : Optional.of(
            String.format(
                "%s is %.2f times as fast as its baseline, below its floor of %.2f",
                entry.name(), ratio, floor(entry)));
  }
}
