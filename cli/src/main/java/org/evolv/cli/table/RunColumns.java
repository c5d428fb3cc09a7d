package org.evolv.cli.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Cells;
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.evolv.model.ParameterSet;
import org.evolv.model.Score;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.BestPath;
import org.evolv.results.Confirmation;
import org.evolv.results.ExactResponse;
import org.evolv.results.Fit;
import org.evolv.results.Guarded;
import org.evolv.results.Optimum;
import org.evolv.results.Outcome;
import org.evolv.results.SimulatedFidelity;

/**
 * The columns of every table about some settings' points and solutions. Where circuits differ, a
 * table has the columns of all. Released columns are never taken away.
 */
public final class RunColumns {
  /** Below this many copies the linear noise approximation is not to be trusted. */
  public static final int FEW_COPIES = 10;

  /** A point's approximate response beside its exact one. */
  public record Simulated(Behaviour approximate, ExactResponse exact) {}

  /** One of a point's stable states. Its input and its place there are counted from 1. */
  public record State(Wiring network, Behaviour response, int input, int state) {
    private Mode mode() {
      return response.modes().get(input - 1).get(state - 1);
    }
  }

  /** A point's response, and whatever else was asked of it. */
  public record Evaluated(
      Wiring network, Behaviour response, Optional<Guarded> guarded, List<Double> gradient) {}

  /** What {@code score} gives for a network. */
  public static final Columns<Score> SCORE =
      new Columns<Score>()
          .add("solutions", Score::solutions)
          .add("merged_solutions", Score::mergedSolutions)
          .add("E_unmerged", Score::unmerged)
          .add("E", Score::evolvability);

  /** What the guard adds to a point. */
  private static final Columns<Guarded> GUARDED =
      new Columns<Guarded>()
          .add("guarded_information", Guarded::information)
          .add("doubt", Guarded::doubt)
          .add("guarded_objective", Guarded::objective);

  /** What a target adds to that. */
  private static final Columns<Fit> FIT =
      new Columns<Fit>()
          .add("fidelity", Fit::fidelity)
          .add("mismatch", Fit::mismatch)
          .add("target_objective", Fit::objective)
          .add("weakest_lower", fit -> fit.lower() == 0 ? "" : fit.lower())
          .add("weakest_higher", fit -> fit.higher() == 0 ? "" : fit.higher());

  /** What a target adds to an overnight experiment. */
  public static final Columns<SimulatedFidelity> SIMULATED_FIDELITY =
      new Columns<SimulatedFidelity>()
          .add("simulated_fidelity", SimulatedFidelity::value)
          .add("simulated_fidelity_error", SimulatedFidelity::error);

  private static final Columns<Confirmation> CONFIRMATION =
      new Columns<Confirmation>()
          .add("network", each -> each.solution().network())
          .add("start", each -> each.solution().start())
          .add("simulated_information", Confirmation::information)
          .add("simulated_error", Confirmation::error)
          .add("verdict", Confirmation::verdict)
          .add("claimed_information", each -> each.solution().claim())
          .add("simulated_start", Confirmation::simulatedStart);

  private static final Columns<BestPath> ENDS =
      new Columns<BestPath>()
          .add("network", path -> path.from().network())
          .add("from_start", path -> path.from().start())
          .add("to_start", path -> path.to().start());

  /** A row of best_paths.csv. */
  public static final Columns<BestPath> BEST_PATH =
      new Columns<BestPath>()
          .add(ENDS, path -> path)
          .add("changes_function", BestPath::changesFunction)
          .add("end_objective", path -> Math.min(path.from().climbed(), path.to().climbed()))
          .add("straight_objective", BestPath::straightObjective)
          .add("bent_objective", BestPath::bentObjective)
          .add("straight_I0", BestPath::straightInformation)
          .add("bent_I0", BestPath::bentInformation);

  private final List<Wiring> networks;
  private final Catalog catalog;
  private final int inputs;
  private final boolean guarded;
  private final boolean aimed;

