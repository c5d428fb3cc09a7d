package org.evolv.cli.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evolv.circuit.Circuit;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.Confirmation;
import org.evolv.results.SimulatedFidelity;
import org.evolv.results.Stop;

/** What to change about a circuit that has no solution, or no real one. */
public final class Advice {
  private Advice() {}

  /** Returns the best that a circuit's starts found and what to do, if none is a solution. */
  public static Optional<String> on(Wiring network, Search search) {
    return Catalog.of(search.settings()).circuits().stream()
        .filter(circuit -> circuit.equals(network) && search.solutions(circuit).isEmpty())
        .findFirst()
        .map(circuit -> remedies(circuit, search));
  }

  /**
   * Returns the best that a network's simulated cells carry, if they refute all of its solutions.
   */
  public static Optional<String> onRefuted(Wiring network, Standing run) {
    List<Confirmation> refuted = run.with(Confirmation.Verdict.REFUTED, network);
    if (refuted.isEmpty() || !run.with(Confirmation.Verdict.CONFIRMED, network).isEmpty()) {
      return Optional.empty();
    }
    Confirmation best =
        Collections.max(
            refuted,
            Comparator.comparingDouble(
                each -> each.fidelity().map(SimulatedFidelity::value).orElse(each.information())));
    int undecided = run.with(Confirmation.Verdict.UNDECIDED, network).size();
    Settings settings = run.whole().settings();
    return Optional.of(
        "No solution of %s is shown to be real: simulated cells refute %s%s. The best of them is start %s, whose cells %s. Try %s, in a new --out folder."
            .formatted(
                network,
                (undecided == 0 && refuted.size() > 1 ? "all " : "")
                    + Text.count(refuted.size(), "solution"),
                undecided == 0 ? "" : ", and " + Text.whole(undecided) + " cannot be simulated",
                best.solution().start(),
                best.fidelity()
                    .map(
                        found ->
                            "have a fidelity of "
                                + Text.fixed(found.value(), 2)
                                + " where "
                                + Cells.of(found.needed())
                                + " is needed")
                    .orElse(
                        "carry "
                            + Text.fixed(best.information(), 2)
                            + " bits where it claims "
                            + Text.fixed(best.solution().claim(), 2)),
                settings.get(Setting.GUARD)
                    ? "more --starts, --min-count 10, or a higher doubt_price in the settings"
                    : "--guard"));
  }

  private static String remedies(Circuit circuit, Search search) {
    Settings settings = search.settings();
    Double best =
        search.starts().stream()
            .filter(start -> start.network().equals(circuit) && !Double.isNaN(start.claim()))
            .map(Start::claim)
            .max(Double::compare)
            .orElse(search.best().get(circuit));
    boolean guarded = settings.get(Setting.GUARD) && !search.starts().isEmpty();
    String none = "No start of " + circuit + " is a solution. ";
    if (best == null) {
      return none
          + "At every end point some input has no stable state, too many of them, or one that"
          + " rounding decides. Lower the exponents with --hill, which damps a ring and removes"
          + " states, or raise --starts.";
    }
    if (!settings.get(Setting.TARGET).isNone()) {
      return none + TargetAdvice.on(circuit, search);
    }
    String found =
        "The best "
            + (guarded ? "guarded " : "")
            + "information found is "
            + Text.fixed(best, 3)
            + " bits";
    double threshold = search.threshold(circuit);
    if (best >= threshold) {
      return none
          + found
          + ", but only with some gene below "
          + Cells.of(settings.get(Setting.MIN_COUNT))
          + " copies. Lower --min-count, or lower --lambda, which makes protein cheaper.";
    }
    int possible = circuit.inducers().size() - circuit.idleInducers().size();
    List<String> remedies = new ArrayList<>();
    if (!circuit.idleInducers().isEmpty()) {
      remedies.add(
          "choose other --inducers than "
              + String.join(" and ", circuit.idleInducers())
              + ", from which no path leads to the reporter");
    }
    if (best >= 0.02) {
      remedies.add(
          "ask for less, as with --threshold " + Text.fixed(Math.floor(90 * best) / 100, 2));
    }
    if (threshold < possible) {
      remedies.add(
          "make protein cheaper with a lower --lambda than "
              + Cells.of(settings.get(Setting.LAMBDA)));
      if (!settings.steering().bounds().isEmpty() || !settings.steering().fixed().isEmpty()) {
        remedies.add("widen the bounds, or fix fewer parameters");
      }
      if (guarded && settings.get(Setting.DOUBT_PRICE) > Setting.DOUBT_PRICE.defaultValue()) {
        remedies.add("lower doubt_price in the settings");
      }
      remedies.add("raise --starts");
      if (search.starts().stream()
          .anyMatch(start -> start.network().equals(circuit) && start.stop() == Stop.BUDGET)) {
        remedies.add("raise budget in the settings, which some starts have spent");
      }
    }
    return none
        + found
        + ", the threshold is "
        + Text.fixed(threshold, 3)
        + ", and the inducers can carry "
        + possible
        + " at most. What to change, in a new --out folder: "
        + (remedies.isEmpty() ? "ask for less with --threshold" : String.join("; or ", remedies))
        + ".";
  }
}
