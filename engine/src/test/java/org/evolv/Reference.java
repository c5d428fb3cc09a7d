package org.evolv;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/** A row of the reference data, whose README says how it was made. */
@SuppressWarnings("deprecation")
public record Reference(Map<String, String> cells) {
  public static List<Reference> read(String name) {
    try {
      List<String> lines = Files.readAllLines(Path.of("src/test/reference", name));
      String[] header = lines.get(0).split(",", -1);
      return lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .map(
              row ->
                  new Reference(
                      IntStream.range(0, header.length)
                          .boxed()
                          .collect(Collectors.toMap(k -> header[k], k -> row[k]))))
          .toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static List<Reference> responses() {
    return Stream.of("responses.csv", "hard.csv").flatMap(name -> read(name).stream()).toList();
  }

  public static List<Reference> optima() {
    return read("responses.csv").stream()
        .filter(row -> row.text("case").equals("optimum"))
        .toList();
  }

  /** Returns the first reference solutions of a network. */
  public static List<Solution> solutions(String network, int count) {
    Evolv engine = Evolv.of(Settings.defaults());
    return read("solutions.csv").stream()
        .filter(row -> row.text("network").equals(network))
        .limit(count)
        .map(row -> row.solution(engine))
        .toList();
  }

  public Solution solution(Evolv engine) {
    return new Solution(
        network(), 1, parameters(), engine.evaluate(network(), parameters()), 0, true);
  }

  public String text(String column) {
    return cells.get(column);
  }

  public double number(String column) {
    return Double.parseDouble(text(column));
  }

  public Network network() {
    return Network.named(text("network"));
  }

  public Parameters parameters() {
    return Parameters.of(Parameters.NAMES.stream().mapToDouble(this::number).toArray());
  }

  @Override
  public String toString() {
    return network() + " " + parameters();
  }
}
