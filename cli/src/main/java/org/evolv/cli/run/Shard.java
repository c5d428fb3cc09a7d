package org.evolv.cli.run;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/** One of the parts into which a search is split, counted from 1. */
public record Shard(int index, int count) {
  /** The search undivided. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final String JOURNAL = ".log";
  private static final int MAX_COUNT = 10_000;
  private static final Pattern FILE = Pattern.compile("(\\d{1,5})-of-(\\d{1,5})\\.\\w+");

  /** Reads I/N. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,5})/(\\d{1,5})").matcher(text);
    return (parts.matches() ? of(parts) : Optional.<Shard>empty())
        .orElseThrow(
            () ->
                new BadInput(
                    "--shard must be I/N with 1 <= I <= N <= "
                        + MAX_COUNT
                        + ", such as 2/8, but is "
                        + BadInput.quote(text)));
  }

  private static Optional<Shard> of(Matcher parts) {
    Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    return shard.index >= 1 && shard.index <= shard.count && shard.count <= MAX_COUNT
        ? Optional.of(shard)
        : Optional.empty();
  }

  /** Returns the shards that have a file with this ending in a folder, in order. */
  static List<Shard> withFiles(Path folder, String ending) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(ending))
          .map(FILE::matcher)
          .filter(Matcher::matches)
          .flatMap(parts -> of(parts).stream())
          .sorted(Comparator.comparingInt(Shard::count).thenComparingInt(Shard::index))
          .toList();
    }
  }

  /** Returns the shards that have a journal in a folder, in order. */
  public static List<Shard> withJournals(Path folder) throws IOException {
    return withFiles(folder, JOURNAL);
  }

  public Path journal(Path folder) {
    return file(folder, JOURNAL);
  }

  /** Returns a file in the folder of journals that only this shard writes. */
  public Path draft(Path folder) {
    return file(folder, ".draft");
  }

  /**
   * Returns whether it runs a network's start or lineage, by the network's place and a number from
   * 1. Each shard gets its share of every network.
   */
  public boolean takes(int place, int number) {
    return (number - 1 + place) % count + 1 == index;
  }

  Path file(Path folder, String ending) {
    return folder.resolve(index + "-of-" + count + ending);
  }

  /** Numbers a start. The networks take turns, so it keeps its number when a run is extended. */
  static int job(Settings settings, Wiring network, int start) {
    List<Wiring> networks = settings.networks();
    return (start - 1) * networks.size() + networks.indexOf(network);
  }

  /** Returns the shard of {@code count} that runs a job. Each gets its share of every network. */
  static Shard of(int job, Settings settings, int count) {
    return new Shard(index(job, settings.networks().size(), count), count);
  }

  private static int index(int job, int networks, int count) {
    return (job / networks + job % networks) % count + 1;
  }

  /**
   * Returns whether two shards can have a start in common. Each takes one remainder by its count,
   * and two remainders meet exactly if they agree by the counts' greatest common divisor.
   */
  public boolean overlaps(Shard other) {
    int common = BigInteger.valueOf(count).gcd(BigInteger.valueOf(other.count)).intValue();
    return (index - other.index) % common == 0;
  }

  /** Returns this shard's jobs. */
  public BitSet jobs(Settings settings) {
    BitSet jobs = new BitSet();
    List<Wiring> networks = settings.networks();
    for (Wiring network : networks) {
      int last = job(settings, network, settings.starts(network));
      for (int job = job(settings, network, 1); job <= last; job += networks.size()) {
        if (index(job, networks.size(), count) == index) {
          jobs.set(job);
        }
      }
    }
    return jobs;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
