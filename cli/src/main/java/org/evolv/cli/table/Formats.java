package org.evolv.cli.table;

import java.util.Map;
import java.util.stream.IntStream;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Score;
import org.evolv.model.Solution;
import org.evolv.results.BestPath;
import org.evolv.results.ExactResponse;

/** The columns of every table about points and solutions. Released columns are never taken away. */
public final class Formats {
  /** Below this many copies the linear noise approximation is not to be trusted. */
  public static final int FEW_COPIES = 10;

  /** The 15 parameters. */
  public static final Columns<Parameters> PARAMETERS = parameters();

  /** What {@code evaluate} adds to a point. */
  public static final Columns<Response> RESPONSE =
      new Columns<Response>()
          .add("information", Response::information)
          .add("objective", Response::objective)
          .add("mean_count", Response::meanCount)
          .add("bistable_states", Response::bistableStates)
          .addEachInput("mean_", Response::mean)
          .addEachInput("variance_", Response::variance)
          .add("function", Response::function)
          .add("loop_gain", Response::loopGain)
          .add("on_fold", Response::onFold)
          .add("min_count", Response::minCount);

  /** What {@code simulate} adds to a point, after the approximate information. */
  public static final Columns<ExactResponse> EXACT =
      new Columns<ExactResponse>()
          .add("exact_information", ExactResponse::information)
          .add("exact_error", ExactResponse::error)
          .addEachInput("exact_mean_", (exact, input) -> exact.means().get(input.number() - 1))
          .addEachInput(
              "exact_variance_", (exact, input) -> exact.variances().get(input.number() - 1))
          .add("status", ExactResponse::status)
          .add("events", ExactResponse::events);

  /** A point's approximate response beside its exact one. */
  public record Simulated(Response approximate, ExactResponse exact) {}

  /** What {@code simulate} adds to a point. */
  public static final Columns<Simulated> SIMULATED =
      new Columns<Simulated>()
          .add("information", both -> both.approximate().information())
          .add(EXACT, Simulated::exact)
          .addEachInput("mean_", (both, input) -> both.approximate().mean(input))
          .addEachInput("variance_", (both, input) -> both.approximate().variance(input))
          .add("min_count", both -> both.approximate().minCount());

  private static final Columns<Solution> ORIGIN =
      new Columns<Solution>()
          .add("network", Solution::network)
          .add("start", Solution::start)
          .add(PARAMETERS, Solution::parameters);

  /** A row of solutions.csv. */
  public static final Columns<Solution> SOLUTION =
      new Columns<Solution>()
          .add(ORIGIN, solution -> solution)
          .add(RESPONSE, Solution::response)
          .add("evaluations", Solution::evaluations)
          .add("stop", solution -> solution.converged() ? "converged" : "budget");

  /** A row of exact.csv. */
  public static final Columns<Map.Entry<Solution, ExactResponse>> AUDIT =
      new Columns<Map.Entry<Solution, ExactResponse>>()
          .add(ORIGIN, Map.Entry::getKey)
          .add(SIMULATED, audit -> new Simulated(audit.getKey().response(), audit.getValue()));

  /** What {@code score} gives for a network. */
  public static final Columns<Score> SCORE =
      new Columns<Score>()
          .add("solutions", Score::solutions)
          .add("merged_solutions", Score::mergedSolutions)
          .add("E_unmerged", Score::unmerged)
          .add("E", Score::evolvability);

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
          .add(
              "end_objective",
              path ->
                  Math.min(path.from().response().objective(), path.to().response().objective()))
          .add("straight_objective", BestPath::straightObjective)
          .add("bent_objective", BestPath::bentObjective)
          .add("straight_I0", BestPath::straightInformation)
          .add("bent_I0", BestPath::bentInformation);

  /** A row of best_path_corners.csv: a path, and the place of one of its corners. */
  public static final Columns<Map.Entry<BestPath, Integer>> CORNER =
      new Columns<Map.Entry<BestPath, Integer>>()
          .add(ENDS, Map.Entry::getKey)
          .add("corner", Map.Entry::getValue)
          .add(PARAMETERS, corner -> corner.getKey().corners().get(corner.getValue()));

  private Formats() {}

  private static Columns<Parameters> parameters() {
    Columns<Parameters> columns = new Columns<>();
    IntStream.range(0, Parameters.COUNT)
        .forEach(k -> columns.add(Parameters.NAMES.get(k), point -> point.get(k)));
    return columns;
  }
}
