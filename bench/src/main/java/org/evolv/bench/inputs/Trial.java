package org.evolv.bench.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;

/**
 * A point that a real search tried, from the file that {@code bench --record-inputs} writes.
 *
 * @param information the literal evaluator's value
 */
@SuppressWarnings("deprecation")
public record Trial(String use, Network network, Parameters parameters, double information) {
  /** Consecutive trials of one simplex in a walk; there are as many walks for each loop length. */
  public static final int STEPS = 16;

  /** Returns the trials recorded for a use: walk, or a kind of mixture. */
  public static List<Trial> read(String use) {
    try (InputStream in = Objects.requireNonNull(Trial.class.getResourceAsStream("trials.csv"))) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(use + ","))
          .map(Trial::parse)
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Returns one at a point of one of the paper's networks, without its information. */
  public static Trial at(ParameterSet point) {
    return new Trial("", (Network) point.network(), Parameters.of(point.toArray()), Double.NaN);
  }

  /** Returns the walks of the networks with one loop length, one after another. */
  public static List<Trial> walks(int loopLength) {
    return read("walk").stream().filter(trial -> trial.network.loopLength() == loopLength).toList();
  }

  /** Returns every fourth trial of the walks, which keeps the dense baselines' setup short. */
  public static List<Trial> sample(int loopLength) {
    List<Trial> walks = walks(loopLength);
    return IntStream.range(0, walks.size() / 4).mapToObj(i -> walks.get(4 * i)).toList();
  }

  /** Returns each trial's parameters. */
  public static double[][] thetas(List<Trial> trials) {
    return trials.stream().map(trial -> trial.parameters.toArray()).toArray(double[][]::new);
  }

  private static Trial parse(String line) {
    String[] cells = line.split(",", -1);
    return new Trial(
        cells[0],
        Network.named(cells[1]),
        Parameters.of(Arrays.stream(cells, 2, 17).mapToDouble(Double::parseDouble).toArray()),
        Double.parseDouble(cells[17]));
  }

  /** Returns its line in the file. */
  public String line() {
    return use
        + ","
        + network
        + Arrays.stream(parameters.toArray())
            .mapToObj(value -> "," + value)
            .collect(Collectors.joining())
        + ","
        + information;
  }

  /** Returns the literal evaluator at this point. */
  public LiteralModel literal() {
    return new LiteralModel(network, parameters, Settings.defaults());
  }

  /** Returns each input's polynomial, whose roots are the steady levels of A. */
  public List<double[]> polynomials() {
    return Input.all().stream().map(literal()::polynomial).toList();
  }

  /** Returns J and D of an input's lowest state. */
  public double[][] equation(Input input) {
    double[] levels = literal().levels(input, literal().states(input).get(0).a());
    return new double[][] {literal().jacobian(input, levels), literal().noise(input, levels)};
  }
}
