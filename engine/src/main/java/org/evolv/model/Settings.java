package org.evolv.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A whole protocol: an immutable value for every {@link Setting}. */
public final class Settings {
  private final Map<Setting<?>, Object> values;

  private Settings(Map<Setting<?>, Object> values) {
    this.values = values;
  }

  /** Returns the default protocol. */
  public static Settings defaults() {
    Map<Setting<?>, Object> values = new LinkedHashMap<>();
    Setting.all().forEach(setting -> values.put(setting, setting.defaultValue()));
    return new Settings(values);
  }

  /**
   * Returns a copy with one setting changed. Networks are kept once each, in canonical order.
   *
   * @throws IllegalArgumentException if the value is not valid for the setting
   */
  public <T> Settings with(Setting<T> setting, T value) {
    setting.check(value);
    Map<Setting<?>, Object> changed = new LinkedHashMap<>(values);
    changed.put(
        setting,
        value instanceof List<?> list
            ? Network.all().stream().filter(list::contains).toList()
            : value);
    return new Settings(changed);
  }

  /** Returns the value of a setting. */
  @SuppressWarnings("unchecked") // with() stores only a T under a Setting<T>.
  public <T> T get(Setting<T> setting) {
    return (T) Objects.requireNonNull(values.get(setting));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
