package org.evolv.bench.guard;

import java.io.IOException;
import java.util.Optional;
import org.evolv.bench.guard.Pairings.Thoroughness;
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
    boolean decided = slowness(entry, first).isEmpty() || (repeated && first.ratio() < floor / 2);
    if (!decided) {
      System.err.printf("Measuring again: %s.%n", slowness(entry, first).orElseThrow());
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

  Optional<String> slowness(Entry entry, Timing timing) {
    if (!(timing.ratio() >= floors.of(entry))) {
      return Optional.of(
          String.format(
              "%s is %.2f times as fast as its baseline, below its floor of %.2f",
              entry.name(), timing.ratio(), floors.of(entry)));
    } else if (floors.gain(entry) > 0 && !(timing.gain() >= floors.gain(entry))) {
      return Optional.of(
          String.format(
              "%s is %.2f times as fast as its scalar twin, below its floor of %.2f, so it has lost"
                  + " its vectors",
              entry.name(), timing.gain(), floors.gain(entry)));
    }
    return Optional.empty();
  }
}
