package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.host.Machine;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.host.Scratch;

/**
 * Whether real searches stop allocating vectors. That hangs on a race with the compilers, so it
 * takes many JVMs to tell, at each width.
 */
public final class BoxingCheck {
  /**
   * A search allocates 5 to 8 bytes an evaluation, for each start's random stream, end point and
   * record. One vector an evaluation would add 48 or more.
   */
  private static final double MOST_BYTES = 10;

  /** The last part of a search, in which the compilers have finished. */
  private static final double WARM = 1.0 / 3;

  /** A small young generation has the collector count often. */
  private static final String LOGGING = "-XX:MaxNewSize=4m -Xlog:gc+heap:stderr:uptimemillis";

  private static final Pattern COLLECTION = Pattern.compile("\\[(\\d+)ms].* Eden: (\\d+)K");

  /** A shard ends with its last start, and writes no tables. */
  private static final String SEARCH = "search --starts 240 --shard 1/2";

  private BoxingCheck() {}

  /** Saves the table, and returns the faults. */
  public static List<String> measure(boolean quick, Path file)
      throws IOException, InterruptedException {
    int widest = Machine.vectorBits("only vectors can box");
    MarkdownTable sheet =
        new MarkdownTable(" bits", " searches", " clean", " fewest bytes", " most bytes");
    List<String> faults = new ArrayList<>();
    try (Scratch scratch = Scratch.create()) {
      CommandRunner commands = new CommandRunner(scratch);
      for (int bits = widest; bits >= 128; bits /= 2) {
        String options = LOGGING + " -XX:MaxVectorSize=" + bits / Byte.SIZE;
        double[] bytes = new double[quick ? 2 : 30];
        for (int run = 0; run < bytes.length; run++) {
          bytes[run] = bytesAnEvaluation(commands.run(commands.current(), options, SEARCH));
        }
        Arrays.sort(bytes);
        long clean = Arrays.stream(bytes).filter(each -> each <= MOST_BYTES).count();
        sheet.row(bits, bytes.length, clean, bytes[0], bytes[bytes.length - 1]);
        if (clean < bytes.length) {
          faults.add(
              String.format(
                  "%d of %d searches at %d bits kept allocating",
                  bytes.length - clean, bytes.length, bits));
        }
      }
    }
    sheet.line(
        "\nBytes are those allocated per evaluation during the last third of `evolv "
            + SEARCH
            + "`. A search is clean if it allocates at most "
            + (int) MOST_BYTES
            + ".");
    sheet.save(file);
    return faults;
  }

  /** It errs upward, since the last part of the time has more than its share of the evaluations. */
  static double bytesAnEvaluation(ChildProcess search) {
    double bytes = 0;
    Matcher collection = COLLECTION.matcher(search.output());
    if (!collection.find()) {
      throw new IllegalArgumentException(
          "the search logged no collection; choose no collector in EVOLV_OPTS");
    }
    do {
      if (Long.parseLong(collection.group(1)) > 1000 * search.seconds() * (1 - WARM)) {
        bytes += 1024.0 * Long.parseLong(collection.group(2));
      }
    } while (collection.find());
    return bytes / (WARM * search.number("with (\\d+) evaluations"));
  }
}
