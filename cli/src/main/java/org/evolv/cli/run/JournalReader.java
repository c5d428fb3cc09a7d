package org.evolv.cli.run;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.config.SteeringToml;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.files.Records;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;
import org.evolv.results.Stop;

/**
 * Reads a search's journals. These are {@link Records}: one that says what ran, and then
 *
 * <pre>end  network  start  evaluations  stop  parameters…</pre>
 *
 * A stop is {@code true} for converged and {@code false} for the budget, or else its name.
 */
final class JournalReader {
  /** These may differ between the journals of one run, since no end point depends on them. */
  private static final Set<Setting<?>> NOT_OF_THE_SEARCH =
      Set.of(
          Setting.STARTS,
          Setting.THRESHOLD,
          Setting.FIDELITY,
          Setting.NULL_DRAWS,
          Setting.SUBSAMPLE_DRAWS,
          Setting.PATH_SOLUTIONS);

  /** The jobs that have an end point. */
  final BitSet done = new BitSet();

  /** What ran each shard, in order. */
  final Map<Shard, Set<Provenance>> provenance = new LinkedHashMap<>();

  /** How many of the finished starts each version of evolv ran. */
  final Map<String, Integer> startsByVersion = new TreeMap<>();

  /** How many bytes of each journal are whole records. */
  final Map<Shard, Long> wholeBytes = new HashMap<>();

  private final Settings settings;
  private final int starts;
  private final Consumer<EndPoint> sink;

  /** The version in the last "ran" record, which wrote the records after it. */
  private String version = "";

  /** Reads the journals that can hold a shard's starts, and passes on each end point once. */
  JournalReader(Path journals, Settings settings, Shard wanted, Consumer<EndPoint> sink)
      throws IOException {
    this.settings = settings;
    this.sink = sink;
    starts = settings.get(Setting.STARTS);
    for (Shard shard : Shard.withJournals(journals)) {
      if (shard.overlaps(wanted)) {
        Path file = shard.journal(journals);
        wholeBytes.put(
            shard, Records.read(file, (fields, line) -> accept(shard, fields, file, line)));
      }
    }
  }

  /**
   * Names a search by its settings that differ from the default, so a new setting changes no name.
   */
  static String protocol(Settings settings) {
    return Records.checksum(
        SettingsFile.changes(settings).entrySet().stream()
                .filter(change -> !NOT_OF_THE_SEARCH.contains(change.getKey()))
                .map(change -> change.getKey().key() + "=" + change.getValue())
                .sorted()
                .collect(Collectors.joining(";"))
            + SteeringToml.write(
                settings.steering(), SettingsFile.writeCircuits(settings, new TomlWriter()))
            + StartsTable.write(settings));
  }

  /**
   * Returns whether a search has begun, and no journal's first record is of these settings. The
   * first journal usually answers, so that thousands of shards need not each open all the others'.
   */
  static boolean areAllOfOtherSettings(Path journals, Settings settings) throws IOException {
    String protocol = protocol(settings);
    boolean begun = false;
    for (Shard shard : Shard.withJournals(journals)) {
      String[] fields = Records.first(shard.journal(journals));
      if (Provenance.isRecord(fields) && Provenance.protocol(fields).equals(protocol)) {
        return false;
      }
      begun |= Provenance.isRecord(fields);
    }
    return begun;
  }

  private void accept(Shard shard, String[] fields, Path file, long line) {
    if (Provenance.isRecord(fields)) {
      if (!Provenance.protocol(fields).equals(protocol(settings))) {
        throw new BadInput(
            file
                + " belongs to a search with other settings than run.toml"
                + (settings.steering().from().isEmpty()
                    ? " gives"
                    : " and " + StartsTable.COPY + " give")
                + "; restore those, or move this journal away and repeat the search command");
      }
      version = Provenance.read(fields).version();
      provenance.computeIfAbsent(shard, key -> new LinkedHashSet<>()).add(Provenance.read(fields));
    } else if (fields.length > 6 && fields[1].equals("end") && provenance.containsKey(shard)) {
      accept(
          new EndPoint(
              ParameterSet.of(
                  Catalog.of(settings).named(fields[2]),
                  Arrays.stream(fields, 6, fields.length)
                      .mapToDouble(field -> NumberInput.parseDouble(field, true))
                      .toArray()),
              Integer.parseInt(fields[3]),
              Integer.parseInt(fields[4]),
              Start.stop(fields[5])
                  .orElse(Boolean.parseBoolean(fields[5]) ? Stop.CONVERGED : Stop.BUDGET)));
    } else {
      throw new BadInput(
          file
              + ", line "
              + line
              + " is damaged; delete "
              + (provenance.containsKey(shard) ? "that line" : "that file")
              + " and repeat the search command, which redoes what is missing");
    }
  }

  /** Refuses a folder that lacks some starts, if all its journals were read. */
  void checkWhole(Path folder) throws IOException {
    BitSet jobs = Shard.WHOLE.jobs(settings);
    int missing = jobs.cardinality() - done.cardinality();
    if (missing == 0) {
      return;
    }
    int count =
        Shard.withJournals(folder.resolve(RunFolder.JOURNALS)).stream()
            .mapToInt(Shard::count)
            .max()
            .orElse(1);
    List<String> shards =
        jobs.stream()
            .filter(job -> !done.get(job))
            .map(job -> Shard.of(job, settings, count).index())
            .distinct()
            .sorted()
            .mapToObj(index -> new Shard(index, count).toString())
            .toList();
    throw new BadInput(
        folder
            + " lacks "
            + missing
            + " of its "
            + jobs.cardinality()
            + " starts"
            + (count == 1
                ? ""
                : ", in shard" + (shards.size() > 1 ? "s " : " ") + String.join(", ", shards))
            + "; finish them with: evolv search --config "
            + folder.resolve(RunFile.NAME)
            + " --out "
            + folder
            + (count == 1 ? "" : " --shard I/" + count));
  }

  private void accept(EndPoint end) {
    int job = Shard.job(settings, end.network(), end.start());
    if (end.start() <= starts && !done.get(job)) {
      done.set(job);
      startsByVersion.merge(version, 1, Integer::sum);
      sink.accept(end);
    }
  }
}
