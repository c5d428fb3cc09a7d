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
import java.util.stream.Stream;
import org.evolv.bench.inputs.MixtureKind;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.chain.ChainProblem;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simplex.Simplexes;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Range;
import org.evolv.model.Response;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/**
 * Records the benchmarks' inputs from searches under the default protocol. Both sides of a
 * benchmark are checked, so it keeps only points off folds at which the engine and the EJML
 * baseline agree. The others are listed as disputed, for the oracle to decide.
 */
@SuppressWarnings("deprecation")
public final class Recorder {
  private static final int MIXTURES = 64;
  private final Random random = new Random(1);
  private final Kernel kernel = Kernel.fastest();
  private final List<Describer> describers =
      Network.all().stream().map(Defaults.on(kernel)::describer).toList();

  private final List<Trial> disputed = new ArrayList<>();
  private int examined;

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
      trials.addAll(recorder.record(MixtureKind.SEPARATED, any, 3000));
      trials.addAll(recorder.record(MixtureKind.OVERLAPPING, any, 200));
      trials.addAll(recorder.record(MixtureKind.BISTABLE, positive.get(n % positive.size()), 1000));
    }
    return Stream.concat(trials.stream(), recorder.disputed.stream())
        .map(Trial::line)
        .collect(
            Collectors.joining(
                "\n",
                "# Made by ./evolv bench --record-inputs\n# Of "
                    + recorder.examined
                    + " points, "
                    + recorder.disputed.size()
                    + " are disputed; their information is the baseline's, if it has one.\n"
                    + "use,network,"
                    + String.join(",", Parameters.NAMES)
                    + ",information\n",
                "\n"));
  }

  private List<Trial> record(MixtureKind kind, Network network, int latest) {
    return record(
        kind.toString(),
        network,
        1,
        latest,
        response -> kind.fits(response.bistableStates() > 0, response.information()));
  }

  private List<Trial> record(
      String use, Network network, int count, int latest, Predicate<Response> wanted) {
    while (true) {
      List<Trial> trials =
          search(network, random.nextInt(latest), count).stream()
              .filter(point -> wanted.test(respond(network, point)) && isUsable(network, point))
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
    Simplexes simplex = new Simplexes(kernel, 1, Parameters.COUNT, Integer.MAX_VALUE, 0, 0);
    double[] results = new double[Simplexes.LANES];
    simplex.begin(
        0,
        new ChainProblem(network, kernel, Settings.defaults())
            .parameters().stream().mapToDouble(this::start).toArray());
    Evaluator evaluator = Defaults.objective(network, kernel, false);
    List<Parameters> points = new ArrayList<>();
    for (int n = 0; points.size() < count; n++) {
      double[] theta =
          Arrays.stream(simplex.trials[0], 0, Parameters.COUNT).map(StrictMath::exp).toArray();
      boolean inside =
          IntStream.range(0, theta.length)
              .allMatch(k -> theta[k] >= Parameters.lowest(k) && theta[k] <= Parameters.HIGHEST);
      results[0] = inside ? -evaluator.value(theta) : Double.NaN;
      simplex.tell(results);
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

  private boolean isUsable(Network network, Parameters point) {
    examined++;
    if (isAgreed(network, point)) {
      return !respond(network, point).onFold();
    }
    double information;
    try {
      information = new LiteralModel(network, point, Settings.defaults()).information();
    } catch (ArithmeticException singular) {
      information = Double.NaN;
    }
    disputed.add(new Trial("disputed", network, point, information));
    return false;
  }

  private boolean isAgreed(Network network, Parameters point) {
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
      return true;
    } catch (ArithmeticException singular) {
      return false;
    }
  }
}
