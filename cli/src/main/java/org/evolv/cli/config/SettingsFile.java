package org.evolv.cli.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.circuit.Circuit;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Spelling;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Target;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads and writes settings as TOML, one top-level key for each setting. */
public final class SettingsFile {
  /** The version of settings files and run folders that is written. Every earlier one is read. */
  public static final int FORMAT = 3;

  /** The tables in which a run.toml records what happened. They hold no settings. */
  public static final List<String> RECORDS = List.of("run", "shard", "searched");

  /** The first format that knows the guard. */
  private static final int WITH_GUARD = 3;

  private static final String CIRCUIT = "circuit";

  private SettingsFile() {}

  /** Returns the default settings as a file changes them, without reading its table of starts. */
  public static Settings read(Path file, Consumer<String> warnings) {
    return settings(file, parse(file, warnings));
  }

  public static TomlParseResult parse(Path file, Consumer<String> warnings) {
    TomlParseResult toml = TomlFile.parse(file, warnings);
    if (toml.contains("format") && !toml.isLong("format")) {
      throw new BadInput(
          file + ": format must be a whole number without quotes, such as " + FORMAT);
    }
    long format = toml.getLong("format", () -> FORMAT);
    if (format < 1 || format > FORMAT) {
      throw new BadInput(
          file
              + " has format "
              + format
              + ", but this evolv reads formats 1 to "
              + FORMAT
              + (format < 1 ? "" : "; use the release that wrote it, or a later one"));
    }
    return toml;
  }

  public static Settings settings(Path file, TomlParseResult toml) {
    // An earlier release's run keeps its objective.
    boolean earlier = toml.isTable("run") && toml.getLong("format", () -> FORMAT) < WITH_GUARD;
    Settings settings =
        earlier ? Settings.defaults().with(Setting.GUARD, false) : Settings.defaults();
    for (List<String> path : toml.keyPathSet(true)) {
      String key = path.get(path.size() - 1);
      Object value = Objects.requireNonNull(toml.get(path));
      TomlPosition position = toml.inputPositionOf(path);
      String where = file + (position == null ? "" : ", line " + position.line()) + ": ";
      Optional<Setting<?>> setting =
          Setting.all().stream().filter(known -> known.key().equals(key)).findFirst();
      if (path.size() > 1) {
        // TOML files a line added at the end of a run.toml under its last table, where it would be
        // lost.
        if (setting.isPresent() || key.equals(StartsTable.KEY)) {
          throw new BadInput(
              where + key + " stands under [" + path.get(0) + "]; move it above the first table");
        }
      } else if (setting.isPresent()) {
        settings = apply(settings, setting.get(), value, where);
      } else if (key.equals(CIRCUIT)) {
        settings = withCircuits(settings, file, value, where);
      } else if (!List.of("format", SteeringToml.BOUNDS, SteeringToml.FIXED, StartsTable.KEY)
              .contains(key)
          && !(key.equals(PatternFile.TABLE) && toml.isTable(path))
          && !(RECORDS.contains(key) && (toml.isTable(path) || toml.isArray(path)))) {
        throw new BadInput(where + unknown(key, toml.isTable(path)));
      }
    }
    if (!Catalog.of(settings).allowsAChoice() && toml.contains(Setting.NETWORKS.key())) {
      throw new BadInput(
          file + " has both networks and circuits, and a run is of the one or the other");
    }
    return settings.withSteering(SteeringToml.read(file, toml));
  }

  /** Returns the table of starts that a file names, from its own folder. */
  public static Optional<Path> startsTable(Path file, TomlParseResult toml) {
    if (!toml.contains(StartsTable.KEY)) {
      return Optional.empty();
    } else if (toml.get(StartsTable.KEY) instanceof String table
        && !toml.contains(Setting.STARTS.key())) {
      return Optional.of(file.toAbsolutePath().resolveSibling(table));
    }
    throw new BadInput(
        file
            + ": from names a table in quotes, whose rows are the starts, so there is no starts"
            + " beside it");
  }

  private static Settings withCircuits(Settings settings, Path file, Object value, String where) {
    List<Object> tables = value instanceof TomlArray array ? array.toList() : List.of("");
    List<Circuit> circuits = new ArrayList<>();
    for (Object each : tables) {
      if (!(each instanceof TomlTable table) || !table.contains("name")) {
        throw new BadInput(
            where
                + "a circuit stands under [[circuit]], with a name; or give its file to --circuit");
      }
      circuits.add(
          new CircuitToml(file, table, List.of()).draft("").build(Roles.NONE, warning -> {}));
    }
    try {
      return settings.withCircuits(circuits);
    } catch (IllegalArgumentException twice) {
      throw new BadInput(where + twice.getMessage());
    }
  }

  private static String unknown(String key, boolean table) {
    if (table) {
      return "there is no table "
          + BadInput.quote(key)
          + "; settings stand under no heading, but for [bounds] and [fixed]";
    }
    if (key.equals("edges")) {
      return "this is a circuit and not settings; give it to --circuit";
    }
    List<String> keys =
        Stream.concat(Setting.all().stream().map(Setting::key), Stream.of("format")).toList();
    return "unknown key "
        + BadInput.quote(key)
        + Spelling.nearest(key, keys)
            .map(near -> "; did you mean '" + near + "'?")
            .orElse("; examples/protocol.toml lists every setting");
  }

