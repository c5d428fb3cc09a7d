package org.evolv;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.model.Edge;
import org.evolv.model.Network;
import org.evolv.model.ParameterKind;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.Range;
import org.evolv.model.Wiring;

/** Circuits and their points for tests. */
public final class Circuits {
  private Circuits() {}

  /** Edges are such as {@code A-|B} or {@code A->B^2.5}, and genes are single letters. */
  public static Circuit of(String edges, String reporter, String inducers, String orGates) {
    CircuitBuilder circuit = Circuit.named("test");
    for (String edge : edges.split(" ", -1)) {
      circuit.edge(
          new Edge(
              edge.substring(0, 1),
              edge.substring(3, 4),
              edge.charAt(2) == '>',
              edge.length() > 4 ? Double.parseDouble(edge.substring(5)) : 2));
    }
    return circuit.reporter(reporter).inducers(letters(inducers)).orGates(letters(orGates)).build();
  }

  private static String[] letters(String text) {
    return text.chars().mapToObj(Character::toString).toArray(String[]::new);
  }

  /**
   * Up to this many genes, with any signs, gates and exponents, and about two regulators a gene.
   */
  public static Circuit random(int most, Random random) {
    int size = 1 + random.nextInt(most);
    CircuitBuilder circuit = Circuit.named("random");
    double[] exponents = {1, 2, 2, 3, 4, 1.5, 2.7};
    random
        .ints(2L * size, 0, size * size)
        .distinct()
        .forEach(
            pair ->
                circuit.edge(
                    new Edge(
                        "g" + pair / size,
                        "g" + pair % size,
                        random.nextBoolean(),
                        exponents[random.nextInt(exponents.length)])));
    List<String> genes = new ArrayList<>(circuit.genes());
    Collections.shuffle(genes, random);
    return circuit
        .reporter(genes.get(random.nextInt(genes.size())))
        .inducers(genes.stream().limit(1L + random.nextInt(3)).toArray(String[]::new))
        .orGates(genes.stream().filter(gene -> random.nextBoolean()).toArray(String[]::new))
        .build();
  }

  /** One of the paper's networks, written as a user would. */
  public static Circuit written(Network network) {
    CircuitBuilder circuit = Circuit.named("written");
    network.edges().forEach(circuit::edge);
    return circuit.reporter("G").inducers("A", "B", "C").build();
  }

  /** The same point in that circuit's words. */
  @SuppressWarnings("deprecation")
  public static ParameterSet written(Network network, Parameters point) {
    Circuit circuit = written(network);
    return ParameterSet.of(
        circuit,
        circuit.parameterNames().stream()
            .mapToDouble(name -> point.get(name.replaceAll("_(._)?", "")))
            .toArray());
  }

  /** Log-uniform in the default start ranges, each widened by this factor on both sides. */
  public static ParameterSet point(Wiring circuit, double wider, Random random) {
    return ParameterSet.of(
        circuit,
        circuit.parameterNames().stream()
            .map(ParameterKind::of)
            .mapToDouble(
                kind -> {
                  Range range = kind.startRange().defaultValue();
                  double low = Math.max(kind.lowest(), range.low() / wider);
                  return low * Math.pow(range.high() * wider / low, random.nextDouble());
                })
            .toArray());
  }
}