  /** Takes the settings' networks or circuits. */
  public RunColumns(Settings settings) {
    networks = settings.networks();
    catalog = Catalog.of(settings);
    guarded = settings.get(Setting.GUARD);
    aimed = !settings.get(Setting.TARGET).isNone();
    inputs = networks.stream().mapToInt(Wiring::inputs).max().orElseThrow();
  }

  /** Spells a function, as in {@code 4 7 1 3 6 8 2 5}. */
  public static String function(Behaviour response) {
    return Cells.joined(response.ranks(), " ");
  }

  /** Returns the parameters. */
  public Columns<ParameterSet> parameters() {
    Columns<ParameterSet> columns = new Columns<>();
    for (String name : catalog.parameterNames()) {
      Map<Wiring, Integer> places = new HashMap<>();
      networks.forEach(network -> places.put(network, network.parameterNames().indexOf(name)));
      columns.add(
          name,
          point -> {
            int place = places.getOrDefault(point.network(), -1);
            return place < 0 ? Double.NaN : point.get(place);
          });
    }
    return columns;
  }

  private static double at(List<Double> byInput, int input) {
    return input <= byInput.size() ? byInput.get(input - 1) : Double.NaN;
  }

  private Columns<Behaviour> moments() {
    return new Columns<Behaviour>()
        .addEachInput("mean_", inputs, (any, input) -> at(any.means(), input))
        .addEachInput("variance_", inputs, (any, input) -> at(any.variances(), input));
  }

  /** Returns what {@code evaluate} adds to a point. */
  public Columns<Behaviour> response() {
    return new Columns<Behaviour>()
        .add(
            "stable_states",
            any ->
                hasCounts(any)
                    ? Cells.joined(any.modes().stream().map(List::size).toList(), " ")
                    : "")
        .add("all_states", Behaviour::allStates)
        .add("information", Behaviour::information)
        .add("objective", Behaviour::objective)
        .add("mean_count", Behaviour::meanCount)
        .add("bistable_states", any -> hasCounts(any) ? any.bistableStates() : "")
        .add(moments(), any -> any)
        .add("function", RunColumns::function)
        .add("loop_gain", Behaviour::loopGain)
        .add("on_fold", any -> hasCounts(any) ? any.onFold() : "")
        .add("min_count", Behaviour::minCount)
        .add("status", Behaviour::status)
        .only(catalog::has);
  }

  /** Returns what {@code evaluate} adds to a point, with or without the guard and the gradient. */
  public Columns<Evaluated> evaluated(boolean withGuard, boolean withGradient) {
    Columns<Evaluated> columns = new Columns<Evaluated>().add(response(), Evaluated::response);
    if (withGuard) {
      columns.add(guard(), point -> point.guarded.orElseThrow());
    }
    for (String name : withGradient ? catalog.parameterNames() : List.<String>of()) {
      columns.add(
          "d_" + name,
          point -> {
            int place = point.network.parameterNames().indexOf(name);
            return place < 0 ? Double.NaN : point.gradient.get(place);
          });
    }
    return columns;
  }

  /** Returns whether it is known which of a point's states are stable. */
  public static boolean hasCounts(Behaviour response) {
    return response.status() == Behaviour.Status.OK
        || response.status() == Behaviour.Status.NO_STABLE_STATE;
  }

  /** Returns in words why a point has no results. */
  public static String cause(Behaviour.Status status) {
    return switch (status) {
      case NO_STABLE_STATE -> "some input has no stable state";
      case TOO_MANY_STATES ->
          "some input has more than " + Behaviour.MAX_STATES + " steady states that may be stable";
      case ILL_CONDITIONED -> "rounding decides a state's stability or its noise";
      case OK -> throw new IllegalArgumentException("the point has results");
    };
  }

