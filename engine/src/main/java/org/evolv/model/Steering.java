package org.evolv.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * What a user knows of the parameters. A key is a parameter's name, or the symbol of its {@link
 * ParameterKind}. A name wins over a kind, and otherwise a fixed value over bounds.
 *
 * @param bounds what a search keeps each within
 * @param fixed the values of those that are never searched
 * @param from the starts, in order, of each network that has some; or none, to draw them
 */
public record Steering(
    Map<String, Range> bounds, Map<String, Double> fixed, List<ParameterSet> from) {
  /** Leaves everything open. */
  public static final Steering NONE = new Steering(Map.of(), Map.of(), List.of());

  /**
   * Ranges by kind that are plausible for <i>E. coli</i>. Their sources are in the repository's
   * {@code examples/bacterium.toml}.
   */
  public static final Map<String, Range> BACTERIUM =
      Map.of(
          "a0", new Range(1e-3, 0.1),
          "a", new Range(0.01, 10),
          "K", new Range(1, 1000),
          "R", new Range(8e-5, 1.2e-3),
          "s", new Range(1, 800));

  /** Rejects a key that is no parameter's, and a value outside its range. */
  public Steering {
    bounds = Collections.unmodifiableMap(new TreeMap<>(bounds));
    fixed = Collections.unmodifiableMap(new TreeMap<>(fixed));
    from = List.copyOf(from);
    bounds.forEach(
        (key, range) ->
            DoubleStream.of(range.low(), range.high())
                .forEach(end -> ParameterSet.check(key, end)));
    fixed.forEach(ParameterSet::check);
  }

  /** Returns a parameter's bounds, which meet if it is fixed, unless it has none. */
  public Optional<Range> of(String parameter) {
    return given(parameter).or(() -> given(ParameterKind.of(parameter).symbol()));
  }

  /** Returns a copy that also has those of some bounds whose keys it neither bounds nor fixes. */
  public Steering over(Map<String, Range> base) {
    Map<String, Range> all = new TreeMap<>(base);
    all.keySet().removeAll(fixed.keySet());
    all.putAll(bounds);
    return new Steering(all, fixed, from);
  }

  /** Returns a network's starts. */
  public List<ParameterSet> from(Wiring network) {
    return from.stream().filter(start -> start.network().equals(network)).toList();
  }

  /** Returns whether a parameter has one value. It is then left out of Δθ. */
  public boolean isFixed(String parameter) {
    return of(parameter).filter(range -> range.low() == range.high()).isPresent();
  }

  private Optional<Range> given(String key) {
    return Optional.ofNullable(fixed.get(key))
        .map(value -> new Range(value, value))
        .or(() -> Optional.ofNullable(bounds.get(key)));
  }

  /** Returns the keys that name no parameter of any of these networks, and no kind. */
  public List<String> unknownTo(List<Wiring> networks) {
    return Stream.concat(bounds.keySet().stream(), fixed.keySet().stream())
        .filter(
            key ->
                Arrays.stream(ParameterKind.values()).noneMatch(kind -> kind.symbol().equals(key)))
        .filter(
            key -> networks.stream().noneMatch(network -> network.parameterNames().contains(key)))
        .toList();
  }
}
