package org.evolv.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evolv.circuit.Circuit;
import org.evolv.cli.config.CircuitFile;
import org.evolv.cli.config.Roles;
import org.evolv.cli.console.Console;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name users' own circuits, and give what their files lack. */
public final class CircuitOptions {
  @Option(
      names = "--circuit",
      paramLabel = "FILE",
      description =
          "Your own circuit, in place of the paper's networks: TOML, .topo, SIF or a table of"
              + " edges. Repeat it for several.")
  private List<Path> files = new ArrayList<>();

  @Mixin private RoleOptions roleFlags;

  public boolean isGiven() {
    return !files.isEmpty();
  }

  /**
   * Says in a line for each circuit what was read, so that a misreading shows before a long run.
   */
  public static void announce(Settings settings, Console console) {
    for (Wiring circuit : settings.circuits()) {
      long activations = circuit.edges().stream().filter(Edge::activates).count();
      console.note(
          "Read "
              + circuit.name()
              + ": "
              + Text.count(circuit.genes().size(), "gene")
              + ", "
              + Text.count(activations, "activation")
              + " and "
              + Text.count(circuit.edges().size() - activations, "repression")
              + ".");
    }
  }

  /**
   * Returns the settings with these circuits in place of any networks or circuits that they have.
   */
  public Settings applyTo(Settings settings, Console console) {
    Roles roles = roleFlags.roles();
    if (!isGiven()) {
      if (!roles.equals(Roles.NONE)) {
        throw new BadInput(
            "--reporter, --inducers, --hill and --or-gates describe a circuit; name its file with"
                + " --circuit");
      }
      return settings;
    }
    List<Circuit> circuits =
        files.stream().map(file -> CircuitFile.read(file, roles, console::warn)).toList();
    try {
      return settings
          .with(Setting.NETWORKS, Setting.NETWORKS.defaultValue())
          .withCircuits(circuits);
    } catch (IllegalArgumentException twice) {
      throw new BadInput(
          twice.getMessage() + "; a circuit has its file's name, so rename one file");
    }
  }
}
