package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PatternFileTest {
  @TempDir Path folder;

  /** The edge stands on line 3, and the further line is line 7. */
  private Path pattern(String edge, String more) throws IOException {
    return Files.writeString(
        folder.resolve("p.toml"),
        "edges = [\n  'A -| G',\n  '%s',\n]\nreporter = 'G'\ninducers = ['A']\n%s\n"
            .formatted(edge, more));
  }

  private static Invocation list(Path pattern) {
    return Invocation.of("screen --list", pattern);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A ?? A; |, A -> A|, A -| A",
        "A??A; |, A -> A|, A -| A",
        "A -? A ^3; , A -> A ^3|, A -| A ^3",
        "A \u2013? A ^2; , A -> A|, A -| A",
        "A ?> A; |, A -> A",
        "A ?| A; |, A -| A",
        "A -> A; , A -> A"
      })
  void eachArrowStandsForItsEdges(String edge, String endings) throws IOException {
    assertThat(list(pattern(edge, "")).rows().stream().map(row -> row.get("topology")))
        .containsExactlyElementsOf(
            Arrays.stream(endings.split("(?<!-)\\|", -1)).map(rest -> "A -| G" + rest).toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A ? A",
        "A ??? A",
        "A ?-> A",
        "A ->? A",
        "A -|? A",
        "A ?- A",
        "A ?? A ?? G",
        "A -> A ?? G",
        "A ?? A -| G",
        "A ? -> A",
        "A <-? A",
        "A -> B?",
        "A ??"
      })
  void aMistypedEdgeIsRefusedWithItsLine(String edge) throws IOException {
    list(pattern(edge, "")).isRefused("p.toml, line 3: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A ?? G; ''; line 3; two arrows",
        "A ?? A ^9; ''; line 3; from 1 to 8",
        "A ?? A; max_edges = 0; line 7; from 1 up",
        "A ?? A; max_edges = 2.5; line 7; whole number",
        "A -? A; max_edges = 1; line 7; the 2 edges that are not optional",
        "B ?? A; max_edges = 1; line 7; too few to connect",
        "A ?? A; max_edge = 3; line 7; did you mean 'max_edges'",
        "A ?? A; or_gates = ['Q']; line 7; is in no edge"
      })
  void aBadPatternGetsItsLineAndTheCause(String edge, String more, String line, String cause)
      throws IOException {
    list(pattern(edge, more)).isRefused(line, cause);
  }

  @Test
  void anInducerWithoutATargetAndTooManyCombinationsAreRefused() throws IOException {
    Invocation.of("screen --inducers G", pattern("A ?? A", "")).isRefused("no edge begins at 'G'");
    String many =
        IntStream.range(0, 15).mapToObj(k -> "g" + k + " ?? G").collect(Collectors.joining("', '"));
    list(pattern(many, "")).isRefused("line 1", "14,348,907 combinations");
  }

  @Test
  void aPatternGivenAsACircuitIsSentToScreen() throws IOException {
    Invocation.of("networks --circuit", pattern("A ?? A", "")).isRefused("line 3", "evolv screen");
    Invocation.of("networks --circuit", pattern("A -> A", "max_edges = 2"))
        .isRefused("evolv screen");
  }
}
