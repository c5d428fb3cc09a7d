package org.evolv.cli.options;

import org.evolv.cli.console.Console;
import org.evolv.cli.run.TargetAdvice;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what a solution is. */
public final class SolutionOptions {
  @Option(
      names = "--threshold",
      paramLabel = "BITS",
      description =
          "Least information of a solution (default: two thirds of the number of inducers).")
  private @Nullable Double bits;

  @Option(
      names = "--fidelity",
      paramLabel = "X",
      description = "With a target, the least fidelity of a solution (default: 0.75).")
  private @Nullable Double fidelity;

  public Settings applyTo(Settings given, Console console) {
    boolean aimed = !given.get(Setting.TARGET).isNone();
    if (aimed ? bits != null : fidelity != null) {
      throw new BadInput(
          aimed
              ? "with a target, a solution needs a --fidelity in place of a --threshold"
              : "--fidelity is the fidelity to a target; add --target, or leave it out");
    } else if (aimed) {
      Settings settings = ModelOptions.flag(given, Setting.FIDELITY, fidelity);
      TargetAdvice.onFidelity(settings.get(Setting.FIDELITY)).ifPresent(console::warn);
      return settings;
    }
    Settings settings = ModelOptions.flag(given, Setting.THRESHOLD, bits);
    Catalog catalog = Catalog.of(settings);
    // The paper's networks all have the same inputs, so one speaks for them.
    boolean papers = catalog.isPapers();
    for (Wiring network : papers ? settings.networks().subList(0, 1) : settings.networks()) {
      double threshold = settings.resolved(network).get(Setting.THRESHOLD);
      int most = network.inducers().size();
      if (threshold > most && papers) {
        throw new BadInput(
            "threshold must be a number from 0 to "
                + most
                + " for the paper's networks, but is "
                + Cells.of(threshold));
      } else if (threshold > most) {
        console.warn(
            "the inputs of "
                + network
                + " have "
                + Text.count(most, "bit")
                + ", so nothing can reach the threshold of "
                + Cells.of(threshold));
      } else if (threshold == most) {
        console.warn(
            "the threshold is all "
                + Text.count(most, "bit")
                + " of the inputs of "
                + (papers ? catalog : network)
                + ", which only a response without noise reaches; lower it, or leave it out for two"
                + " thirds of them");
      }
    }
    return settings;
  }
}
