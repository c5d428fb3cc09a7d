package org.evolv.cli.options;

import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say when an exact simulation stops. */
public final class SimulationOptions {

  @Option(
      names = "--error",
      paramLabel = "BITS",
      description = "Simulate until the standard error is this small (default: 0.01).")
  private @Nullable Double givenError;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Simulate at most about N reaction events per point (default: 1e9).")
  private @Nullable Double givenEvents;

  public boolean isGiven() {
    return givenError != null || givenEvents != null;
  }

  public Precision precision() {
    double error = givenError == null ? Precision.DEFAULT.error() : givenError;
    double events = givenEvents == null ? (double) Precision.DEFAULT.events() : givenEvents;
    try {
      return new Precision(error, (long) events);
    } catch (IllegalArgumentException outside) {
      // The message begins with the value's name, and ends with the value as Java spells it.
      String message = String.valueOf(outside.getMessage());
      String typed = spelled(message.startsWith("error") ? error : events);
      throw new BadInput("--" + message.substring(0, message.lastIndexOf(' ') + 1) + typed);
    }
  }

  private static String spelled(double value) {
    return Double.isFinite(value) ? Cells.of(value) : "not a finite number";
  }
}
