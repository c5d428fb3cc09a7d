package org.evolv.cli.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.evolv.model.Wiring;
import org.evolv.results.Confirmation;

/** A search with the verdicts on its solutions, if they were simulated, and what is left of it. */
public final class Standing {
  private final Search whole;
  private final Optional<List<Confirmation>> verdicts;
  private final Set<Map.Entry<Wiring, Integer>> refuted;
  private final Search left;

  /** Takes a verdict on every solution, or none. */
  public Standing(Search whole, Optional<List<Confirmation>> verdicts) {
    this.whole = whole;
    this.verdicts = verdicts;
    refuted =
        with(Confirmation.Verdict.REFUTED).stream()
            .map(each -> Map.entry(each.solution().network(), each.solution().start()))
            .collect(Collectors.toSet());
    left = refuted.isEmpty() ? whole : withoutRefuted();
  }

  private Search withoutRefuted() {
    List<Start> starts =
        whole.starts().stream()
            .filter(start -> !isRefuted(start.network(), start.start()))
            .toList();
    Map<Wiring, Double> best = new HashMap<>();
    starts.stream()
        .filter(
            start ->
                whole.best().containsKey(start.network()) && !Double.isNaN(start.information()))
        .forEach(start -> best.merge(start.network(), start.information(), Math::max));
    return new Search(
        whole.settings(),
        whole.solutions().stream()
            .filter(each -> !isRefuted(each.network(), each.start()))
            .toList(),
        whole.evaluations(),
        best,
        starts,
        whole.provenance());
  }

  /** Returns the search with all of its solutions. */
  public Search whole() {
    return whole;
  }

  /** Returns it without the starts that ended in refuted solutions. */
  public Search left() {
    return left;
  }

  public boolean wasConfirmed() {
    return verdicts.isPresent();
  }

  public boolean isRefuted(Wiring network, int start) {
    return refuted.contains(Map.entry(network, start));
  }

  /** Returns the solutions that have a verdict. */
  public List<Confirmation> with(Confirmation.Verdict verdict) {
    return verdicts.orElse(List.of()).stream().filter(each -> each.verdict() == verdict).toList();
  }

  /** Returns those of one network. */
  public List<Confirmation> with(Confirmation.Verdict verdict, Wiring network) {
    return with(verdict).stream()
        .filter(each -> each.solution().network().equals(network))
        .toList();
  }
}
