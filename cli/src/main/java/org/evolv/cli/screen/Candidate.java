package org.evolv.cli.screen;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Topology;
import org.evolv.results.Peak;
import org.evolv.results.Screened;

/** A topology with what the screen found. It makes its edges anew each time, to save memory. */
public final class Candidate {
  private final List<Topology> all;
  private final int place;
  private final int edges;
  private final Screened found;
  private final String failure;

  Candidate(List<Topology> all, int place, Screened found, String failure) {
    this.all = all;
    this.place = place;
    this.found = found;
    this.failure = failure;
    edges = topology().edges().size();
  }

  /** Returns its row in the output of {@code --list}, from 1. */
  int number() {
    return place + 1;
  }

  Topology topology() {
    return all.get(place);
  }

  /** Returns it as a circuit, whose name has its number. */
  public Circuit circuit() {
    return topology().circuit("topology-" + number());
  }

  int edges() {
    return edges;
  }

  Screened found() {
    return found;
  }

  /** Returns why some starts are missing or none has results, or an empty text. */
  String failure() {
    return failure.isEmpty() && found.best().isEmpty()
        ? "no start ended at a point with results"
        : failure;
  }

  /** Returns a value of its best point, or NaN. */
  double best(ToDoubleFunction<Peak> value) {
    return found.best().isPresent() ? value.applyAsDouble(found.best().get()) : Double.NaN;
  }

  double objective() {
    return best(Peak::objective);
  }
}
