package org.evolv.cli.config;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.evolv.model.Lyapunov;
import org.evolv.model.Range;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;

class TomlWriterTest {
  @Test
  void aFileAndItsOneLineHaveTheSameEntries() {
    TomlWriter toml =
        new TomlWriter()
            .put("lyapunov", Lyapunov.CLOSED_FORM)
            .putLines("edges", List.of("A -> κ", "κ -| B"))
            .table("bounds")
            .put("R_a.b", new Range(1e-4, 2))
            .nextTable("shard")
            .putQuoted("ring", Map.of("solutions", 3));
    assertThat(toml)
        .hasToString(
            """
            lyapunov = "closed-form"
            edges = [
              "A -> κ",
              "κ -| B",
            ]

            [bounds]
            "R_a.b" = [1.0e-4, 2.0]

            [[shard]]
            "ring" = { solutions = 3 }
            """);
    assertThat(toml.oneLine())
        .isEqualTo(
            "lyapunov = \"closed-form\", edges = [ \"A -> κ\", \"κ -| B\" ]; [bounds] \"R_a.b\" ="
                + " [1.0e-4, 2.0]; [[shard]] \"ring\" = { solutions = 3 }");
  }

  @Test
  void anyTextReadsBackAsAKeyAndAsAValue() {
    int[] letters = "a1_-. \t\n\0\"'\\#=[]{},κ🧬".codePoints().toArray();
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int[] picked = random.ints(1 + trial % 6, 0, letters.length).map(k -> letters[k]).toArray();
      String text = new String(picked, 0, picked.length);
      TomlParseResult read = Toml.parse(new TomlWriter().put(text, text).toString());
      assertThat(read.toMap()).isEqualTo(Map.of(text, text));
    }
  }
}