  /** Returns what {@code evaluate --states} adds to a point. */
  public Columns<State> state() {
    Columns<State> columns =
        new Columns<State>().add("input", State::input).add("state", State::state);
    networks.stream()
        .flatMap(network -> network.genes().stream())
        .distinct()
        .forEach(
            gene ->
                columns.add(
                    "level_" + gene,
                    state -> {
                      int place = state.network.genes().indexOf(gene);
                      return place < 0 ? Double.NaN : state.mode().levels().get(place);
                    }));
    return columns
        .add("variance", state -> state.mode().variance())
        .add("all_states", state -> state.response.allStates());
  }

  /** Returns what {@code simulate} adds to a point. */
  public Columns<Simulated> simulated() {
    return new Columns<Simulated>()
        .add("information", both -> both.approximate.information())
        .add("exact_information", both -> both.exact.information())
        .add("exact_error", both -> both.exact.error())
        .addEachInput("exact_mean_", inputs, (both, input) -> at(both.exact.means(), input))
        .addEachInput("exact_variance_", inputs, (both, input) -> at(both.exact.variances(), input))
        .add(
            "status",
            both ->
                both.approximate.status() == Behaviour.Status.OK
                        || both.exact.status() != ExactResponse.Status.NO_STABLE_STATE
                    ? both.exact.status()
                    : both.approximate.status())
        .add("events", both -> both.exact.events())
        .add(moments(), Simulated::approximate)
        .add("min_count", both -> both.approximate.minCount());
  }

  private Columns<Outcome> origin() {
    return new Columns<Outcome>()
        .add("network", Outcome::network)
        .add("start", Outcome::start)
        .add(parameters(), Outcome::parameters);
  }

  /** Returns a row of solutions.csv. */
  public Columns<Outcome> solution() {
    return withGuard(unguarded(), Outcome::guarded);
  }

  private Columns<Outcome> unguarded() {
    return origin()
        .add(response(), Outcome::response)
        .add("evaluations", Outcome::evaluations)
        .add("stop", Outcome::stop);
  }

  /** Puts the guard's columns after some others, if the run has the guard. */
  public <T> Columns<T> withGuard(Columns<T> others, Function<T, Optional<Guarded>> part) {
    Columns<T> all = new Columns<T>().add(others, whole -> whole);
    return guarded ? all.add(guard(), whole -> part.apply(whole).orElseThrow()) : all;
  }

  private Columns<Guarded> guard() {
    Columns<Guarded> all = new Columns<Guarded>().add(GUARDED, whole -> whole);
    return aimed ? all.add(FIT, whole -> whole.fit().orElseThrow()) : all;
  }

  /** Returns a row of confirmed.csv. */
  public Columns<Confirmation> confirmation() {
    Columns<Confirmation> all = new Columns<Confirmation>().add(CONFIRMATION, whole -> whole);
    return aimed ? all.add(SIMULATED_FIDELITY, each -> each.fidelity().orElseThrow()) : all;
  }

  /** Returns a row of optima.csv. */
  public Columns<Optimum> optimum() {
    return withGuard(
        new Columns<Optimum>().add(unguarded(), Optimum::best).add("found", Optimum::found),
        optimum -> optimum.best().guarded());
  }

  /** Returns a row of exact.csv. */
  public Columns<Map.Entry<Outcome, ExactResponse>> audit() {
    return new Columns<Map.Entry<Outcome, ExactResponse>>()
        .add(origin(), Map.Entry::getKey)
        .add(simulated(), audit -> new Simulated(audit.getKey().response(), audit.getValue()));
  }

  /** Returns a row of best_path_corners.csv: a path, and the place of one of its corners. */
  public Columns<Map.Entry<BestPath, Integer>> corner() {
    return new Columns<Map.Entry<BestPath, Integer>>()
        .add(ENDS, Map.Entry::getKey)
        .add("corner", Map.Entry::getValue)
        .add(parameters(), corner -> corner.getKey().corners().get(corner.getValue()));
  }
}
