package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tables in resources/faults, each of which holds the points of clean.csv, or its first. */
class SavedTablesTest {
  static final Path FAULTS = Path.of("src/test/resources/faults");
  static final Path CLEAN = FAULTS.resolve("clean.csv");

  @TempDir Path folder;

  private static Invocation evaluate(String file) {
    return Invocation.of("evaluate", FAULTS.resolve(file));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "savetxt.txt",
        "write-table.txt",
        "aligned.txt",
        "comments.csv",
        "clean.csv.gz",
        "points.xlsx",
        "fortran.csv",
        "typeset-header.csv",
        "units.csv"
      })
  void everyCommandGivesTheCleanResult(String file) throws IOException {
    assertThat(evaluate(file)).isEqualTo(evaluate("clean.csv").succeeds());
    byte[] bytes = Files.readAllBytes(FAULTS.resolve(file));
    assertThat(Invocation.fed(bytes, "score -").out())
        .isEqualTo(Invocation.of("score", CLEAN).succeeds().out());
    assertThat(Invocation.fed(bytes, "export - --out", folder))
        .isEqualTo(Invocation.of("export", CLEAN, "--out", folder).succeeds());
  }

  @Test
  void simulateReadsAWorkbookAndKeepsIds() throws IOException {
    String command = "simulate --events 1e6";
    assertThat(Invocation.of(command, FAULTS.resolve("points.xlsx")).rows())
        .hasSize(3)
        .isEqualTo(Invocation.of(command, CLEAN).rows());
    assertThat(Invocation.of(command, FAULTS.resolve("ids.csv")).rows())
        .extracting(row -> row.get("unnamed_1"))
        .containsExactly("1047", "2210", "3391");
  }

  @ParameterizedTest
  @CsvSource({
    "header-line-break.csv, 'sample\nname', s0|s1|s2",
    "ids.csv, unnamed_1, 1047|2210|3391",
    "stray-byte.csv, name, 5 µM|Müller 1|λ phage"
  })
  void theUsersTextIsKept(String file, String column, String cells) throws IOException {
    List<Map<String, String>> rows = evaluate(file).rows();
    List<Map<String, String>> clean = evaluate("clean.csv").rows();
    assertThat(rows).extracting(row -> row.get(column)).containsExactly(cells.split("\\|", -1));
    for (int i = 0; i < clean.size(); i++) {
      assertThat(rows.get(i)).containsAllEntriesOf(clean.get(i));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "own-function.csv | row 1 (line 2): the output replaces other values in column function",
        "lambda-column.csv | column 'lambda' is not used",
        "stray-byte.csv | line 2: a byte is not UTF-8"
      })
  void whatIsReplacedIgnoredOrGuessedIsNamedOnce(String file, String warning) {
    assertThat(evaluate(file).succeeds().err()).contains(warning).hasLineCount(1);
  }

  @Test
  void aResultThatReplacesItselfNeedsNoWarning() {
    Invocation first = evaluate("clean.csv").succeeds();
    String german = first.out().replace(',', ';').replace('.', ',');
    assertThat(Invocation.fed(german.getBytes(UTF_8), "evaluate -")).isEqualTo(first);
    assertThat(Invocation.fed(german.getBytes(UTF_8), "evaluate - --lambda 0.02").err())
        .contains("in column objective, such as");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minutes.csv | column a0 is in '1/min'",
        "transposed.csv | is transposed",
        "quote-then-digit.csv | column KA: '\"29\"5' is not a number"
      })
  void everyCommandRefusesWithTheCause(String file, String cause) {
    for (String command : List.of("evaluate", "score", "simulate")) {
      Invocation.of(command, FAULTS.resolve(file)).isRefused(file, cause);
    }
    Invocation.of("export", FAULTS.resolve(file), "--out", folder).isRefused(file, cause);
  }
}
