package org.evolv.cli;

import org.evolv.cli.files.AuditFile;
import org.evolv.cli.files.BadInput;
import org.evolv.cli.files.Cells;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Settings;
import picocli.CommandLine.Option;

/** The flags that say when an exact simulation stops. */
final class SimulationOptions {
  private static final double MIN_EVENTS = 1e6;
  private static final double MAX_EVENTS = 1e15;

  @Option(
      names = "--error",
      paramLabel = "BITS",
      description = "Simulate until the standard error is this small (default: 0.01).")
  private double error = Simulation.DEFAULT_ERROR;

  @Option(
      names = "--events",
      paramLabel = "N",
      description = "Simulate at most about N reactions a point (default: 1e9).")
  private double events = Simulation.DEFAULT_EVENTS;

  AuditFile.Limits limits() {
    return new AuditFile.Limits(error, (long) events);
  }

  Simulation simulation(Settings settings, Parallel parallel) {
    if (!(error >= 0.001 && error <= 1)) {
      throw new BadInput("--error must be from 0.001 to 1 bit, but is " + spelled(error));
    } else if (!(events >= MIN_EVENTS && events <= MAX_EVENTS)) {
      throw new BadInput("--events must be from 1e6 to 1e15, but is " + spelled(events));
    }
    return new Simulation(error, (long) events, settings, parallel);
  }

  private static String spelled(double value) {
    return Double.isFinite(value) ? Cells.of(value) : "not a finite number";
  }
}
