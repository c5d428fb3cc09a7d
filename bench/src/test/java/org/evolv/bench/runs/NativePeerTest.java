package org.evolv.bench.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NativePeerTest {
  @TempDir Path folder;

  /** Nearly every start spends its budget of 3,000, and about three in four become solutions. */
  @ParameterizedTest
  @ValueSource(strings = {"yardstick.c", "tuned.c"})
  void aPeerSearchesAll24Networks(String source) throws IOException, InterruptedException {
    Path empty = Files.writeString(folder.resolve("empty.c"), "int main(void) { return 0; }\n");
    assumeTrue(
        NativePeer.compile(empty, "native", 256, folder).isPresent(),
        "needs a C compiler for x86-64 and glibc's libmvec");
    NativePeer.Searched searched =
        NativePeer.compile(Path.of("peers", source), "native", 256, folder).orElseThrow().search(2);
    assertThat(searched.evaluations()).isBetween(48 * 2500L, 48 * 3016L);
    assertThat(searched.solutions()).isBetween(24L, 47L);
  }

  @Test
  void aPeerThatDoesNotCompileIsAbsent() throws InterruptedException {
    assertThat(NativePeer.compile(folder.resolve("missing.c"), "native", 256, folder)).isEmpty();
  }
}
