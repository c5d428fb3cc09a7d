package org.evolv.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The pinned runs beside the paper's simplex: the gradient on its networks, and both optimizers on
 * circuits, with and without the guard. One JVM makes them all, so that the vector routines are
 * compiled once.
 */
final class PinnedRuns {
  static final Path SETTINGS = Path.of("src/test/resources/pinned");

  /** Without a loop, with one loop, with an exponent that is not whole, and with two cut genes. */
  private static final String CIRCUITS =
      Stream.of("incoherent-ffl", "steep-repressilator", "toggle", "tristable")
          .map(name -> " --circuit " + Invocation.REFERENCE + "/circuits/" + name + ".toml")
          .collect(Collectors.joining("", SETTINGS + "/circuits.toml", ""));

  static final Map<String, String> FLAGS =
      Map.of(
          "gradient", SETTINGS + "/gradient.toml",
          "circuit-gradient", CIRCUITS + " --no-guard",
          "circuit-simplex", CIRCUITS + " --no-guard --optimizer simplex",
          "guarded-gradient", SETTINGS + "/gradient.toml --guard",
          "guarded-simplex", CIRCUITS + " --no-confirm --optimizer simplex",
          "confirmed",
              SETTINGS
                  + "/circuits.toml --bounds bacterium --circuit "
                  + Invocation.REFERENCE
                  + "/circuits/toggle.toml");

  private PinnedRuns() {}

  static List<String> tables(String run) {
    if (run.equals("confirmed")) {
      return List.of("solutions.csv", "confirmed.csv", "networks.csv");
    }
    return run.endsWith("gradient")
        ? List.of("starts.csv", "solutions.csv", "optima.csv", "parameters.csv", "networks.csv")
        : List.of("starts.csv", "solutions.csv", "networks.csv");
  }

  /** Takes a folder for the runs, and optionally one into which their tables are to be pinned. */
  public static void main(String[] folders) throws IOException {
    for (String run : FLAGS.keySet().stream().sorted().toList()) {
      Path out = Path.of(folders[0], run);
      System.err.print(
          Invocation.of("reproduce --config " + FLAGS.get(run), "--out", out).succeeds().err());
      for (int k = 1; k < folders.length; k++) {
        Path pinned = Files.createDirectories(Path.of(folders[k], run));
        for (String table : tables(run)) {
          Files.copy(
              out.resolve(table), pinned.resolve(table), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
