package org.evolv.cli.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/** Reads and writes settings as TOML, one top-level key for each setting. */
public final class SettingsFile {
  /** The version of settings files and run folders that this release writes. */
  public static final int FORMAT = 1;

  /** The tables in which a run.toml records what happened. They hold no settings. */
  private static final List<String> RECORDS = List.of("run", "shard", "searched");

  private static final int MAX_BYTES = 1 << 22;

  private SettingsFile() {}

  /** Returns the default settings as a file changes them. */
  public static Settings read(Path file, Consumer<String> warnings) {
    return settings(file, parse(file, warnings));
  }

  static TomlParseResult parse(Path file, Consumer<String> warnings) {
    StringWriter text = new StringWriter();
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES);
      if (in.read() >= 0) {
        throw new BadInput(file + " is larger than the limit of 4 MB for a settings file");
      }
      new TextReader(file.toString(), new ByteArrayInputStream(bytes), warnings).transferTo(text);
    } catch (IOException failure) {
      throw BadInput.unreadable(file, failure);
    }
    TomlParseResult toml;
    try {
      toml = Toml.parse(text.toString().replace("\r\n", "\n").replace('\r', '\n'));
    } catch (StackOverflowError deep) {
      throw new BadInput(file + ": not valid settings: brackets are nested too deeply");
    }
    if (toml.hasErrors()) {
      TomlParseError error = toml.errors().get(0);
      throw new BadInput(
          file + ", line " + error.position().line() + ": not valid TOML: " + error.getMessage());
    }
    if (toml.contains("format") && !toml.isLong("format")) {
      throw new BadInput(
          file + ": format must be a whole number without quotes, such as " + FORMAT);
    } else if (toml.contains("format") && !Long.valueOf(FORMAT).equals(toml.get("format"))) {
      throw new BadInput(
          file
              + " has format "
              + toml.get("format")
              + ", but this evolv reads format "
              + FORMAT
              + "; use the release that wrote it, or a later one");
    }
    return toml;
  }

  static Settings settings(Path file, TomlParseResult toml) {
    Settings settings = Settings.defaults();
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
        if (setting.isPresent()) {
          throw new BadInput(
              where + key + " stands under [" + path.get(0) + "]; move it above the first table");
        }
      } else if (setting.isPresent()) {
        settings = apply(settings, setting.get(), value, where);
      } else if (!key.equals("format")
          && !(RECORDS.contains(key) && (toml.isTable(path) || toml.isArray(path)))) {
        throw new BadInput(
            where
                + "unknown key "
                + BadInput.quote(key)
                + "; did you mean '"
                + nearest(key)
                + "'?");
      }
    }
    return settings;
  }

  private static String nearest(String key) {
    String typed = key.substring(0, Math.min(40, key.length())).toLowerCase(Locale.ROOT);
    return Setting.all().stream()
        .map(Setting::key)
        .min(
            Comparator.comparing(
                known ->
                    LevenshteinDistance.getDefaultInstance()
                        .apply(typed, known.toLowerCase(Locale.ROOT))))
        .orElseThrow();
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
            + BadInput.quote(given.toString());
    try {
      return settings.with(
          setting,
          (T) convert(setting.defaultValue(), given).orElseThrow(IllegalArgumentException::new));
    } catch (IllegalArgumentException invalid) {
      throw new BadInput(where + (invalid.getCause() == null ? wrong : invalid.getMessage()));
    }
  }

  private static Optional<?> convert(Object model, Object given) {
    if (model instanceof Double && given instanceof Number number) {
      return Optional.of(number.doubleValue() + 0.0);
    } else if (model instanceof Long && given instanceof Long) {
      return Optional.of(given);
    } else if (model instanceof Integer
        && given instanceof Long whole
        && whole == whole.intValue()) {
      return Optional.of(whole.intValue());
    } else if (model instanceof Enum<?> constant) {
      return Arrays.stream(constant.getDeclaringClass().getEnumConstants())
          .filter(option -> word(option).equalsIgnoreCase(given.toString()))
          .findFirst();
    } else if (model instanceof Range
        && given instanceof List<?> ends
        && ends.size() == 2
        && ends.get(0) instanceof Number low
        && ends.get(1) instanceof Number high) {
      return Optional.of(new Range(low.doubleValue(), high.doubleValue()));
    } else if (model instanceof List && given instanceof List<?> names) {
      return Optional.of(names.stream().map(name -> Cells.network(name.toString())).toList());
    }
    return Optional.empty();
  }

  private static String word(Object constant) {
    return Cells.of(constant).replace('_', '-');
  }

  /** Returns a setting's value as TOML. */
  public static String spell(Settings settings, Setting<?> setting) {
    Object value = settings.get(setting);
    if (value instanceof Range range) {
      return "[" + Cells.of(range.low()) + ", " + Cells.of(range.high()) + "]";
    } else if (value instanceof List<?> list) {
      return list.stream()
          .map(item -> quoted(item.toString()))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof Enum ? quoted(word(value)) : Cells.of(value);
  }

  static String quoted(String text) {
    return "\"" + Toml.tomlEscape(text) + "\"";
  }

  /** Returns the format version and every setting as TOML. */
  public static String write(Settings settings) {
    return Setting.all().stream()
        .map(setting -> setting.key() + " = " + spell(settings, setting) + "\n")
        .collect(Collectors.joining("", "format = " + FORMAT + "\n\n", ""));
  }
}
