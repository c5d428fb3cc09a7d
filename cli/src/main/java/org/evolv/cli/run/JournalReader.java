package org.evolv.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.CRC32C;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.config.SteeringToml;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;
import org.evolv.results.Stop;

/**
 * Reads journals. A journal has a record a line: a CRC-32C in hexadecimal, then fields after tabs.
 *
 * <pre>
 * ran  protocol  version  jdk  kernel  reason  fused
 * end  network  start  evaluations  stop  parameters…
 * </pre>
 *
 * A stop is {@code true} for converged and {@code false} for the budget, or else its name. A last
 * line without its newline was torn by a crash, and does not count.
 */
final class JournalReader {
  static final String ENDING = ".log";

  /** A record of the largest circuit has under 7,000 bytes. */
  private static final int MAX_RECORD = 1 << 13;

  /** These may differ between the journals of one run, since no end point depends on them. */
  private static final Set<Setting<?>> NOT_OF_THE_SEARCH =
      Set.of(
          Setting.STARTS,
          Setting.THRESHOLD,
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
    for (Shard shard : Shard.withFiles(journals, ENDING)) {
      if (shard.overlaps(wanted)) {
        read(shard, shard.file(journals, ENDING));
      }
    }
  }

  static String checksum(String text) {
    CRC32C crc = new CRC32C();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }

  /**
   * Names a search by its settings that differ from the default, so a new setting changes no name.
   */
  static String protocol(Settings settings) {
    return checksum(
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
    for (Shard shard : Shard.withFiles(journals, ENDING)) {
      String[] fields;
      try (InputStream in = Files.newInputStream(shard.file(journals, ENDING))) {
        fields = fields(new String(in.readNBytes(MAX_RECORD), UTF_8).split("\n", 2)[0]);
      }
      if (isBeginning(fields) && fields[2].equals(protocol)) {
        return false;
      }
      begun |= isBeginning(fields);
    }
    return begun;
  }

  /** Returns a record's fields, or none if its checksum fails. */
  private static String[] fields(String record) {
    String[] fields = record.split("\t", -1);
    return fields.length > 1 && fields[0].equals(checksum(record.substring(fields[0].length() + 1)))
        ? fields
        : new String[0];
  }

  private static boolean isBeginning(String[] fields) {
    return fields.length == 8 && fields[1].equals("ran");
  }

  private void read(Shard shard, Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] buffer = new byte[1 << 16];
      byte[] record = new byte[MAX_RECORD];
      long whole = 0;
      long line = 1;
      int length = 0;
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n') {
            accept(shard, new String(record, 0, length, UTF_8), file, line++);
            whole += length + 1;
            length = 0;
          } else if (length < MAX_RECORD) {
            record[length++] = buffer[i];
          }
        }
      }
      wholeBytes.put(shard, whole);
    }
  }

  private void accept(Shard shard, String record, Path file, long line) {
    String[] fields = fields(record);
    if (isBeginning(fields)) {
      if (!fields[2].equals(protocol(settings))) {
        throw new BadInput(
            file
                + " belongs to a search with other settings than run.toml"
                + (settings.steering().from().isEmpty()
                    ? " gives"
                    : " and " + StartsTable.COPY + " give")
                + "; restore those, or move this journal away and repeat the search command");
      }
      version = fields[3];
      provenance
          .computeIfAbsent(shard, key -> new LinkedHashSet<>())
          .add(
              new Provenance(
                  fields[3], fields[4], fields[5], fields[6], Boolean.parseBoolean(fields[7])));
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

  private void accept(EndPoint end) {
    int job = Shard.job(settings, end.network(), end.start());
    if (end.start() <= starts && !done.get(job)) {
      done.set(job);
      startsByVersion.merge(version, 1, Integer::sum);
      sink.accept(end);
    }
  }
}
