package org.evolv.cli.options;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.SteeringToml;
import org.evolv.cli.console.Console;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlParseResult;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that define the model, over a settings file and the defaults. */
public final class ModelOptions {
  @Option(
      names = "--config",
      paramLabel = "FILE.toml",
      description = "Settings file; flags override it.")
  private @Nullable Path config;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      description = "Cost of mean protein count (default: 0.01).")
  private @Nullable Double lambda;

  @Option(
      names = "--gamma",
      paramLabel = "X",
      description = "Cost of fast protein decay (default: 0.001).")
  private @Nullable Double gamma;

  @Option(
      names = "--lyapunov",
      paramLabel = "METHOD",
      description = "How variances are computed: closed-form (default) or bartels-stewart.")
  private @Nullable String lyapunov;

  @Mixin private CircuitOptions circuits;

  /** The settings, and the table of starts that their file names. */
  public record SettingsAndStarts(Settings settings, Optional<Path> startsTable) {}

  /** Reads the file once, since it may be a pipe. */
  public SettingsAndStarts read(Console console) {
    Settings settings = Settings.defaults();
    Optional<Path> startsTable = Optional.empty();
    if (config != null) {
      TomlParseResult toml = SettingsFile.parse(config, console::warn);
      settings = SettingsFile.settings(config, toml);
      startsTable = SettingsFile.startsTable(config, toml);
    }
    settings = flag(circuits.applyTo(settings, console), Setting.LAMBDA, lambda);
    settings = flag(settings, Setting.GAMMA, gamma);
    checkSpelling(settings.networks());
    if (config != null) {
      SteeringToml.checkNames(settings, config);
    }
    return new SettingsAndStarts(flag(settings, Setting.LYAPUNOV, lyapunov), startsTable);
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
    if (config == null && !table.equals("-") && Files.isRegularFile(runFile)) {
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
