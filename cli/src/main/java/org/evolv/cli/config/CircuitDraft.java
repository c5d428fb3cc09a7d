package org.evolv.cli.config;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.CircuitBuilder;
import org.evolv.cli.edges.Link;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;
import org.evolv.model.Edge;

/**
 * A circuit as far as a file gives it.
 *
 * @param file the file, for messages
 */
record CircuitDraft(String file, String name, List<Link> links, Roles roles) {
  /** Builds the circuit, with what flags give in place of the file's own. */
  Circuit build(Roles flags, Consumer<String> warnings) {
    Roles given = flags.over(roles);
    CircuitBuilder builder = at(file + ": ", () -> Circuit.named(name));
    double hill = given.exponent();
    given.hill().ifPresent(exponent -> at(exponent.where(), () -> new Edge("", "", true, hill)));
    Set<Edge> seen = new HashSet<>();
    List<String> repeats = new ArrayList<>();
    for (Link link : links) {
      Edge edge =
          at(
              link.where(),
              () ->
                  new Edge(
                      link.source(), link.target(), link.activates(), link.hill().orElse(hill)));
      if (seen.add(edge)) {
        at(link.where(), () -> builder.edge(edge));
      } else {
        repeats.add(link.where() + "'" + edge + "' is given again, and counts once");
      }
    }
    repeats.stream()
        .limit(1)
        .forEach(
            first ->
                warnings.accept(
                    first
                        + (repeats.size() > 1 ? ", as do " + (repeats.size() - 1) + " more" : "")));
    assign(builder, given);
    Circuit circuit = at(file + ": ", builder::build);
    doubts(circuit).forEach(doubt -> warnings.accept(file + ": " + doubt));
    StrayEdges.of(links, circuit.reporter()).forEach(warnings);
    return circuit;
  }

  private void assign(CircuitBuilder builder, Roles given) {
    List<String> genes = builder.genes();
    given.reporter().ifPresent(gene -> at(gene.where(), () -> builder.reporter(gene.value())));
    given
        .inducers()
        .ifPresent(
            some -> at(some.where(), () -> builder.inducers(some.value().toArray(String[]::new))));
    given
        .orGates()
        .ifPresent(
            some ->
                at(some.where(), () -> builder.orGates(given.gates(genes).toArray(String[]::new))));
    List<String> missing = new ArrayList<>();
    if (given.reporter().isEmpty()) {
      missing.add("a reporter, as in --reporter GENE");
    }
    if (given.inducers().map(some -> some.value().isEmpty()).orElse(true)) {
      missing.add("one to four inducers, as in --inducers A,B");
    }
    if (!missing.isEmpty()) {
      throw new BadInput(
          file
              + " needs "
              + String.join(", and ", missing)
              + "; the genes are "
              + String.join(", ", genes));
    }
  }

  private static List<String> doubts(Circuit circuit) {
    List<String> doubts = new ArrayList<>();
    for (String gene : circuit.idleInducers()) {
      doubts.add(
          "the inducer of "
              + gene
              + " cannot reach the reporter "
              + circuit.reporter()
              + ": an inducer acts only on its gene's targets, and no chain of edges leads from"
              + " them to the reporter");
    }
    Map<String, String> spellings = new HashMap<>();
    for (String gene : circuit.genes()) {
      String earlier =
          spellings.putIfAbsent(
              Cells.withPlainMinus(Normalizer.normalize(gene, Normalizer.Form.NFKC))
                  .toLowerCase(Locale.ROOT),
              gene);
      if (earlier != null) {
        doubts.add(
            BadInput.quote(earlier)
                + " and "
                + BadInput.quote(gene)
                + " are taken as two genes; spell them alike if they are one");
      }
      oddity(gene, circuit.genes())
          .ifPresent(
              odd -> doubts.add(BadInput.quote(gene) + " is taken as one gene, though " + odd));
    }
    return doubts;
  }

  /** Says why a name may be something other than a gene's. */
  private static Optional<String> oddity(String gene, List<String> genes) {
    List<String> listed = List.of(gene.split(" *[,;|] *", -1));
    List<String> joined = List.of(gene.split(" *[_/:+&] *", -1));
    if ((listed.size() > 1 && listed.stream().anyMatch(genes::contains))
        || (joined.size() > 1 && genes.containsAll(joined))) {
      return Optional.of(
          "it names others; if it is a list or a complex of them, write an edge for each");
    } else if (gene.contains(" # ")) {
      return Optional.of("it may end in a comment; put a comment on a line of its own");
    }
    boolean rare = 2 * genes.stream().filter(Cells::isNumber).count() < genes.size();
    return Cells.isNumber(gene) && rare
        ? Optional.of("it is a number, as a weight or a spreadsheet's date is")
        : Optional.empty();
  }

  private static <T> T at(String where, Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException wrong) {
      throw new BadInput(where + wrong.getMessage());
    }
  }
}
