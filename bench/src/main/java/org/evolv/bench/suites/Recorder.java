package org.evolv.bench.suites;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplex;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Range;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/**
 * Records the benchmarks' inputs from searches under the default protocol. It keeps only points on
 * which the EJML baseline is right too, so that both sides can be checked.
 */
@SuppressWarnings("deprecation")
public final class Recorder {
  private static final int MIXTURES = 64;
  private final Random random = new Random(1);
  private final Kernel kernel = Kernel.fastest();
  private final List<Describer> describers =
      Network.all().stream().map(Defaults.on(kernel)::describer).toList();

  private Recorder() {}

  /** Returns the text of trials.csv. */
  public static String table() {
    Recorder recorder = new Recorder();
    List<Trial> trials = new ArrayList<>();
    for (int walk = 0; walk < 3 * Trial.STEPS; walk++) {
      trials.addAll(
          recorder.record("walk", new Network(walk / 2), Trial.STEPS, 3000, response -> true));
    }
    List<Network> positive =
        Network.all().stream().filter(network -> network.loopSign() > 0).toList();
    for (int n = 0; n < MIXTURES; n++) {
      Network any = new Network(n % 24);
      trials.addAll(
          recorder.record(
              "separated", any, 1, 3000, r -> r.bistableStates() == 0 && r.information() > 2.3));
      trials.addAll(
          recorder.record(
              "overlapping", any, 1, 200, r -> r.bistableStates() == 0 && r.information() < 1.5));
      trials.addAll(
          recorder.record(
              "bistable", positive.get(n % positive.size()), 1, 1000, r -> r.bistableStates() > 0));
    }
    return trials.stream()
        .map(Trial::line)
        .collect(
            Collectors.joining(
                "\n",
                "# Made by ./evolv bench --record-inputs\nuse,network,"
                    + String.join(",", Parameters.NAMES)
                    + ",information\n",
                "\n"));
  }

  private List<Trial> record(
      String use, Network network, int count, int latest, Predicate<Response> wanted) {
    while (true) {
      List<Trial> trials =
          search(network, random.nextInt(latest), count).stream()
              .filter(
                  point ->
                      wanted.test(respond(network, point)) && isWellConditioned(network, point))
              .map(
                  point ->
                      new Trial(
                          use,
                          network,
                          point,
                          new LiteralModel(network, point, Settings.defaults()).information()))
              .toList();
      if (trials.size() == count) {
        return trials;
      }
    }
  }

  /**
   * Returns the trials that follow a number of evaluations from a random start, to eight digits.
   */
  private List<Parameters> search(Network network, int skipped, int count) {
    Simplex simplex = new Simplex(kernel, Parameters.COUNT, Integer.MAX_VALUE, 0, 0);
    simplex.begin(
        new ChainProblem(network, kernel, Settings.defaults())
            .parameters().stream().mapToDouble(this::start).toArray());
    Evaluator evaluator = Defaults.objective(network, kernel, false);
    List<Parameters> points = new ArrayList<>();
    for (int n = 0; points.size() < count; n++) {
      double[] theta =
          Arrays.stream(simplex.trial(), 0, Parameters.COUNT).map(StrictMath::exp).toArray();
      boolean inside =
          IntStream.range(0, theta.length)
              .allMatch(k -> theta[k] >= Parameters.lowest(k) && theta[k] <= Parameters.HIGHEST);
      simplex.tell(inside ? -evaluator.value(theta) : Double.NaN);
      if (inside && n >= skipped) {
        points.add(
            Parameters.of(
                Arrays.stream(theta)
                    .map(x -> new BigDecimal(x, new MathContext(8)).doubleValue())
                    .toArray()));
      }
    }
    return points;
  }

  private Response respond(Network network, Parameters point) {
    return (Response) describers.get(network.index()).describe(point.toArray());
  }

  private double start(Parameter parameter) {
    Range range = parameter.startRange();
    return random.nextDouble(StrictMath.log(range.low()), StrictMath.log(range.high()));
  }

  private boolean isWellConditioned(Network network, Parameters point) {
    Response response = respond(network, point);
    try {
      for (Input input : Input.all()) {
        List<SteadyState> ours = response.states(input);
        List<SteadyState> theirs =
            new LiteralModel(network, point, Settings.defaults()).states(input);
        if (ours.size() != theirs.size()
            || !IntStream.range(0, ours.size())
                .allMatch(
                    k ->
                        Math.abs(ours.get(k).a() / theirs.get(k).a() - 1)
                                + Math.abs(ours.get(k).variance() / theirs.get(k).variance() - 1)
                            < 1e-7)) {
          return false;
        }
      }
      return !response.onFold();
    } catch (ArithmeticException singular) {
      return false;
    }
  }
}
