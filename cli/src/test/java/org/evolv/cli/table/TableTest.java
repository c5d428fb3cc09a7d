package org.evolv.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.evolv.cli.text.BadInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir private Path folder;

  private Table read(String text) throws IOException {
    return Table.read(Files.writeString(folder.resolve("scores.csv"), text), "network");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "network,E\n\"#1\",\nring,0.5\n",
        "sep=;\r\nnetwork;E\r\n#1;\r\nring;0,5\r\n;\r\n",
        "\ufeffnetwork\tE\n#1\t\nring\t0,5"
      })
  void resultsReadAlikeHoweverTheyWereSavedAndNoRowIsAComment(String text) throws IOException {
    assertThat(read(text).rows())
        .containsExactly(Map.of("network", "#1", "E", ""), Map.of("network", "ring", "E", "0.5"));
  }

  @Test
  void aRowThatWasCutShortIsNamed() {
    assertThatThrownBy(() -> read("network,E\nring,0.5\ntoggle"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("scores.csv, row 2", "'evolv analyze' writes it anew");
  }
}
