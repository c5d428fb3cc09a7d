package org.evolv.cli.options;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.evolv.cli.config.Roles;
import org.evolv.cli.text.Cells;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that give a circuit or a pattern what its file lacks, or overrule the file. */
public final class RoleOptions {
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

  public Roles roles() {
    return new Roles(
        given("--reporter", reporter == null ? null : Cells.trimmed(reporter)),
        given("--inducers", genes(inducers)),
        given("--hill", hill),
        given("--or-gates", genes(orGates)));
  }
}
