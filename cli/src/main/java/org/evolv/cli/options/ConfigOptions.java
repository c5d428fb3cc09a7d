package org.evolv.cli.options;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.evolv.cli.config.PatternFile;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.SteeringToml;
import org.evolv.cli.console.Console;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlParseResult;
import picocli.CommandLine.Option;

/** The settings file, and the flags that overrule its model. */
public final class ConfigOptions {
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

  /**
   * The settings, and the table of starts that their file names.
   *
   * @param ofScreen whether the file is a screen's run.toml
   */
  public record Configured(Settings settings, Optional<Path> startsTable, boolean ofScreen) {}

  /** Takes this file unless the flag names another. */
  public void defaultTo(Path file) {
    config = config == null ? file : config;
  }

  boolean hasFile() {
    return config != null;
  }

  /**
   * Reads the file, and applies the flags.
   *
   * @param circuits gives the file's settings the circuits of other flags
   */
  public Configured read(Console console, UnaryOperator<Settings> circuits) {
    Settings settings = Settings.defaults();
    Optional<Path> startsTable = Optional.empty();
    boolean ofScreen = false;
    if (config != null) {
      TomlParseResult toml = SettingsFile.parse(config, console::warn);
      settings = SettingsFile.settings(config, toml);
      startsTable = SettingsFile.startsTable(config, toml);
      ofScreen = toml.isTable(PatternFile.TABLE);
    }
    settings = ModelOptions.flag(circuits.apply(settings), Setting.LAMBDA, lambda);
    settings = ModelOptions.flag(settings, Setting.GAMMA, gamma);
    if (config != null) {
      SteeringToml.checkNames(settings, config);
    }
    return new Configured(
        ModelOptions.flag(settings, Setting.LYAPUNOV, lyapunov), startsTable, ofScreen);
  }
}
