package org.evolv.model;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * One setting of the protocol, with its default and its valid values.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  /** The seed of every random stream; 1 by default. */
  public static final Setting<Long> SEED =
      new Setting<>("seed", 1L, "a whole number", seed -> true);

  /** Starts per network; 600 by default. */
  public static final Setting<Integer> STARTS = count("starts", 600, 1, 1_000_000);

  /** The networks to search; all 24 by default. */
  public static final Setting<List<Network>> NETWORKS =
      new Setting<>("networks", Network.all(), "at least one network", list -> !list.isEmpty());

  /** λ, the cost in bits of one molecule of mean count; 0.01 by default. */
  public static final Setting<Double> LAMBDA = number("lambda", 0.01, "0", "1e6");

  /** γ, the cost in bits of upstream decay relative to the reporter's; 0.001 by default. */
  public static final Setting<Double> GAMMA = number("gamma", 0.001, "0", "1e6");

  /** R_G, the reporter's decay rate a second; 4e-4 by default. */
  public static final Setting<Double> REPORTER_DECAY =
      number("reporter_decay", 4e-4, "1e-8", "100");

  /**
   * The information in bits that makes an end point a solution; 2 by default, and for a circuit two
   * thirds of its inputs' bits.
   */
  public static final Setting<Double> THRESHOLD = number("threshold", 2, "0", "4");

  /** The copies that every gene of a solution must have in every input; 0 by default. */
  public static final Setting<Double> MIN_COUNT = number("min_count", 0, "0", "1e9");

  /** The Lyapunov solver; the closed form by default. */
  public static final Setting<Lyapunov> LYAPUNOV =
      new Setting<>(
          "lyapunov", Lyapunov.CLOSED_FORM, "closed-form or bartels-stewart", any -> true);

  /** The coordinates of the simplex; logarithms by default. */
  public static final Setting<Coordinates> COORDINATES =
      new Setting<>("coordinates", Coordinates.LOG, "log or plain", any -> true);

  /** Where a0 starts; 1e-4 to 1e-2 by default. */
  public static final Setting<Range> START_A0 = range("start_a0", 1e-4, 1e-2, "1e-17");

  /** Where each maximal rate starts; 0.01 to 1 by default. */
  public static final Setting<Range> START_A = range("start_a", 1e-2, 1, "1e-17");

  /** Where each binding constant starts; 1 to 100 by default. */
  public static final Setting<Range> START_K = range("start_K", 1, 100, "1e-17");

  /** Where each decay rate starts; 1e-4 to 1e-2 by default. */
  public static final Setting<Range> START_R = range("start_R", 1e-4, 1e-2, "1e-17");

  /** Where each scale factor starts; 1.1 to 10 by default. */
  public static final Setting<Range> START_S = range("start_s", 1.1, 10, "1");

  /**
   * The evaluations after which one climb stops; 3000 by default, and for a circuit 200 a
   * parameter.
   */
  public static final Setting<Integer> BUDGET = count("budget", 3000, 1, 1_000_000);

  /** How close the vertices of a converged simplex are in each coordinate; 1e-4 by default. */
  public static final Setting<Double> TOLERANCE_X = number("tolerance_x", 1e-4, "0", "1e6");

  /** How close their objectives are, in bits; 1e-4 by default. */
  public static final Setting<Double> TOLERANCE_F = number("tolerance_f", 1e-4, "0", "1e6");

  /** How often at most a start begins a fresh simplex at its end point; 0 by default. */
  public static final Setting<Integer> RESTARTS = count("restarts", 0, 0, 1000);

  /** The gain in bits below which restarts end; 1e-4 by default. */
  public static final Setting<Double> RESTART_GAIN = number("restart_gain", 1e-4, "0", "1e6");

  /** Draws of each null a network; 500 by default. */
  public static final Setting<Integer> NULL_DRAWS = count("null_draws", 500, 0, 100_000);

  /** Subsets of each size for the paper's error bar; 100 by default. */
  public static final Setting<Integer> SUBSAMPLE_DRAWS = count("subsample_draws", 100, 0, 100_000);

  /** Solutions a network among which straight paths are drawn; 37 by default. */
  public static final Setting<Integer> PATH_SOLUTIONS = count("path_solutions", 37, 0, 500);

  /** How a start climbs; by default the simplex, and for circuits the gradient. */
  public static final Setting<Optimizer> OPTIMIZER =
      new Setting<>("optimizer", Optimizer.SIMPLEX, "simplex or gradient", any -> true);

  /**
   * The largest slope at which the gradient has converged, in bits for a factor e; 1e-6 by default.
   */
  public static final Setting<Double> TOLERANCE_G = number("tolerance_g", 1e-6, "0", "1e6");

  /**
   * The first simplex's step in natural logarithms; by default 0, which is the paper's 5% of each
   * coordinate.
   */
  public static final Setting<Double> FIRST_STEP = number("first_step", 0, "0", "20");

  /**
   * Whether a search climbs the guarded objective, which does not reward what the linear noise
   * approximation gets wrong; by default only for circuits, or with a target.
   */
  public static final Setting<Boolean> GUARD =
      new Setting<>("guard", false, "true or false", any -> true);

  /** The cost in bits of one unit of doubt in the guarded objective; 0.25 by default. */
  public static final Setting<Double> DOUBT_PRICE = number("doubt_price", 0.25, "0", "1e6");

  /**
   * What a search designs for, in place of the most information; none by default. It implies the
   * guard.
   */
  public static final Setting<Target> TARGET =
      new Setting<>(
          "target", Target.NONE, "a level for each input, or the name of a gate", any -> true);

  /** The fidelity to the target that makes an end point a solution; 0.75 by default. */
  public static final Setting<Double> FIDELITY = number("fidelity", 0.75, "0", "1");

  private static final List<Setting<?>> ALL =
      List.of(
          SEED,
          STARTS,
          NETWORKS,
          LAMBDA,
          GAMMA,
          REPORTER_DECAY,
          THRESHOLD,
          MIN_COUNT,
          LYAPUNOV,
          COORDINATES,
          START_A0,
          START_A,
          START_K,
          START_R,
          START_S,
          BUDGET,
          TOLERANCE_X,
          TOLERANCE_F,
          RESTARTS,
          RESTART_GAIN,
          NULL_DRAWS,
          SUBSAMPLE_DRAWS,
          PATH_SOLUTIONS,
          OPTIMIZER,
          TOLERANCE_G,
          FIRST_STEP,
          GUARD,
          DOUBT_PRICE,
          TARGET,
          FIDELITY);

  private final String key;
  private final T defaultValue;
  private final String requirement;
  private final Predicate<T> valid;

  private Setting(String key, T defaultValue, String requirement, Predicate<T> valid) {
    this.key = key;
    this.defaultValue = defaultValue;
    this.requirement = requirement;
    this.valid = valid;
  }

  private static Setting<Integer> count(String key, int value, int low, int high) {
    return new Setting<>(
        key, value, "a whole number from " + low + " to " + high, n -> n >= low && n <= high);
  }

  private static Setting<Double> number(String key, double value, String low, String high) {
    return new Setting<>(
        key,
        value,
        "a number from " + low + " to " + high,
        x -> x >= Double.parseDouble(low) && x <= Double.parseDouble(high));
  }

  /** Starts stay within 1e±17, inside the search's box of e^±40. */
  private static Setting<Range> range(String key, double low, double high, String floor) {
    return new Setting<>(
        key,
        new Range(low, high),
        "a range [low, high] within " + floor + " to 1e17",
        range -> range.low() >= Double.parseDouble(floor) && range.high() <= 1e17);
  }

  /** Returns every setting. */
  public static List<Setting<?>> all() {
    return ALL;
  }

  /** Returns the setting's key in a settings file. */
  public String key() {
    return key;
  }

  /** Returns its value in the default protocol. */
  public T defaultValue() {
    return defaultValue;
  }

  /** Returns its valid values in words. */
  public String requirement() {
    return requirement;
  }

  void check(T value) {
    if (!valid.test(Objects.requireNonNull(value, key))) {
      throw new IllegalArgumentException(key + " must be " + requirement + ", but is " + value);
    }
  }

  @Override
  public String toString() {
    return key;
  }
}
