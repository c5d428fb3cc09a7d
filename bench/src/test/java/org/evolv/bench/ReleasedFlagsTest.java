package org.evolv.bench;

import static org.assertj.core.api.Assertions.assertThatNoException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class ReleasedFlagsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "bench",
        "bench cubic --quick --out DIR",
        "bench cubic --against HEAD --quick --out DIR",
        "bench --peers --quick",
        "bench --whole-runs --quick",
        "bench cubic --check --quick --out DIR",
        "bench cubic --list",
        "bench --record-inputs",
        "bench -h",
        "bench --help",
        "bench -V",
        "bench --version",
        "profile search --alloc --seconds 3 --out DIR",
        "profile -h",
        "profile --help",
        "profile -V",
        "profile --version"
      })
  void aReleasedCommandLineIsAccepted(String line) {
    assertThatNoException()
        .isThrownBy(() -> new CommandLine(Main.class).parseArgs(line.split(" ", -1)));
  }
}
