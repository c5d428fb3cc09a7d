package org.evolv.cli.run;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evolv.cli.config.PatternFile;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A folder's run.toml: every setting and, once the search is whole, what ran and what it found. */
public final class RunFile {
  public static final String NAME = "run.toml";

  static final String HEADING =
      "# An evolv run. To repeat it: evolv reproduce --config run.toml --out NEW_FOLDER\n";

  private static final String BEST = "best_information";

  private final Path file;
  private final TomlParseResult toml;
  private @Nullable Settings settings;

  private RunFile(Path file, TomlParseResult toml) {
    this.file = file;
    this.toml = toml;
  }

  /** Reads a run folder's file. */
  public static RunFile of(Path folder) {
    Path file = folder.resolve(NAME);
    if (!Files.exists(file)) {
      throw new BadInput(
          folder
              + " is not a run folder, since it has no run.toml; 'evolv search --out DIR' makes"
              + " one");
    }
    TomlParseResult toml = SettingsFile.parse(file, warning -> {});
    if (toml.isTable(PatternFile.TABLE)) {
      throw new BadInput(
          folder
              + " holds a screen, which only 'evolv screen' works on; each of its best topologies"
              + " has a run folder in "
              + folder.resolve("top"));
    } else if (!toml.isTable("run") || !toml.contains("format")) {
      throw new BadInput(file + " was not written by an evolv run; move it, or use another folder");
    }
    return new RunFile(file, toml);
  }

  /** Returns the run's settings. */
  public Settings settings() {
    if (settings == null) {
      Settings drawn = SettingsFile.settings(file, toml);
      settings =
          SettingsFile.startsTable(file, toml).map(table -> withStarts(drawn, table)).orElse(drawn);
    }
    return settings;
  }

  private static Settings withStarts(Settings settings, Path table) {
    if (!Files.exists(table)) {
      throw new BadInput(table + " is missing; copy the table that the run started from there");
    }
    return StartsTable.apply(
        settings, table.toString(), InputStream.nullInputStream(), warning -> {});
  }

  /** The text before any start has run. It is the same from every shard and host. */
  static String unfinished(Settings settings) {
    return HEADING + beginning(settings).put("version", Provenance.release());
  }

  private static TomlWriter beginning(Settings settings) {
    return SettingsFile.write(settings).table("run");
  }

  static String finished(Search search) {
    return finished(search, SettingsFile.FORMAT);
  }

  private static String finished(Search search, int format) {
    TomlWriter toml = beginning(search.settings());
    if (format > 1) {
      toml.put(RunFingerprint.COLUMN, RunFingerprint.of(search.settings()));
    }
    search.provenance().stream().limit(1).forEach(first -> first.getValue().write(toml));
    for (Map.Entry<Shard, Provenance> ran : search.provenance()) {
      ran.getValue().write(toml.nextTable("shard").put("shard", ran.getKey()));
    }
    toml.table("searched");
    for (Wiring network : search.settings().networks()) {
      Map<String, Object> found = new LinkedHashMap<>();
      found.put("solutions", search.solutions(network).size());
      found.put("evaluations", search.evaluations().getOrDefault(network, 0L));
      if (search.best().containsKey(network)) {
        found.put(BEST, search.best().get(network));
      }
      toml.putQuoted(network.name(), found);
    }
    return HEADING + toml;
  }

  /** Returns whether this file describes a finished search; format, comments and layout aside. */
  boolean describes(Search search) {
    if (!isFinished()) {
      return false;
    }
    int format = (int) toml.getLong("format", () -> SettingsFile.FORMAT);
    TomlParseResult wanted = Toml.parse(finished(search, format));
    return settings().equals(search.settings())
        && SettingsFile.RECORDS.stream().allMatch(key -> json(wanted, key).equals(json(toml, key)));
  }

  private static String json(TomlTable file, String key) {
    Object value = file.get(key);
    return value instanceof TomlArray array
        ? array.toJson()
        : value instanceof TomlTable table ? table.toJson() : "";
  }

  /** Returns whether the settings give the recorded source, or none is recorded. */
  boolean hasItsSource() {
    return !(toml.get(List.of("run", RunFingerprint.COLUMN)) instanceof String source)
        || source.equals(RunFingerprint.of(settings()).toString());
  }

  /** Refuses settings that were edited after the search, if the file records its source. */
  void checkSource() {
    if (!hasItsSource()) {
      throw new BadInput(file + " has other settings than the search that it records");
    }
  }

  /** Refuses a table of networks that is not of this run's finished search. */
  public void checkCurrent(Table networks) {
    for (Wiring network : settings().networks()) {
      List<Map<String, String>> rows = networks.where("network", network.name()).rows();
      if (!isFinished()
          || rows.size() != 1
          || Table.number(rows.get(0), "solutions") != (double) searched(network, "solutions")
          || !Table.agrees(rows.get(0), "evaluations", (double) searched(network, "evaluations"))) {
        throw new BadInput(
            file.resolveSibling("networks.csv")
                + " is not of the search that run.toml describes; 'evolv analyze' writes it anew");
      }
    }
  }

  boolean isFinished() {
    return toml.isTable("searched");
  }

  /** Returns a finished network's count of solutions or evaluations. */
  long searched(Wiring network, String what) {
    if (toml.get(List.of("searched", network.name(), what)) instanceof Long count) {
      return count;
    }
    throw new BadInput(
        file + " has no count of " + what + " for " + network + "; repeat the search command");
  }

  /** Returns the best information of each finished circuit that has one. */
  Map<Wiring, Double> best() {
    Map<Wiring, Double> best = new HashMap<>();
    for (Wiring circuit : settings().circuits()) {
      if (toml.get(List.of("searched", circuit.name(), BEST)) instanceof Double bits) {
        best.put(circuit, bits);
      }
    }
    return best;
  }

  /** Returns the versions that searched, or for an unfinished run the one that wrote the file. */
  List<String> versions() {
    List<String> versions = new ArrayList<>();
    if (toml.get(List.of("run", "version")) instanceof String first) {
      versions.add(first);
    }
    if (toml.get("shard") instanceof TomlArray shards) {
      for (Object shard : shards.toList()) {
        if (shard instanceof TomlTable ran && ran.get("version") instanceof String version) {
          versions.add(version);
        }
      }
    }
    return versions;
  }

  List<Map.Entry<Shard, Provenance>> provenance() {
    try {
      TomlArray shards = toml.getArrayOrEmpty("shard");
      return IntStream.range(0, shards.size())
          .mapToObj(shards::getTable)
          .map(
              ran ->
                  Map.entry(
                      Shard.parse(text(ran, "shard")),
                      new Provenance(
                          text(ran, "version"),
                          text(ran, "jdk"),
                          text(ran, "kernel"),
                          text(ran, "kernel_reason"),
                          ran.getBoolean("fused_multiply_add", () -> true))))
          .toList();
    } catch (TomlInvalidTypeException damaged) {
      throw new BadInput(file + " has a damaged [[shard]] table; repeat the search command");
    }
  }

  private static String text(TomlTable table, String key) {
    return table.getString(key, () -> "");
  }
}
