package org.evolv.cli.screen;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.evolv.circuit.Circuit;
import org.evolv.cli.run.Standing;
import org.evolv.cli.run.Start;
import org.evolv.model.Setting;
import org.evolv.results.Confirmation;
import org.evolv.results.NetworkAnalysis;
import org.evolv.results.SimulatedFidelity;

/**
 * What its whole run says of one of a screen's best topologies. Refuted solutions are left out.
 *
 * @param objective the best of all starts, or NaN
 * @param best the confirmed solution with the highest objective
 * @param failure why the run did not end, or an empty text
 * @param merged the solutions that are left after merging; with under three, E is NaN
 */
public record Finalist(
    Candidate candidate,
    int starts,
    double objective,
    int solutions,
    int confirmed,
    int refuted,
    Optional<Confirmation> best,
    int functions,
    int merged,
    double e,
    double eError,
    String failure) {
  /** The subfolder of the circuit files and their runs. */
  private static final String FOLDER = "top/";

  /** Sums a run up. */
  public static Finalist of(Candidate candidate, Standing run, NetworkAnalysis analysis) {
    List<Confirmation> confirmed = run.with(Confirmation.Verdict.CONFIRMED);
    return new Finalist(
        candidate,
        run.whole().settings().get(Setting.STARTS),
        run.left().starts().stream()
            .mapToDouble(Start::climbed)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN),
        run.whole().solutions().size(),
        confirmed.size(),
        run.with(Confirmation.Verdict.REFUTED).size(),
        confirmed.stream().max(Comparator.comparingDouble(each -> each.solution().climbed())),
        analysis.functions(),
        analysis.evolvability().score().mergedSolutions(),
        analysis.e(),
        analysis.evolvability().jackknife(),
        "");
  }

  /** Returns one whose run did not end. */
  public static Finalist of(Candidate candidate, String failure) {
    double none = Double.NaN;
    return new Finalist(candidate, 0, none, 0, 0, 0, Optional.empty(), 0, 0, none, none, failure);
  }

  /** Says that its run did not end, and why. */
  public String failed() {
    return "The whole run of " + candidate.circuit() + " failed: " + failure;
  }

  /** Returns a topology's run folder, from the screen's. */
  public static String folder(Circuit circuit) {
    return FOLDER + circuit.name();
  }

  /** Returns its circuit file likewise. */
  static String file(Circuit circuit) {
    return folder(circuit) + ".toml";
  }

  /** Returns a value of the best confirmed solution, or NaN. */
  double simulated(ToDoubleFunction<Confirmation> value) {
    return best.isPresent() ? value.applyAsDouble(best.get()) : Double.NaN;
  }

  double fidelity(ToDoubleFunction<SimulatedFidelity> value) {
    return best.flatMap(Confirmation::fidelity).map(value::applyAsDouble).orElse(Double.NaN);
  }
}
