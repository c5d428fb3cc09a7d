package org.evolv.cli.screen;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.Shard;
import org.evolv.cli.run.ShardJournals;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.results.Peak;
import org.evolv.results.Portion;
import org.evolv.results.Screened;
import org.jspecify.annotations.Nullable;

/**
 * What a screen's journals hold, summed by topology. Each {@link Portion} has one of two records,
 * which name the topology by its number from 1:
 *
 * <pre>
 * done    topology  first  last  evaluations  solutions  functions  best of odd  best of even
 *         [start  objective  information  guarded information  fidelity  parameters…]
 * failed  topology  first  last  time limit  reason
 * </pre>
 */
final class PortionJournal {
  private static final String DONE = "done";
  private static final String FAILED = "failed";
  private static final int PEAK = 10;
  private static final int PARAMETERS = 15;
  private static final int LONGEST_REASON = 500;

  /** Starts that were given up under a time limit. */
  private record Setback(int first, int last, double limit, String reason) {}

  final ShardJournals files;
  private final int starts;
  private final Screened[] found;
  private final @Nullable BitSet[] done;
  private final Map<Integer, List<Setback>> setbacks = new HashMap<>();

  /** Reads the journals that can hold a shard's topologies. */
  PortionJournal(Path folder, ScreenFile screen, int topologies, Shard wanted) throws IOException {
    starts = screen.starts();
    found = new Screened[topologies];
    done = new BitSet[topologies];
    Arrays.fill(found, Screened.NOTHING);
    files =
        new ShardJournals(
            folder,
            screen.protocol(),
            wanted,
            "another screen than " + RunFile.NAME + " gives",
            this::accept);
  }

  private boolean accept(String[] fields) {
    boolean failed = fields.length == 7 && fields[1].equals(FAILED);
    if (!failed && (fields.length < PEAK || !fields[1].equals(DONE))) {
      return false;
    }
    int place = Integer.parseInt(fields[2]) - 1;
    int first = Integer.parseInt(fields[3]);
    int last = Integer.parseInt(fields[4]);
    add(
        new Portion(
            place,
            first,
            last,
            failed ? Screened.NOTHING : screened(fields, last - first + 1),
            failed ? Optional.of(fields[6]) : Optional.empty()),
        failed ? Double.parseDouble(fields[5]) : 0);
    return true;
  }

  private static Screened screened(String[] fields, int starts) {
    return new Screened(
        starts,
        Long.parseLong(fields[5]),
        Integer.parseInt(fields[6]),
        Arrays.stream(fields[7].split(" ", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> Long.parseUnsignedLong(word, 16))
            .toList(),
        fields.length == PEAK
            ? Optional.empty()
            : Optional.of(
                new Peak(
                    Integer.parseInt(fields[PEAK]),
                    Double.parseDouble(fields[PEAK + 1]),
                    Double.parseDouble(fields[PEAK + 2]),
                    Double.parseDouble(fields[PEAK + 3]),
                    Double.parseDouble(fields[PEAK + 4]),
                    Arrays.stream(fields, PARAMETERS, fields.length)
                        .map(Double::valueOf)
                        .toList())),
        Double.parseDouble(fields[8]),
        Double.parseDouble(fields[9]));
  }

  private static String record(Portion portion, double limit) {
    Screened some = portion.found();
    List<Object> fields =
        new ArrayList<>(
            List.of(
                portion.failure().isPresent() ? FAILED : DONE,
                portion.topology() + 1,
                portion.first(),
                portion.last()));
    if (portion.failure().isPresent()) {
      fields.addAll(List.of(limit, plain(portion.failure().get())));
    } else {
      fields.addAll(
          List.of(
              some.evaluations(),
              some.solutions(),
              Cells.joined(some.functions().stream().map(Long::toHexString).toList(), " "),
              some.bestOfOdd(),
              some.bestOfEven()));
    }
    some.best()
        .ifPresent(
            best -> {
              fields.addAll(
                  List.of(
                      best.start(),
                      best.objective(),
                      best.information(),
                      best.guardedInformation(),
                      best.fidelity()));
              fields.addAll(best.parameters());
            });
    return fields.stream().map(String::valueOf).collect(Collectors.joining("\t"));
  }

  private static String plain(String reason) {
    return Text.shortened(reason.replaceAll("\\p{Cc}", " "), LONGEST_REASON);
  }

  /** Starts count once, even if two processes ran them on a file system without locks. */
  private void add(Portion portion, double limit) {
    int place = portion.topology();
    if (portion.failure().isPresent()) {
      setbacks
          .computeIfAbsent(place, any -> new ArrayList<>())
          .add(new Setback(portion.first(), portion.last(), limit, plain(portion.failure().get())));
    } else if (portion.last() <= starts
        && IntStream.rangeClosed(portion.first(), portion.last()).noneMatch(k -> has(place, k))) {
      BitSet own = Objects.requireNonNullElseGet(done[place], BitSet::new);
      own.set(portion.first(), portion.last() + 1);
      found[place] = found[place].plus(portion.found());
      done[place] = found[place].starts() == starts ? null : own;
    }
  }

  private boolean has(int place, int start) {
    BitSet own = done[place];
    return own == null ? found[place].starts() == starts : own.get(start);
  }

  /** Returns whether a start has neither ended nor been given up under at least this time limit. */
  boolean isOpen(int place, int start, double limit) {
    return !has(place, start)
        && setbacks.getOrDefault(place, List.of()).stream()
            .noneMatch(each -> each.first <= start && start <= each.last && each.limit >= limit);
  }

  void append(RecordWriter writer, Portion portion, double limit) {
    writer.append(record(portion, limit));
    add(portion, limit);
  }

  Screened found(int place) {
    return found[place];
  }

  /** Returns why a topology lacks some starts, or an empty text. */
  String failure(int place) {
    return setbacks.getOrDefault(place, List.of()).stream()
        .filter(each -> IntStream.rangeClosed(each.first, each.last).anyMatch(k -> !has(place, k)))
        .max(Comparator.comparingDouble(Setback::limit).thenComparing(Setback::reason))
        .map(Setback::reason)
        .orElse("");
  }
}
