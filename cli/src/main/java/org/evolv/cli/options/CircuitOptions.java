package org.evolv.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.evolv.circuit.Circuit;
import org.evolv.cli.config.CircuitFile;
import org.evolv.cli.config.Roles;
import org.evolv.cli.console.Console;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.cli.text.Text;
import org.evolv.model.Edge;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.jspecify.annotations.Nullable;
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

  @Option(
      names = "--reporter",
      paramLabel = "GENE",
      description = "The gene whose level is the circuit's output.")
  private @Nullable String reporter;

  @Option(
      names = "--inducers",
      paramLabel = "A,B",
      description = "The genes that have an inducer, from one to four.")
  private @Nullable List<String> inducers;

  @Option(
      names = "--hill",
      paramLabel = "N",
      description =
          "Hill exponent of the edges that the file gives none, from 1 to 8 (default: 2).")
  private @Nullable Double hill;

  @Option(
      names = "--or-gates",
      paramLabel = "A,B",
      description = "Genes whose regulators combine by OR instead of AND, or all (default: none).")
  private @Nullable List<String> orGates;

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

  private static <T> Optional<Roles.Given<T>> given(String flag, @Nullable T value) {
    return Optional.ofNullable(value).map(present -> new Roles.Given<>(flag + ": ", present));
  }

  private static @Nullable List<String> genes(@Nullable List<String> lists) {
    return lists == null
        ? null
        : lists.stream()
            .flatMap(list -> Arrays.stream(list.split(",", -1)))
            .map(Cells::trimmed)
            .filter(gene -> !gene.isEmpty())
            .toList();
  }

  /**
   * Returns the settings with these circuits in place of any networks or circuits that they have.
   */
  public Settings applyTo(Settings settings, Console console) {
    Roles roles =
        new Roles(
            given("--reporter", reporter == null ? null : Cells.trimmed(reporter)),
            given("--inducers", genes(inducers)),
            given("--hill", hill),
            given("--or-gates", genes(orGates)));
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
