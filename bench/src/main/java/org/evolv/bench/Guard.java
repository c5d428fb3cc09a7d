package org.evolv.bench;

import java.io.IOException;
import java.util.Optional;
import org.evolv.bench.Pairings.Thoroughness;
import org.evolv.bench.suites.Entry;

/** The verdicts on a path: its ratio against its floor, and the ban on allocation. */
final class Guard {
  /** Something that times a path. */
  interface Clock {
    Timing time(Entry entry, Thoroughness effort) throws IOException;
  }

  private final Floors floors;

  Guard(Floors floors) {
    this.floors = floors;
  }

  /**
   * Returns the timing to judge. One JVM may be unlucky in its compiler or its neighbours, so after
   * a miss a full measurement in fresh ones decides.
   *
   * @param repeated whether the work is repeated on purpose, so that a miss by half is no surprise
   */
  Timing measure(Entry entry, Clock clock, Thoroughness effort, boolean repeated)
      throws IOException {
    double floor = floors.of(entry);
    Timing first = clock.time(entry, effort);
    boolean decided = first.ratio() >= floor || (repeated && first.ratio() < floor / 2);
    if (!decided) {
      System.err.printf(
          "Measuring %s again: its ratio was %s.%n",
          entry.name(), MarkdownTable.brief(first.ratio()));
    }
    return decided ? first : clock.time(entry, Thoroughness.FULL);
  }

  static Optional<String> allocation(Entry entry, Timing timing) {
    return entry.instance().isAllocationFree() && timing.bytes() > 0
        ? Optional.of(
            String.format(
                "%s allocates %.3g bytes per %s", entry.name(), timing.bytes(), entry.operation()))
        : Optional.empty();
  }

  Optional<String> slowness(Entry entry, double ratio) {
    return ratio >= floors.of(entry)
        ? Optional.empty()
        : Optional.of(
            String.format(
                "%s is %.2f times as fast as its baseline, below its floor of %.2f",
                entry.name(), ratio, floors.of(entry)));
  }
}
