package org.evolv.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.console.Console;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;

/** The flags that define the model, over a settings file and the defaults. */
public final class ModelOptions {
  @Mixin private ConfigOptions protocol;
  @Mixin private CircuitOptions circuits;

  /** The settings, and the table of starts that their file names. */
  public record SettingsAndStarts(Settings settings, Optional<Path> startsTable) {}

  /** Reads the files once, since each may be a pipe. */
  public SettingsAndStarts read(Console console) {
    ConfigOptions.Configured given =
        protocol.read(console, settings -> circuits.applyTo(settings, console));
    if (given.ofScreen() && !circuits.isGiven()) {
      throw new BadInput(
          "the file of --config is a screen's; add a topology's file with --circuit, or give it to"
              + " 'evolv screen'");
    }
    checkSpelling(given.settings().networks());
    return new SettingsAndStarts(given.settings(), given.startsTable());
  }

  /** Refuses circuits whose rows could not be told apart once they are written. */
  private static void checkSpelling(List<Wiring> circuits) {
    Map<String, Wiring> byCell = new HashMap<>();
    for (Wiring circuit : circuits) {
      String cell = Cells.defused(circuit.name());
      Wiring other = byCell.put(cell, circuit);
      if (other != null) {
        throw new BadInput(
            "the circuits "
                + other
                + " and "
                + circuit
                + " would both be written "
                + cell
                + " in a table; rename one");
      }
    }
  }

  /** Returns the settings for a table, and warns if it lies in a run that had another model. */
  public Settings settings(Console console, String table) {
    Settings settings = read(console).settings();
    Path runFile = Path.of(table).resolveSibling("run.toml");
    if (!protocol.hasFile() && !table.equals("-") && Files.isRegularFile(runFile)) {
      try {
        Settings run = SettingsFile.read(runFile, warning -> {});
        if (!Catalog.of(run).members().containsAll(settings.networks())) {
          console.warn(
              "the run beside this table is of other networks or circuits; for the run's own add"
                  + " --config "
                  + runFile
                  + (circuits.isGiven() ? " in place of --circuit" : ""));
        }
        Stream.of(Setting.REPORTER_DECAY, Setting.LAMBDA, Setting.GAMMA)
            .filter(setting -> !run.get(setting).equals(settings.get(setting)))
            .forEach(
                setting ->
                    console.warn(
                        "the run beside this table has "
                            + setting
                            + " = "
                            + run.get(setting)
                            + ", but "
                            + settings.get(setting)
                            + " is used here; for the run's model add --config "
                            + runFile));
      } catch (BadInput notARun) {
        // A file of that name which evolv cannot read says nothing about the table.
      }
    }
    return settings;
  }

  /** Applies a setting's flag, if it was given. */
  public static Settings flag(Settings settings, Setting<?> setting, @Nullable Object value) {
    return value == null
        ? settings
        : SettingsFile.apply(
            settings, setting, value, "--" + setting.key().replace('_', '-') + ": ");
  }
}
