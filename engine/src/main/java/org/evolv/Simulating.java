package org.evolv;

import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.exact.Simulation;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.parallel.Parallel;
import org.evolv.internal.problem.Point;
import org.evolv.model.ParameterSet;
import org.evolv.model.Precision;
import org.evolv.results.ExactResponse;
import org.evolv.results.SimulatedCells;

/** Simulates one point's cells on all threads of a pool. */
record Simulating(Assembly assembly, Workspaces workspaces, Parallel parallel, ParameterSet point) {
  ExactResponse untilMixed(Precision precision) {
    return new Simulation(
            assembly.simulator(point.network(), parallel, parallel.threads()), precision)
        .run(evaluated());
  }

  SimulatedCells overnight() {
    return assembly
        .overnight(point.network(), parallel, parallel.threads())
        .run(evaluated(), Meter.NONE);
  }

  private Point evaluated() {
    return new Point(point.toArray(), workspaces.evaluate(point.network(), point.toArray()));
  }
}
