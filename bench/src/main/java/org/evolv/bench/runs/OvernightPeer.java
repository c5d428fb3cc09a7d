package org.evolv.bench.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.evolv.Evolv;
import org.evolv.bench.host.ChildProcess;
import org.evolv.bench.inputs.Answers;
import org.evolv.circuit.Circuit;
import org.evolv.model.Edge;
import org.evolv.model.Mode;
import org.evolv.model.Network;
import org.evolv.model.Optimizer;
import org.evolv.model.ParameterKind;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;
import org.evolv.model.Wiring;
import org.evolv.results.Outcome;

/** The overnight experiment on some guarded solutions of a network, in evolv and in overnight.c. */
final class OvernightPeer {
  private static final int SOLUTIONS = 12;

  /** The two agree on a mean of the reporter within this share, and as many copies. */
  private static final double AGREEMENT = 0.05;

  final String work;
  private final Evolv engine;
  private final List<Outcome> solutions;

  /** The reporter's mean over all solutions and inputs, by evolv. */
  private double mean;

  private OvernightPeer(String name, Settings settings) {
    work = "overnight, " + name;
    engine =
        Evolv.of(
                settings
                    .with(Setting.GUARD, true)
                    .with(Setting.OPTIMIZER, Optimizer.GRADIENT)
                    .with(Setting.STARTS, 8 * SOLUTIONS)
                    .withSteering(Steering.NONE.over(Steering.BACTERIUM)))
            .withThreads(1);
    solutions = engine.solve((finished, total) -> {}).stream().limit(SOLUTIONS).toList();
  }

  /** Returns one for a reporter that has no events, and one for a reporter that has. */
  static List<OvernightPeer> all() {
    Circuit emt =
        Circuit.named("emt")
            .represses("SNAIL", "miR-34")
            .represses("miR-34", "SNAIL")
            .activates("SNAIL", "ZEB")
            .represses("SNAIL", "miR-200")
            .represses("miR-200", "ZEB")
            .represses("ZEB", "miR-200")
            .represses("ZEB", "miR-34")
            .activates("ZEB", "ZEB")
            .reporter("ZEB")
            .inducers("SNAIL", "miR-200")
            .build();
    return List.of(
        new OvernightPeer(
            "A-A-B-C",
            Settings.defaults().with(Setting.NETWORKS, List.of(Network.named("A-A-B-C")))),
        new OvernightPeer("EMT", Settings.defaults().withCircuits(List.of(emt))));
  }

  /** Returns evolv's milliseconds per experiment, its estimate of the information included. */
  double ownMillis() {
    long began = System.nanoTime();
    mean =
        solutions.stream()
            .flatMap(solution -> engine.overnight(solution.parameters()).means().stream())
            .mapToDouble(each -> each)
            .average()
            .orElseThrow();
    return (double) (System.nanoTime() - began) / 1e6 / solutions.size();
  }

  /** Then returns the C program's, which only prints its samples. */
  double peerMillis(NativePeer peer, Path folder) throws IOException, InterruptedException {
    List<Object> words = new ArrayList<>();
    solutions.forEach(solution -> describe(solution, words));
    Path input =
        Files.writeString(
            folder.resolve("cells"),
            words.stream().map(Object::toString).collect(Collectors.joining(" ")));
    ChildProcess child =
        ChildProcess.require(Map.of(), "sh", "-c", "exec \"$0\" < \"$1\"", peer.program(), input);
    double sampled =
        child
            .output()
            .lines()
            .map(line -> line.split(" ", -1))
            .flatMap(line -> Arrays.stream(line, 0, line.length - 1))
            .mapToDouble(Double::parseDouble)
            .average()
            .orElseThrow();
    Answers.check("the reporter's mean in overnight.c", sampled, mean, AGREEMENT * (1 + mean));
    return 1000 * child.seconds() / solutions.size();
  }

  /** Adds a solution's inputs as the C program reads them. */
  private static void describe(Outcome solution, List<Object> words) {
    Wiring network = solution.network();
    List<String> genes = network.genes();
    int reporter = genes.indexOf(network.reporter());
    List<Double> decay = values(solution, ParameterKind.DECAY_RATE);
    decay.add(reporter, Setting.REPORTER_DECAY.defaultValue());
    for (int input = 1; input <= network.inputs(); input++) {
      List<Mode> states = solution.response().modes().get(input - 1);
      words.addAll(List.of(genes.size(), network.edges().size(), reporter, states.size()));
      words.addAll(values(solution, ParameterKind.BASAL_RATE));
      for (int j = 0; j < genes.size(); j++) {
        words.add(values(solution, ParameterKind.MAXIMAL_RATE).get(j));
        words.addAll(List.of(decay.get(j), network.orGates().contains(genes.get(j)) ? 1 : 0));
      }
      for (int e = 0; e < network.edges().size(); e++) {
        Edge edge = network.edges().get(e);
        double scale =
            network.induces(input, edge.source())
                ? values(solution, ParameterKind.SCALE_FACTOR)
                    .get(network.inducers().indexOf(edge.source()))
                : 1;
        words.addAll(
            List.of(
                genes.indexOf(edge.source()),
                genes.indexOf(edge.target()),
                edge.activates() ? 1 : 0,
                edge.hill()));
        words.add(values(solution, ParameterKind.BINDING_CONSTANT).get(e) * scale);
      }
      states.forEach(state -> words.addAll(state.levels()));
    }
  }

  private static List<Double> values(Outcome solution, ParameterKind kind) {
    return solution.network().parameterNames().stream()
        .filter(name -> ParameterKind.of(name) == kind)
        .map(solution.parameters()::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
