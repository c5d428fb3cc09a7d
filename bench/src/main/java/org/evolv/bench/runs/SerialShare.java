package org.evolv.bench.runs;

import static org.evolv.bench.runs.WholeRuns.SEARCHED;

import java.io.IOException;
import java.nio.file.Path;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.model.Setting;

/**
 * The part of a search that threads cannot share. Starts that end after their first simplex, and
 * all count as solutions, leave just that: the locks within the search, and the journal and tables
 * after it. Both figures include some shared work, so they err upward.
 */
final class SerialShare {
  /** At this share, 64 cores would wait half the time. */
  private static final double LIMIT = 1.0 / 64;

  private SerialShare() {}

  /** Adds two rows that begin with the name. With fewer starts, they would time the warm-up. */
  static void measure(String name, CommandRunner commands, TimeLimits limits)
      throws IOException, InterruptedException {
    int starts = Setting.STARTS.defaultValue();
    Path hollow = commands.settings("budget = 1\nthreshold = 0\n");
    ChildProcess few = commands.run("search --starts " + starts, "--config", hollow);
    ChildProcess many = commands.run("search --starts " + 10 * starts, "--config", hollow);
    ChildProcess whole = commands.run("search --threads 1 --starts " + starts);
    double within = (many.number(SEARCHED) - few.number(SEARCHED)) / 9;
    double after = (many.seconds() - few.seconds()) / 9 - within;
    double climbs = whole.seconds() - few.seconds();
    String further = name + starts + " more starts that stop at once, ";
    limits.row(
        further + "during the search, against optimizing on one thread", within, climbs, LIMIT);
    limits.row(further + "after the search, against the same", after, climbs, LIMIT);
    limits.note(
        String.format(
            "A search of %d starts takes %s s on one thread. If its starts stop at once, it takes"
                + " %s s on all threads.",
            starts, MarkdownTable.brief(whole.seconds()), MarkdownTable.brief(few.seconds())));
  }
}