  /**
   * Changes one setting to a value from a file or a flag: a number, a word, or a list of those.
   *
   * @param where begins the message if the value is wrong
   */
  @SuppressWarnings("unchecked") // convert() returns the type of the default.
  public static <T> Settings apply(
      Settings settings, Setting<T> setting, Object value, String where) {
    Object given = value instanceof TomlArray array ? array.toList() : value;
    String wrong =
        setting.key()
            + " must be "
            + setting.requirement()
            + ", but is "
            + shown(given)
            + hint(setting.defaultValue(), given);
    if (setting.equals(Setting.TARGET)
        && (given instanceof String || given instanceof Long || given instanceof List)) {
      return withTarget(
          settings,
          given instanceof List<?> levels ? Cells.joined(levels, " ") : given.toString(),
          where);
    }
    try {
      return settings.with(
          setting,
          (T) convert(setting.defaultValue(), given).orElseThrow(IllegalArgumentException::new));
    } catch (IllegalArgumentException invalid) {
      throw new BadInput(where + (invalid.getCause() == null ? wrong : invalid.getMessage()));
    }
  }

  private static Settings withTarget(Settings settings, String text, String where) {
    try {
      return settings.with(Setting.TARGET, Target.parse(Cells.withPlainMinus(text)));
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(where + BadInput.quote(text) + " is refused: " + wrong.getMessage());
    }
  }

  private static String shown(Object value) {
    return value instanceof TomlTable ? "a table" : BadInput.quote(typed(value));
  }

  /** Spells a value as a user would have typed it. */
  private static String typed(Object value) {
    Object given = value instanceof TomlArray array ? array.toList() : value;
    if (given instanceof List<?> list) {
      return list.stream().map(SettingsFile::typed).collect(Collectors.joining(", ", "[", "]"));
    } else if (given instanceof Double number && !Double.isFinite(number)) {
      return number.isNaN() ? "nan" : number > 0 ? "inf" : "-inf";
    }
    return given instanceof TomlTable ? "{…}" : Cells.of(given);
  }

  /** Names the slip in a value that looks right. */
  private static String hint(Object model, Object given) {
    boolean quoted =
        given instanceof String
            || (given instanceof List<?> list && list.stream().anyMatch(String.class::isInstance));
    if (quoted && (model instanceof Number || model instanceof Range)) {
      return "; write numbers without quotes";
    } else if (quoted && model instanceof Boolean) {
      return "; write it without quotes";
    } else if ((model instanceof Integer || model instanceof Long)
        && given instanceof Double number
        && number == Math.rint(number)) {
      return "; write it without a point or an exponent";
    }
    return model instanceof List && !(given instanceof List)
        ? "; write a list, such as [\"C-A-B-C\"]"
        : "";
  }

  private static Optional<?> convert(Object model, Object given) {
    if (model instanceof Double && given instanceof Number number) {
      return Optional.of(number.doubleValue() + 0.0);
    } else if ((model instanceof Long || model instanceof Boolean)
        && model.getClass().isInstance(given)) {
      return Optional.of(given);
    } else if (model instanceof Integer
        && given instanceof Long whole
        && whole == whole.intValue()) {
      return Optional.of(whole.intValue());
    } else if (model instanceof Enum<?> constant) {
      return Arrays.stream(constant.getDeclaringClass().getEnumConstants())
          .filter(option -> TomlWriter.word(option).equalsIgnoreCase(given.toString()))
          .findFirst();
    } else if (model instanceof Range
        && given instanceof List<?> ends
        && ends.size() == 2
        && ends.get(0) instanceof Number low
        && ends.get(1) instanceof Number high) {
      return Optional.of(new Range(low.doubleValue(), high.doubleValue()));
    } else if (model instanceof List && given instanceof List<?> names) {
      return Optional.of(names.stream().map(name -> Catalog.typed(typed(name))).toList());
    }
    return Optional.empty();
  }

  /**
   * Returns the settings that differ from the defaults, each as TOML by its key. The guard counts
   * wherever it is on, so that the journals of runs without it keep their names.
   */
  public static Map<Setting<?>, String> changes(Settings settings) {
    Settings defaults =
        Settings.defaults().withCircuits(settings.circuits()).with(Setting.GUARD, false);
    Map<Setting<?>, String> changes = new LinkedHashMap<>();
    Setting.all().stream()
        .filter(setting -> !spell(settings, setting).equals(spell(defaults, setting)))
        .forEach(setting -> changes.put(setting, spell(settings, setting)));
    return changes;
  }

  /** Returns a setting's value as TOML, unless it is left to the circuits. */
  public static String spell(Settings settings, Setting<?> setting) {
    return settings.isLeftToCircuits(setting)
        ? "each circuit's default"
        : TomlWriter.spell(settings.get(setting));
  }

  /** Returns the format version and every setting as TOML. */
  public static TomlWriter write(Settings settings) {
    return writeCircuits(settings, writeValues(settings));
  }

  /** The same without the circuits, but with their defaults. */
  public static TomlWriter writeValues(Settings settings) {
    TomlWriter toml = new TomlWriter().put("format", FORMAT).gap();
    Catalog catalog = Catalog.of(settings);
    boolean drawn = settings.steering().from().isEmpty();
    Setting.all().stream()
        .filter(setting -> catalog.has(setting.key()) && !settings.isLeftToCircuits(setting))
        .filter(setting -> drawn || !setting.equals(Setting.STARTS))
        .forEach(setting -> toml.put(setting.key(), settings.get(setting)));
    if (!drawn) {
      toml.put(StartsTable.KEY, StartsTable.COPY);
    }
    return SteeringToml.write(settings.steering(), toml);
  }

  /** Adds the settings' circuits. */
  public static TomlWriter writeCircuits(Settings settings, TomlWriter toml) {
    settings
        .circuits()
        .forEach(circuit -> CircuitToml.write(circuit, true, toml.nextTable(CIRCUIT)));
    return toml;
  }
}
