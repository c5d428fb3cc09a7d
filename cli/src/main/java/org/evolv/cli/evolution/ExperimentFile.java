package org.evolv.cli.evolution;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.files.Records;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Experiment;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.tomlj.TomlParseResult;

/**
 * An experiment's record of itself.
 *
 * @param source the {@link Ancestors#fingerprint} of its run
 */
public record ExperimentFile(Experiment experiment, String source) {
  static final String NAME = "experiment.toml";
  private static final String LINEAGES = "lineages";

  /** Returns the settings that decide a lineage, by their flags' names. */
  private static Map<String, Object> settings(Experiment experiment) {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("drift", experiment.drift());
    settings.put("target", experiment.target());
    settings.put("population", experiment.population());
    settings.put("mutations", experiment.mutations());
    settings.put("step", experiment.step());
    settings.put("fidelity", experiment.fidelity());
    settings.put("seed", experiment.seed());
    return settings;
  }

  /**
   * Names a folder by what differs from the usual experiment, so that several can stand side by
   * side.
   */
  public static String folderName(Experiment experiment, Settings run) {
    StringBuilder name = new StringBuilder("evolution");
    Map<String, Object> defaults = settings(Experiment.DEFAULT);
    defaults.put("fidelity", run.get(Setting.FIDELITY));
    settings(experiment)
        .forEach(
            (key, value) -> {
              if (!value.equals(defaults.get(key))) {
                name.append('-')
                    .append(key)
                    .append(
                        value instanceof Boolean ? "" : "-" + Cells.of(value).replace(' ', '_'));
              }
            });
    return name.toString();
  }

  /** Returns what a journal knows the experiment by. */
  String protocol() {
    return Records.checksum(TomlWriter.spell(settings(experiment)) + source);
  }

  String text() {
    TomlWriter toml =
        new TomlWriter().put("format", SettingsFile.FORMAT).put(RunFingerprint.COLUMN, source);
    settings(experiment).forEach(toml::put);
    return toml.put(LINEAGES, experiment.lineages()).toString();
  }

  /** Refuses a file of another experiment, and returns how many lineages per network it has. */
  int checkSame(Path file) {
    TomlParseResult toml = SettingsFile.parse(file, warning -> {});
    if (!(toml.get(LINEAGES) instanceof Long lineages)
        || lineages < 1
        || lineages > Experiment.MAX_LINEAGES
        || !toml.isString(RunFingerprint.COLUMN)) {
      throw new BadInput(file + " is not as evolv wrote it; restore it, or choose another --out");
    } else if (!source.equals(toml.getString(RunFingerprint.COLUMN))) {
      throw new BadInput(
          file.getParent()
              + " holds an experiment on other solutions: those of another run, or of this one"
              + " before it was extended or confirmed; choose another --out");
    }
    settings(experiment)
        .forEach(
            (key, wanted) -> {
              Object present = toml.get(key);
              String held =
                  present instanceof Number
                          || present instanceof String
                          || present instanceof Boolean
                      ? TomlWriter.spell(present)
                      : "no plain value";
              if (!held.equals(TomlWriter.spell(wanted))) {
                throw new BadInput(
                    "%s holds an experiment with %s = %s, not %s; repeat its flags, or choose another --out"
                        .formatted(file.getParent(), key, held, TomlWriter.spell(wanted)));
              }
            });
    return lineages.intValue();
  }
}
