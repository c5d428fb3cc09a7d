package org.evolv.cli.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.evolv.cli.text.BadInput;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The cases, with what each must give, are in the folder edge-lists. */
class EdgeListTest {
  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  /** Without lines, the file is one of faults/circuits. In lines, ¶ ends a line and ~ is a tab. */
  private Path file(String name, @Nullable String lines) throws IOException {
    return lines == null
        ? Path.of("src/test/resources/faults/circuits", name)
        : Files.writeString(
            folder.resolve("c." + name), lines.replace('¶', '\n').replace('~', '\t'));
  }

  private String read(Path file) {
    String name = file.toString();
    Form form = name.endsWith("sif") ? Form.SIF : name.matches(".*to?po") ? Form.TOPO : Form.TABLE;
    EdgeList list = EdgeList.read(file, form, warnings::add);
    return list.links().stream()
            .map(
                link ->
                    link.source()
                        + (link.activates() ? " -> " : " -| ")
                        + link.target()
                        + (link.hill().isPresent() ? " ^" + link.hill().getAsDouble() : ""))
            .collect(Collectors.joining(", "))
        + (list.orGates().isEmpty() ? "" : " OR " + list.orGates());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edge-lists/read.txt", delimiter = '@', quoteCharacter = '`')
  void aFileGivesItsEdgesAndNamesWhatItLeavesOut(
      String name, @Nullable String lines, String edges, @Nullable String warning)
      throws IOException {
    assertThat(read(file(name, lines))).isEqualTo(edges);
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(String.join("\n", warnings)).contains(warning.split(" … "));
    }
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/edge-lists/refused.txt", delimiter = '@', quoteCharacter = '`')
  void aFileInDoubtIsRefusedWithItsCause(String name, @Nullable String lines, String cause)
      throws IOException {
    Path file = file(name, lines);
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContainingAll(cause.split(" … "));
  }

  @Test
  void everyRowWithoutASignIsNamed() throws IOException {
    read(file("tsv", "ENTITYA~ENTITYB~EFFECT¶A~B~up-regulates¶" + "A~C~unknown¶".repeat(12)));
    assertThat(warnings).hasSize(11).last().asString().endsWith("line 13, 14");
    assertThat(warnings.get(9)).contains("line 12: the edge from 'A' to 'C' has no sign");
  }

  @Test
  void readingStopsEarlyInAWholeDatabase() throws IOException {
    Path file =
        file(
            "csv",
            IntStream.range(0, 20_000)
                .mapToObj(k -> "A,g" + k + ",+¶")
                .collect(Collectors.joining()));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("line 641", "limit of 160 edges");
  }

  @Test
  void rowsBeyondThoseThatDecideTheLayoutAreReadByIt() throws IOException {
    assertThat(read(file("csv", "A,-,B¶".repeat(600) + "B,+,rep"))).endsWith("A -| B, B -> rep");
  }

  @Test
  void aLegendOfSignsIsNoSheetOfEdges() throws IOException {
    Path file = folder.resolve("c.xlsx");
    Workbooks.write(
        file,
        List.of(
            List.of(List.of("+", "means", "activation"), List.of("-", "means", "repression")),
            List.of(List.of("source", "target", "sign"), List.of("C", "D", "+"))));
    assertThat(read(file)).isEqualTo("C -> D");
  }

  @Test
  void aSecondSheetOfEdgesIsNamedAndASheetOfNumbersIsNot() throws IOException {
    Path file = folder.resolve("c.xlsx");
    Workbooks.write(
        file,
        List.of(
            List.of(List.of("gene", "level", "time"), List.of("A", "0.5", "7")),
            List.of(List.of("", "A", "B", "+"), List.of("", "B", "A", "-")),
            List.of(List.of("source", "target", "sign"), List.of("C", "D", "+"))));
    assertThat(read(file)).isEqualTo("C -> D");
    assertThat(warnings).singleElement().asString().contains("sheet 'S2' is not read");
  }
}
