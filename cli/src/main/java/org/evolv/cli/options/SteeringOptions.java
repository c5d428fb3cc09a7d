package org.evolv.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.evolv.cli.config.SettingsFile;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.console.Console;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Coordinates;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterSet;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a search climbs and from where, and the doubts about its settings. */
public final class SteeringOptions {
  /** A start range is near 1 if the first simplex would move all of it by less than this share. */
  private static final double SMALL_STEP = 0.005;

  @Option(
      names = "--optimizer",
      paramLabel = "METHOD",
      description =
          "simplex (the default for the paper's networks) or gradient (the default for a circuit).")
  private @Nullable String optimizer;

  @Option(
      names = "--from",
      paramLabel = "FILE.csv",
      description =
          "Start from the rows of a table, such as your own guesses or a run's solutions.")
  private @Nullable String from;

  @Option(
      names = "--bounds",
      paramLabel = "NAME",
      description =
          "bacterium keeps the parameters within ranges plausible for E. coli, unless the settings"
              + " bound or fix them; none (the default) does not.")
  private String bounds = "none";

  /** The table is read last, so that every flag has had its say on whose rows are wanted. */
  public Settings applyTo(
      Settings given, Optional<Path> fromFile, boolean hasStarts, Console console) {
    Settings settings =
        ModelOptions.flag(
            given.withSteering(given.steering().over(base(bounds))), Setting.OPTIMIZER, optimizer);
    String table = from != null ? from : fromFile.map(Path::toString).orElse(null);
    if (hasStarts && table != null) {
      throw new BadInput(
          "--starts cannot be used with --from, because each row is one start; leave one" + " out");
    } else if (table != null) {
      settings = StartsTable.apply(settings, table, console.in(), console::warn);
    }
    try {
      settings.checkSearchable();
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(String.valueOf(wrong.getMessage()));
    }
    warnOfMovedStarts(settings, console);
    if (settings.get(Setting.OPTIMIZER) == Optimizer.SIMPLEX) {
      warnOfSmallSteps(settings, console);
    }
    warnOfIdleSettings(settings, console);
    return settings;
  }

  /** Returns the ranges that a value of --bounds stands for. */
  public static Map<String, Range> base(String bounds) {
    return switch (bounds.toLowerCase(Locale.ROOT)) {
      case "bacterium" -> Steering.BACTERIUM;
      case "none" -> Map.of();
      default ->
          throw new BadInput(
              "--bounds must be bacterium or none, but is "
                  + BadInput.quote(bounds)
                  + "; bounds of your own go under [bounds] in a file for --config");
    };
  }

  private static void warnOfMovedStarts(Settings settings, Console console) {
    Steering steering = settings.steering();
    long moved =
        steering.from().stream()
            .filter(
                start ->
                    start.network().parameterNames().stream()
                        .anyMatch(
                            name ->
                                steering
                                    .of(name)
                                    .filter(
                                        range ->
                                            start.get(name) < range.low()
                                                || start.get(name) > range.high())
                                    .isPresent()))
            .count();
    if (moved > 0) {
      console.warn(
          "in "
              + Text.count(moved, "start")
              + " a parameter lies outside its bounds or fixed value, and is moved there");
    }
  }

  private static void warnOfSmallSteps(Settings settings, Console console) {
    if (settings.get(Setting.FIRST_STEP) > 0
        || settings.get(Setting.COORDINATES) != Coordinates.LOG) {
      return;
    }
    List<ParameterSet> given = settings.steering().from();
    Stream<String> nearOne =
        given.isEmpty()
            ? Catalog.of(settings).parameterNames().stream()
                .filter(
                    name ->
                        isNearOne(settings.startRange(name).low())
                            && isNearOne(settings.startRange(name).high()))
            : given.stream()
                .flatMap(
                    start ->
                        start.network().parameterNames().stream()
                            .filter(name -> isNearOne(start.get(name))));
    List<String> names =
        nearOne.distinct().filter(name -> !settings.steering().isFixed(name)).toList();
    if (!names.isEmpty()) {
      console.warn(
          "the first simplex steps by 5% of each logarithm, so parameters that start near 1 hardly"
              + " move, and a start may still say converged: "
              + String.join(", ", names)
              + "; set first_step = 0.25 in the settings, or use --optimizer gradient");
    }
  }

  private static boolean isNearOne(double value) {
    return 0.05 * Math.abs(Math.log(value)) < SMALL_STEP;
  }

  private static void warnOfIdleSettings(Settings settings, Console console) {
    boolean simplex = settings.get(Setting.OPTIMIZER) == Optimizer.SIMPLEX;
    List<Setting<?>> idle =
        new ArrayList<>(
            simplex
                ? List.of(Setting.TOLERANCE_G)
                : List.of(
                    Setting.COORDINATES,
                    Setting.TOLERANCE_X,
                    Setting.TOLERANCE_F,
                    Setting.RESTARTS,
                    Setting.RESTART_GAIN,
                    Setting.FIRST_STEP));
    idle.retainAll(SettingsFile.changes(settings).keySet());
    if (!idle.isEmpty()) {
      console.warn(
          (simplex
                  ? "the simplex does not use the gradient optimizer's "
                  : "the gradient optimizer does not use the simplex's ")
              + Cells.joined(idle, ", "));
    }
    if (!settings.get(Setting.GUARD)
        && SettingsFile.changes(settings).containsKey(Setting.DOUBT_PRICE)) {
      console.warn("a search without the guard does not use doubt_price; --guard turns it on");
    }
  }
}
