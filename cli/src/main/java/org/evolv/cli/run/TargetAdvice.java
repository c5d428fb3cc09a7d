package org.evolv.cli.run;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.FunctionWords;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.Fit;

/** Why no start of a network meets a search's target. */
public final class TargetAdvice {
  /** Up to this fidelity, two inputs are in the wrong order or as good as equal. */
  private static final double UNORDERED = 0.55;

  private TargetAdvice() {}

  /** Returns the fit of the start that came nearest, if any has results. */
  public static Optional<Fit> nearest(Wiring network, Search search) {
    return search.starts().stream()
        .filter(start -> start.network().equals(network))
        .flatMap(start -> start.fit().stream())
        .filter(fit -> !Double.isNaN(fit.fidelity()))
        .max(Comparator.comparingDouble(Fit::fidelity));
  }

  /**
   * Returns the fit of the start with the highest objective. Where nothing succeeds, that has as
   * many pairs in order as it can.
   */
  private static Optional<Fit> best(Wiring network, Search search) {
    return search.starts().stream()
        .filter(start -> start.network().equals(network))
        .flatMap(start -> start.fit().stream())
        .filter(fit -> !Double.isNaN(fit.fidelity()))
        .max(Comparator.comparingDouble(Fit::objective));
  }

  /** Returns a warning if a fidelity is so low that it asks for no order. */
  public static Optional<String> onFidelity(double needed) {
    return needed > 0.5
        ? Optional.empty()
        : Optional.of(
            "Inputs that look alike already have a fidelity of 0.5, so a fidelity of "
                + Cells.of(needed)
                + " does not show that a target is met.");
  }

  /** Says what stands in the way, and what to change. */
  public static String on(Wiring network, Search search) {
    Settings settings = search.settings();
    double needed = settings.get(Setting.FIDELITY);
    Optional<Fit> nearest = nearest(network, search);
    if (nearest.isPresent() && nearest.get().fidelity() >= needed) {
      return "Some meet the target, but only with a gene below "
          + Cells.of(settings.get(Setting.MIN_COUNT))
          + " copies. Lower --min-count, or lower --lambda, which makes protein cheaper.";
    }
    List<Integer> levels = settings.get(Setting.TARGET).levels(network);
    Optional<Fit> best = best(network, search);
    Optional<InducerEffects.Conflict> conflict = InducerEffects.forbid(network, levels);
    return nearest
            .map(
                fit ->
                    "The highest fidelity is "
                        + Text.fixed(fit.fidelity(), 3)
                        + ", and "
                        + Cells.of(needed)
                        + " is needed. ")
            .orElse("")
        + best.map(fit -> weakest(network, fit)).orElse("")
        + conflict
            .map(
                pair ->
                    "The signs of the wiring forbid the target: "
                        + (best.filter(
                                    fit ->
                                        fit.lower() == pair.lower()
                                            && fit.higher() == pair.higher())
                                .isPresent()
                            ? "no parameters put those two in order"
                            : "among its other pairs, %s can never be higher under %s than under %s"
                                .formatted(
                                    network.reporter(),
                                    input(network, pair.higher()),
                                    input(network, pair.lower())))
                        + ". Change a sign, or add an edge.")
            .orElse(
                "No single pair of inputs is forbidden by the signs of the wiring. Try more"
                    + " --starts, wider bounds, a lower --lambda or a lower --fidelity, in a new"
                    + " --out folder.");
  }

  private static String weakest(Wiring network, Fit fit) {
    return "At the best end point, %s should be higher under %s than under %s, and %s. "
        .formatted(
            network.reporter(),
            input(network, fit.higher()),
            input(network, fit.lower()),
            fit.fidelity() <= UNORDERED
                ? "is not"
                : "is so in only " + Text.percent(fit.fidelity()) + " of pairs of cells");
  }

  private static String input(Wiring network, int input) {
    return "input " + input + " (" + FunctionWords.input(network, input) + ")";
  }
}
