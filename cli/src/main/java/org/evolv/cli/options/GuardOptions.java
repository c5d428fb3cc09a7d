package org.evolv.cli.options;

import java.util.Optional;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import picocli.CommandLine.Option;

/** The flags that choose between the paper's objective and the guarded one. */
public final class GuardOptions {
  @Option(
      names = "--guard",
      description =
          "Use the objective that does not reward errors of the noise approximation (the default"
              + " for a search of circuits).")
  private boolean on;

  @Option(names = "--no-guard", description = "Use the paper's objective.")
  private boolean off;

  public Settings applyTo(Settings settings) {
    return choice("guard", on, off)
        .map(wanted -> settings.with(Setting.GUARD, wanted))
        .orElse(settings);
  }

  public boolean isAsked() {
    return on;
  }

  /** Returns what a flag and its opposite say, if either was given. */
  public static Optional<Boolean> choice(String name, boolean on, boolean off) {
    if (on && off) {
      throw new BadInput(
          "--" + name + " and --no-" + name + " contradict each other; leave one out");
    }
    return on || off ? Optional.of(on) : Optional.empty();
  }
}
