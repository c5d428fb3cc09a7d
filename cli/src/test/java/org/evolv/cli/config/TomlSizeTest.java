package org.evolv.cli.config;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class TomlSizeTest {
  private static final long HEAP = 256L << 20;
  private static final String SHARD = "[[shard]]\nshard = \"1/2\"\nkernel = \"vector\"\n";

  private static void check(String text, long heap) {
    TomlSize.check(Path.of("c.toml"), text, heap);
  }

  @Test
  void tooManyEdgesAreRefusedAtTheirList() {
    for (String table : new String[] {"# a circuit", "[[circuit]]"}) {
      String text = table + "\nedges = [" + "\"A -> B\",\n".repeat(20_000) + "]";
      assertThatThrownBy(() -> check(text, HEAP))
          .hasMessageContainingAll("c.toml, line 2", "limit of 160 edges");
    }
  }

  @Test
  void tooManySettingsAreRefusedInAnyHeap() {
    assertThatThrownBy(() -> check("a = 1\n".repeat(20_000), Long.MAX_VALUE))
        .hasMessageContaining("far more than any settings");
  }

  @Test
  void commentsAndStringsHoldNoItems() {
    String commas = ",".repeat(2000);
    String text = "a = [\"\\\"" + commas + "\", '" + commas + "', # " + commas + "\n]\n";
    assertThatCode(() -> check(text + "# note\n".repeat(100_000), HEAP)).doesNotThrowAnyException();
  }

  @Test
  void onlyTheHeapLimitsTheShardsOfARun() {
    String text = SHARD.repeat(50_000);
    assertThatCode(() -> check(text, 8 * HEAP)).doesNotThrowAnyException();
    assertThatThrownBy(() -> check(text, HEAP)).hasMessageContainingAll("256 MB", "-Xmx2g");
  }
}
