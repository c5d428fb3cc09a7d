package org.evolv.cli.options;

import org.evolv.cli.text.BadInput;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that says what a network should do. */
public final class TargetOptions {
  @Option(
      names = "--target",
      paramLabel = "LEVELS",
      description =
          "The response wanted: a level for each input, such as \"0 0 0 1\", or AND, OR, NAND, NOR,"
              + " XOR or XNOR.")
  private @Nullable String target;

  public boolean isGiven() {
    return target != null;
  }

  /** Refuses a target that does not fit the settings, whether it is the flag's or their own. */
  public Settings applyTo(Settings given) {
    if (target != null && target.isBlank()) {
      throw new BadInput(
          "--target is empty; give a level for each input, such as \"0 0 0 1\", or a gate such as"
              + " AND");
    }
    Settings settings = ModelOptions.flag(given, Setting.TARGET, target);
    try {
      settings.checkTarget();
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(String.valueOf(wrong.getMessage()));
    }
    return settings;
  }
}
