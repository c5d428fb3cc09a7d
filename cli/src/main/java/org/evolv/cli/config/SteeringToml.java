package org.evolv.cli.config;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Spelling;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;
import org.evolv.model.Range;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** The tables {@code [bounds]} and {@code [fixed]} of a settings file. */
public final class SteeringToml {
  static final String BOUNDS = "bounds";
  static final String FIXED = "fixed";

  private SteeringToml() {}

  static Steering read(Path file, TomlTable toml) {
    Map<String, Range> bounds = new HashMap<>();
    Map<String, Double> fixed = new HashMap<>();
    each(
        file,
        toml,
        BOUNDS,
        (key, value) -> {
          if (!(value instanceof TomlArray ends
              && ends.size() == 2
              && ends.get(0) instanceof Number low
              && ends.get(1) instanceof Number high)) {
            throw new IllegalArgumentException(
                "bounds are two numbers, as in R = [1e-4, 1e-2]; one value goes under [fixed]");
          }
          Stream.of(low, high).forEach(end -> ParameterSet.check(key, end.doubleValue()));
          bounds.put(key, new Range(low.doubleValue(), high.doubleValue()));
        });
    each(
        file,
        toml,
        FIXED,
        (key, value) -> {
          if (!(value instanceof Number number)) {
            throw new IllegalArgumentException(
                "a fixed value is one number, as in sA = 5; a range goes under [bounds]");
          }
          ParameterSet.check(key, number.doubleValue());
          Range range = bounds.get(key);
          if (range != null
              && (number.doubleValue() < range.low() || number.doubleValue() > range.high())) {
            throw new IllegalArgumentException(
                key + " is fixed outside its own bounds; remove one of the two");
          }
          fixed.put(key, number.doubleValue());
        });
    return new Steering(bounds, fixed, List.of());
  }

  private static void each(
      Path file, TomlTable toml, String heading, BiConsumer<String, Object> entry) {
    if (toml.contains(heading) && !toml.isTable(heading)) {
      throw new BadInput(
          file
              + ": "
              + heading
              + " is a table; write ["
              + heading
              + "], and below it a line for each parameter or kind");
    }
    TomlTable table = toml.getTableOrEmpty(heading);
    for (Map.Entry<String, Object> line : table.entrySet()) {
      TomlPosition position = table.inputPositionOf(List.of(line.getKey()));
      try {
        if (line.getValue() instanceof TomlTable) {
          throw new IllegalArgumentException("a name with a dot needs quotes, as in \"R_a.b\" = 1");
        }
        ParameterKind.of(line.getKey());
        entry.accept(line.getKey(), line.getValue());
      } catch (IllegalArgumentException wrong) {
        throw new BadInput(
            file
                + (position == null ? "" : ", line " + position.line())
                + ": "
                + wrong.getMessage());
      }
    }
  }

  /** Refuses a key that names nothing in the settings' networks or circuits. */
  public static void checkNames(Settings settings, Path file) {
    List<String> unknown = settings.steering().unknownTo(settings.networks());
    if (!unknown.isEmpty()) {
      List<String> names = Catalog.of(settings).parameterNames();
      boolean reportersDecay =
          settings.networks().stream()
              .anyMatch(
                  network -> unknown.get(0).matches("R_?" + Pattern.quote(network.reporter())));
      throw new BadInput(
          file
              + ": "
              + BadInput.quote(unknown.get(0))
              + " under [bounds] or [fixed] is no parameter"
              + Spelling.nearest(unknown.get(0), names)
                  .filter(near -> !reportersDecay)
                  .map(near -> "; did you mean '" + near + "'?")
                  .orElse(
                      "; the kinds are a0, a, K, R and s, the reporter's decay is the setting"
                          + " reporter_decay, and 'evolv networks --template' lists the names"));
    }
  }

  private static void table(String heading, Map<String, ?> entries, TomlWriter toml) {
    if (!entries.isEmpty()) {
      entries.forEach(toml.table(heading)::put);
    }
  }

  /** Adds those of the two tables that are not empty. */
  public static TomlWriter write(Steering steering, TomlWriter toml) {
    table(BOUNDS, steering.bounds(), toml);
    table(FIXED, steering.fixed(), toml);
    return toml;
  }
}
