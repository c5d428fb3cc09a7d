package example;

import java.util.List;
import org.evolv.Evolv;
import org.evolv.circuit.Circuit;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.Evolvability;
import org.evolv.results.Outcome;

/** Evaluates a point, searches a network and scores it. */
public final class Example {
  private Example() {}

  public static void main(String[] arguments) {
    Network network = Network.named("C-A-B-C");
    Evolv evolv =
        Evolv.of(
            Settings.defaults().with(Setting.NETWORKS, List.of(network)).with(Setting.STARTS, 100));

    ParameterSet point =
        ParameterSet.of(
            network, 0.00627, 0.407, 2.95, 0.191, 0.158, 29, 1.08, 1.2, 10.6, 0.0267, 0.00604,
            0.000706, 4.03, 26.5, 6.01);
    System.out.println("I = " + evolv.evaluate(point).information());

    List<Outcome> solutions = evolv.solve((done, all) -> System.err.print(done + "\r"));
    Evolvability found =
        evolv.analyze(solutions, (done, all) -> {}).networks().get(0).evolvability();
    System.out.println("E = " + found.e() + ", with an error of " + found.jackknife());

    Circuit toggle =
        Circuit.named("toggle")
            .represses("LacI", "TetR")
            .represses("TetR", "LacI")
            .reporter("TetR")
            .inducers("LacI", "TetR")
            .build();
    Settings own = Settings.defaults().withCircuits(List.of(toggle)).with(Setting.STARTS, 20);
    Outcome first = Evolv.of(own).solve((done, all) -> {}).get(0);
    System.out.println("I = " + first.response().information() + " at " + first.parameters());
  }
}
