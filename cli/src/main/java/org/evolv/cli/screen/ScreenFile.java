package org.evolv.cli.screen;

import java.nio.file.Path;
import java.util.List;
import org.evolv.cli.config.PatternFile;
import org.evolv.cli.config.Roles;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.TomlWriter;
import org.evolv.cli.files.Records;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.tomlj.TomlParseResult;

/**
 * A screen's run.toml: its settings and its pattern.
 *
 * @param settings their one circuit is the pattern's fullest
 */
public record ScreenFile(PatternFile pattern, Settings settings) {
  /** The starts of each topology, unless a flag, a settings file or the folder has others. */
  public static final int STARTS = 32;

  /** Reads a folder's file. */
  static ScreenFile of(Path folder) {
    Path file = folder.resolve(RunFile.NAME);
    TomlParseResult toml = SettingsFile.parse(file, warning -> {});
    if (!toml.isTable(PatternFile.TABLE) || !toml.contains("format")) {
      throw new BadInput(file + " is not a screen's; choose another --out");
    }
    PatternFile pattern = PatternFile.read(file, Roles.NONE, warning -> {});
    return new ScreenFile(
        pattern,
        SettingsFile.settings(file, toml).withCircuits(List.of(pattern.pattern().fullest())));
  }

  int starts() {
    return settings.get(Setting.STARTS);
  }

  ScreenFile withStarts(int starts) {
    return new ScreenFile(pattern, settings.with(Setting.STARTS, starts));
  }

  /** Returns whether the topologies are searched for a target. */
  boolean isAimed() {
    return !settings.get(Setting.TARGET).isNone();
  }

  /** Returns what a journal knows the screen by. */
  String protocol() {
    return Records.checksum(RunFingerprint.of(settings).checksum() + patternText());
  }

  private String patternText() {
    return pattern.write(new TomlWriter()).toString();
  }

  String text() {
    return pattern.write(SettingsFile.writeValues(settings)).toString();
  }

  /** Refuses a screen that differs in more than the number of starts. */
  void checkSame(ScreenFile held, Path folder) {
    String remedy = "; repeat its flags, or choose another --out";
    if (!patternText().equals(held.patternText())) {
      throw new BadInput(
          folder
              + " holds a screen of another pattern, or of its edges in another order; "
              + folder.resolve(RunFile.NAME)
              + " shows it. Choose another --out");
    }
    for (Setting<?> setting : Setting.all()) {
      String present = SettingsFile.spell(held.settings, setting);
      String wanted = SettingsFile.spell(settings, setting);
      if (!setting.equals(Setting.STARTS) && !present.equals(wanted)) {
        throw new BadInput(
            "%s holds a screen with %s = %s, not %s%s"
                .formatted(folder, setting, present, wanted, remedy));
      }
    }
    if (!settings.steering().equals(held.settings.steering())) {
      throw new BadInput(folder + " holds a screen with other bounds or fixed values" + remedy);
    }
  }
}
