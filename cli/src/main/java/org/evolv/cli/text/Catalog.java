package org.evolv.cli.text;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.evolv.circuit.Circuit;
import org.evolv.model.Network;
import org.evolv.model.ParameterKind;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;

/**
 * The networks that a run's tables may name, and the columns and settings that go with them: all 24
 * of the paper, or else the user's circuits.
 *
 * @param circuits the members that were read from the user's files
 * @param lacking the columns and settings that only the other kind of run has
 */
public record Catalog(List<Wiring> members, List<Circuit> circuits, Set<String> lacking) {
  private static final Catalog PAPERS =
      new Catalog(
          List.copyOf(Network.all()),
          List.of(),
          Set.of("stable_states", "all_states", "status", "best_information"));

  private static final Set<String> NOT_OF_CIRCUITS = Set.of("loop_gain", Setting.NETWORKS.key());

  /** Returns the catalog that some settings choose their networks from. */
  public static Catalog of(Settings settings) {
    List<Circuit> circuits = settings.circuits().stream().map(Circuit.class::cast).toList();
    return circuits.isEmpty()
        ? PAPERS
        : new Catalog(settings.circuits(), circuits, NOT_OF_CIRCUITS);
  }

  /** Returns whether it is the paper's, for what is about the paper itself. */
  public boolean isPapers() {
    return circuits.isEmpty();
  }

  /** Returns whether its runs have this column or setting. */
  public boolean has(String name) {
    return !lacking.contains(name);
  }

  /** Returns whether a run may be of some members only, which a setting chooses. */
  public boolean allowsAChoice() {
    return has(Setting.NETWORKS.key());
  }

  /** Returns the only member, whose tables need not name it. */
  public Optional<Wiring> sole() {
    return members.size() == 1 ? Optional.of(members.get(0)) : Optional.empty();
  }

  /** Returns each of the members' parameters once, in column order. */
  public List<String> parameterNames() {
    return members.stream()
        .flatMap(network -> network.parameterNames().stream())
        .distinct()
        .sorted(Comparator.comparing(ParameterKind::of))
        .toList();
  }

  /**
   * Reads a member's name.
   *
   * @throws IllegalArgumentException if it names none
   */
  public Wiring named(String text) {
    if (isPapers()) {
      return typed(text);
    }
    for (Wiring circuit : members) {
      if (circuit.name().equals(text) || Cells.defused(circuit.name()).equals(text)) {
        return circuit;
      }
    }
    throw new IllegalArgumentException(
        BadInput.quote(text) + " is not among the circuits, which are " + this);
  }

  /**
   * Reads the name of one of the paper's networks in any letter case, with any kind of minus.
   *
   * @throws IllegalArgumentException if it names none
   */
  public static Network typed(String text) {
    try {
      return Network.named(
          Cells.withPlainMinus(Cells.trimmed(text)).replace(" ", "").toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException unknown) {
      throw new IllegalArgumentException(
          BadInput.quote(text) + " is not a network; 'evolv networks' lists the 24 names", unknown);
    }
  }

  /** Returns the paper's network that has exactly this name, as no circuit does. */
  public static Optional<Network> papers(String name) {
    return Network.all().stream().filter(network -> network.name().equals(name)).findFirst();
  }

  /** Names the members for a message. */
  @Override
  public String toString() {
    return isPapers() ? "the paper's networks" : Cells.joined(members, ", ");
  }
}
