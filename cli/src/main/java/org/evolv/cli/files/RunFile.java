package org.evolv.cli.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.evolv.model.Network;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlInvalidTypeException;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** A folder's run.toml: every setting and, once the search is whole, what ran and what it found. */
public final class RunFile {
  static final String NAME = "run.toml";

  private static final String HEADING =
      "# An evolv run. To repeat it: evolv reproduce --config run.toml --out NEW_FOLDER\n";

  private final Path file;
  private final TomlParseResult toml;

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
    if (!toml.isTable("run") || !toml.contains("format")) {
      throw new BadInput(file + " was not written by an evolv run; move it, or use another folder");
    }
    return new RunFile(file, toml);
  }

  /** Returns the run's settings. */
  public Settings settings() {
    return SettingsFile.settings(file, toml);
  }

  /** The text before any start has run. It is the same from every shard and host. */
  static String unfinished(Settings settings) {
    return beginning(settings) + "version = " + SettingsFile.quoted(Provenance.release()) + "\n";
  }

  private static String beginning(Settings settings) {
    return HEADING + SettingsFile.write(settings) + "\n[run]\n";
  }

  static String finished(Search search) {
    StringBuilder text = new StringBuilder(beginning(search.settings()));
    search.provenance().stream().limit(1).forEach(first -> text.append(first.getValue().toToml()));
    for (Map.Entry<Shard, Provenance> ran : search.provenance()) {
      text.append("\n[[shard]]\nshard = \"")
          .append(ran.getKey())
          .append("\"\n")
          .append(ran.getValue().toToml());
    }
    text.append("\n[searched]\n");
    for (Network network : search.settings().get(Setting.NETWORKS)) {
      text.append(SettingsFile.quoted(network.name()))
          .append(" = { solutions = ")
          .append(search.solutions(network).size())
          .append(", evaluations = ")
          .append(search.evaluations().get(network))
          .append(" }\n");
    }
    return text.toString();
  }

  /** Returns whether a text says what this file does, comments and layout aside. */
  boolean says(String text) {
    return Toml.parse(text).toJson().equals(toml.toJson());
  }

  /** Refuses a table of networks that is not of this run's finished search. */
  public void checkCurrent(Table networks) {
    for (Network network : settings().get(Setting.NETWORKS)) {
      if (!isFinished()
          || !Arrays.equals(
              networks.where("network", network.name()).numbers("solutions"),
              new double[] {(double) searched(network, "solutions")})) {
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
  long searched(Network network, String what) {
    if (toml.get(List.of("searched", network.name(), what)) instanceof Long count) {
      return count;
    }
    throw new BadInput(
        file + " has no count of " + what + " for " + network + "; repeat the search command");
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
