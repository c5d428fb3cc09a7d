package org.evolv.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A whole protocol: an immutable value for every {@link Setting}, and the circuits if any. */
public final class Settings {
  private static final int BUDGET_A_PARAMETER = 200;

  /** The settings of which each circuit has its own default. */
  private static final Map<Setting<?>, Function<Wiring, Object>> OWN_DEFAULTS =
      Map.of(
          Setting.THRESHOLD, circuit -> 2 * circuit.inducers().size() / 3.0,
          Setting.BUDGET, circuit -> BUDGET_A_PARAMETER * circuit.parameterNames().size());

  /** The defaults that all circuits share, where they are not the paper's. */
  private static final Map<Setting<?>, Object> CIRCUIT_DEFAULTS =
      Map.of(Setting.OPTIMIZER, Optimizer.GRADIENT, Setting.GUARD, true);

  /** The values that were given. */
  private final Map<Setting<?>, Object> given;

  private final List<Wiring> circuits;

  private final Steering steering;

  private Settings(Map<Setting<?>, Object> given, List<Wiring> circuits, Steering steering) {
    this.steering = steering;
    this.given = given;
    this.circuits = circuits;
  }

  /** Returns the default protocol. */
  public static Settings defaults() {
    return new Settings(Map.of(), List.of(), Steering.NONE);
  }

  /**
   * Returns a copy with one setting changed. Networks are kept once each, in canonical order.
   *
   * @throws IllegalArgumentException if the value is not valid for the setting
   */
  public <T> Settings with(Setting<T> setting, T value) {
    setting.check(value);
    Map<Setting<?>, Object> changed = new HashMap<>(given);
    changed.put(
        setting,
        value instanceof List<?> list
            ? Network.all().stream().filter(list::contains).toList()
            : value);
    return new Settings(changed, circuits, steering);
  }

  /**
   * Returns a copy that searches these circuits in place of the paper's networks, or with none the
   * networks again.
   *
   * @throws IllegalArgumentException if two have one name, or one is a {@link Network}
   */
  public Settings withCircuits(List<? extends Wiring> wanted) {
    Set<String> names = new HashSet<>();
    for (Wiring circuit : wanted) {
      if (circuit instanceof Network) {
        throw new IllegalArgumentException(
            circuit + " is the paper's; list it in Setting.NETWORKS");
      } else if (!names.add(circuit.name())) {
        throw new IllegalArgumentException("two circuits are named '" + circuit.name() + "'");
      }
    }
    return new Settings(given, List.copyOf(wanted), steering);
  }

  /** Returns a copy with these bounds, fixed values and starts. */
  public Settings withSteering(Steering wanted) {
    return new Settings(given, circuits, wanted);
  }

  /** Returns the bounds, the fixed values and the starts that were given. */
  public Steering steering() {
    return steering;
  }

  /**
   * Checks that the settings fit each other, as a search does before it begins.
   *
   * @throws IllegalArgumentException if they do not
   */
  public void checkSearchable() {
    checkTarget();
    List<String> unknown = steering.unknownTo(networks());
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          "'" + unknown.get(0) + "' is neither a kind of parameter nor the name of one");
    }
    for (Wiring network : networks()) {
      if (network.parameterNames().stream().allMatch(steering::isFixed)) {
        throw new IllegalArgumentException(
            "every parameter of " + network + " is fixed, so there is nothing to search");
      }
    }
  }

  /**
   * Checks that the target, if there is one, has the guard and fits every network.
   *
   * @throws IllegalArgumentException if it does not
   */
  public void checkTarget() {
    if (!get(Setting.TARGET).isNone() && !get(Setting.GUARD)) {
      throw new IllegalArgumentException(
          "a target needs the guard, which has been turned off; leave one of the two out");
    }
    networks().forEach(get(Setting.TARGET)::levels);
  }

  /** Returns how many starts a network has. */
  public int starts(Wiring network) {
    return steering.from().isEmpty() ? get(Setting.STARTS) : steering.from(network).size();
  }

  /**
   * Returns the part of a parameter's start range that lies within its bounds, or else the bounds.
   */
  public Range startRange(String parameter) {
    Range range = get(ParameterKind.of(parameter).startRange());
    Range bounds = steering.of(parameter).orElse(range);
    double low = Math.max(range.low(), bounds.low());
    double high = Math.min(range.high(), bounds.high());
    return low < high || (low == high && range.low() == range.high())
        ? new Range(low, high)
        : bounds;
  }

  /** Returns the circuits, of which there are none by default. */
  public List<Wiring> circuits() {
    return circuits;
  }

  /** Returns what is searched: the circuits, or else the paper's networks that are set. */
  public List<Wiring> networks() {
    return circuits.isEmpty() ? Collections.unmodifiableList(get(Setting.NETWORKS)) : circuits;
  }

  /**
   * Returns the value of a setting. For a circuit's own defaults, ask {@link #resolved}. Given
   * starts count as those of the network that has most.
   */
  @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
  public <T> T get(Setting<T> setting) {
    if (setting.equals(Setting.STARTS) && !steering.from().isEmpty()) {
      return (T)
          Collections.max(
              steering.from().stream()
                  .collect(Collectors.toMap(ParameterSet::network, start -> 1, Integer::sum))
                  .values());
    }
    if (setting.equals(Setting.GUARD) && !get(Setting.TARGET).isNone()) {
      return (T) given.getOrDefault(setting, true);
    }
    Object usual = circuits.isEmpty() ? null : CIRCUIT_DEFAULTS.get(setting);
    return (T) given.getOrDefault(setting, usual == null ? setting.defaultValue() : usual);
  }

  /** Returns whether a setting was given, even if with its default value. */
  public boolean isGiven(Setting<?> setting) {
    return given.containsKey(setting);
  }

  /** Returns whether a setting was not given, and each of the circuits has its own default. */
  public boolean isLeftToCircuits(Setting<?> setting) {
    return !circuits.isEmpty() && OWN_DEFAULTS.containsKey(setting) && !given.containsKey(setting);
  }

  /** Returns the settings that hold for one network or circuit, with its own defaults filled in. */
  public Settings resolved(Wiring network) {
    if (network instanceof Network) {
      return this;
    }
    Map<Setting<?>, Object> filled = new HashMap<>(given);
    OWN_DEFAULTS.forEach((setting, own) -> filled.putIfAbsent(setting, own.apply(network)));
    return new Settings(filled, circuits, steering);
  }

  private Map<Object, Object> values() {
    Map<Object, Object> values = new LinkedHashMap<>();
    Setting.all().stream()
        .filter(setting -> !isLeftToCircuits(setting))
        .forEach(setting -> values.put(setting, get(setting)));
    if (!circuits.isEmpty()) {
      values.put("circuits", circuits);
    }
    if (!steering.equals(Steering.NONE)) {
      values.put("steering", steering);
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values().equals(that.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return values().toString();
  }
}
