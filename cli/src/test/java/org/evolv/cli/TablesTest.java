package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
  private static final String CLEAN =
      """
      note,network,a0,aA,aB,aC,aG,KA,KB,KC,KG,RA,RB,RC,sA,sB,sC
      Zürich,C-A-B-C,0.0001,0.23,0.15,0.26,0.11,59.7,1.27,13.9,1.94,0.077,0.0022,0.012,7.03,3.44,4.12
      second,A+A-B+C,2e-05,0.08,0.95,0.95,0.09,2.4,5.04,5.87,0.92,0.015,0.052,0.022,4.5,3,2.5
      """;

  private static Invocation evaluate(String text) {
    return Invocation.fed(text.getBytes(UTF_8), "evaluate -");
  }

  static Stream<Arguments> savedForms() {
    return Stream.of(
        Arguments.of("\ufeff" + CLEAN, "UTF-8"),
        Arguments.of(CLEAN, "UTF-16"),
        Arguments.of("\ufeff" + CLEAN.replace(',', '\t').replace("\n", "\r\n"), "UTF-16LE"),
        Arguments.of(CLEAN, "UTF-16LE"),
        Arguments.of(CLEAN.replace("C-A", "C–A"), "windows-1252"),
        Arguments.of(CLEAN.replace(',', ';').replace('.', ','), "UTF-8"),
        Arguments.of(CLEAN.replaceAll("[^,\n]+", "\"$0\""), "UTF-8"),
        Arguments.of(
            CLEAN
                .replace("note", "\"\",note")
                .replace("Zü", "\"1\",Zü")
                .replace("second", "\"2\",second"),
            "UTF-8"),
        Arguments.of(CLEAN.replace("Zü", "1,Zü").replace("second", "2,second"), "UTF-8"),
        Arguments.of("My points, 2026\n\n" + CLEAN.replace("\n", "\n,,,\n\n"), "UTF-8"),
        Arguments.of(CLEAN.replace(",", " , "), "UTF-8"),
        Arguments.of(
            CLEAN
                .replace("KA", "K_A")
                .replace("network", "Network")
                .replace("sB", "SB")
                .replace("C-A-B-C", "c−a−b−c"),
            "UTF-8"),
        Arguments.of("# " + CLEAN.replaceAll("(?m)^([^,]*),(.*)$", "$2,$1"), "UTF-8"),
        Arguments.of(
            CLEAN.replaceAll("(?m)^([^,]*),([^,]*),([^,]*),(.*)$", "$4,$3,$1,$2"), "UTF-8"));
  }

  @ParameterizedTest
  @MethodSource("savedForms")
  void aTableAsPeopleSaveItGivesTheCleanResult(String text, String charset) throws IOException {
    byte[] bytes = text.getBytes(Charset.forName(charset));
    assertThat(Invocation.fed(bytes, "evaluate -").rows())
        .hasSize(2)
        .isEqualTo(evaluate(CLEAN).rows());
    assertThat(Invocation.fed(bytes, "score -").succeeds().out())
        .endsWith("\nC-A-B-C,1,1,,\nA+A-B+C,1,1,,\n");
  }

  static Stream<String> layouts() {
    String spaced = CLEAN.replace(',', ' ');
    String header = CLEAN.lines().findFirst().orElseThrow();
    String rows = CLEAN.substring(header.length() + 1);
    return Stream.of(
        "#" + spaced,
        "# " + header.replace(',', ' ') + "\n" + rows,
        "# " + header.replace("KA,KB", "KB,KA") + "\n\n" + CLEAN,
        "Columns: " + header.replace(',', ' ') + "\n" + CLEAN,
        "The network points\n" + spaced,
        "# a comment\n".repeat(150) + CLEAN,
        CLEAN.replace(
            "\nsecond",
            "\n# a, \"quote\n  # indented\n\"# saved, again\"" + ",".repeat(16) + "\nsecond"),
        spaced.replace("\nsecond", "\n#" + " word".repeat(16) + "\nsecond"),
        CLEAN.replace("\nsecond", "\n" + header + "\nsecond"),
        header.replace(",", "\t\t") + "\n" + rows.replace(',', '\t'),
        spaced.replace(" ", "  \t ").replace("\n", " \r\n"),
        spaced.replace('.', ','),
        spaced.replace("a0", "a0 (molecules per second)").replace("KA", "KA [copies]"),
        CLEAN.replace("a0", "\"a0\n(s⁻¹)\"").replace("RA", "$R_\\mathrm{A}$ [s^-1]"),
        CLEAN.replace("sA", "s<sub>A</sub> (-)").replace("2e-05", "2d-5"),
        CLEAN.replaceAll("[^,\n]+", " \"$0\" "));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void aLayoutChangesNothingAndNeedsNoWarning(String text) {
    assertThat(evaluate(text)).isEqualTo(evaluate(CLEAN).succeeds());
  }

  @Test
  void aRowWhoseNameBeginsWithAHashIsReadWithAWarning() throws IOException {
    Invocation result = evaluate(CLEAN.replace("second", "#2"));
    assertThat(result.rows()).extracting(row -> row.get("note")).containsExactly("Zürich", "#2");
    assertThat(result.err()).contains("row 2", "not as comments");
  }

  @Test
  void joinedTablesWithOtherColumnsAreRefused() {
    String table = "# " + CLEAN.replace(',', ' ');
    assertThat(evaluate(table + table).succeeds().out()).hasLineCount(5);
    evaluate(table + table.replace("KA KB", "KB KA")).isRefused("line 4", "a second header");
  }

  @Test
  void aColumnThatQualifiesAParameterIsTheUsersOwn() throws IOException {
    assertThat(
            evaluate(CLEAN.replace("note", "KA (nM)").replace(",KA,", ",KA (molecules),"))
                .rows()
                .get(0))
        .containsEntry("KA (nM)", "Zürich")
        .containsEntry("KA", "59.7");
  }

  @Test
  void scoreSaysWhatItCountsAndWhyEIsEmpty() {
    List<String> lines = CLEAN.lines().toList();
    // With every s at 1 the inducers do nothing, so the information is zero.
    String deaf = lines.get(1).replace("7.03,3.44,4.12", "1,1,1") + "\n";
    assertThat(
            Invocation.fed((lines.get(0) + "\n" + deaf.repeat(2)).getBytes(UTF_8), "score -")
                .succeeds()
                .err())
        .contains("row 1 (line 2): the information is below threshold = 2.0 in this row and 1 more")
        .contains("E of C-A-B-C is empty: it takes 3 solutions, and the table has 2");
    assertThat(
            Invocation.fed((lines.get(0) + "\n" + deaf.repeat(4)).getBytes(UTF_8), "score -")
                .succeeds()
                .err())
        .contains("merging leaves");
    assertThat(
            Invocation.of("score", Invocation.REFERENCE.resolve("solutions.csv")).succeeds().err())
        .doesNotContain("below", "empty");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "KA | KA (nM) | column KA is in 'nM', but must be in molecules",
        "RB | RB [molecules/s] | column RB is in 'molecules/s', but must be in 1/s",
        "a0 | a0 (ms-1) | column a0 is in 'ms-1'",
        "sA | sA (%) | must be a pure number",
        "second | \"second | row 2 (line 3), column 1: a quote is never closed",
        "A+A-B+C | '' | column network: the cell is empty",
        "5.04 | 1e999 | but is '1e999'",
        ",5.04, | ,, | row 2 (line 3), column KB: the cell is empty",
        "5.04 | -5.04 | row 2 (line 3), column KB: KB must lie between",
        "5.04 | NaN | column KB: 'NaN' is not a number",
        "5.04 | 5d | column KB: '5d' is not a number",
        "5.04 | 1e19 | column KB: KB must lie between",
        "4.12 | 0.9 | row 1 (line 2), column sC: sC must lie between 1 and",
        "5.04 | \"5,040\" | is ambiguous",
        "5.04 | 5,04 | has no column in the header",
        ",2.5 | '' | column sC: the row ends",
        ",KB, | ,other, | missing column KB",
        "note | k_b | 'KB' appears twice",
        "A+A-B+C | A+A-B+G | row 2 (line 3), column network: 'A+A-B+G' is not a network"
      })
  void aBadCellIsNamedWithItsCause(String good, String bad, String message) {
    evaluate(CLEAN.replace(good, bad)).isRefused("standard input", message);
  }

  @Test
  void aLoneQuoteAfterASpaceIsText() throws IOException {
    assertThat(evaluate(CLEAN.replace("Zürich", " \"5 ml")).rows())
        .extracting(row -> row.get("note"))
        .containsExactly("\"5 ml", "second");
  }

  @Test
  void aRowNamedWithAHashMayHoldALineBreak() throws IOException {
    String table =
        CLEAN
            .replace("note,", "id,note,")
            .replace("Zürich", "#1,\"two\nlines\"")
            .replace("second", "#2,one");
    assertThat(evaluate(table).rows())
        .extracting(row -> row.get("note"))
        .containsExactly("two\nlines", "one");
  }

  @Test
  void aFunctionMustBeAPermutation() {
    Invocation.fed(
            CLEAN.replace("note", "function").replace("Zürich", "1 2 3 4 5 6 7 7").getBytes(UTF_8),
            "score -")
        .isRefused("row 1", "column function", "not a permutation");
  }

  @Test
  void passedTextCannotBecomeAFormula() {
    assertThat(
            evaluate(
                    CLEAN
                        .replace("second", "=1+1")
                        .replace("note", "@note")
                        .replace("Zürich", "-1.5"))
                .succeeds()
                .out())
        .startsWith("'@note,")
        .contains("\n'=1+1,", "\n-1.5,");
  }

  @Test
  void limitsAreRefusedByName() {
    evaluate(CLEAN.replace("second", "x".repeat(1_000_001)))
        .isRefused("line 3", "limit of 1000000");
    evaluate("title\n".repeat(99) + CLEAN).succeeds();
    evaluate("title\n".repeat(100) + CLEAN).isRefused("limit of 100 lines");
    evaluate(",".repeat(16_384) + CLEAN).isRefused("line 1", "limit of 16384 cells");
    evaluate(CLEAN + "x,".repeat(16_384)).isRefused("line 4", "limit of 16384 cells");
    evaluate(CLEAN + "\"" + "long\n".repeat(250_000)).isRefused("line 4", "limit of 1000000");
    List<String> lines = CLEAN.lines().toList();
    Invocation.fed(
            (lines.get(0) + ",function\n" + (lines.get(1) + ",1 2 3 4 5 6 7 8\n").repeat(20_001))
                .getBytes(UTF_8),
            "score -")
        .isRefused("C-A-B-C", "limit of 20000");
  }

  @Property(seed = "20", tries = 300)
  void aDamagedTableIsReadOrRefusedButNeverCrashes(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = CLEAN.getBytes(UTF_8);
    for (int n = 0; n < 3; n++) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : ",;\"\n\t.-".charAt(random.nextInt(7)));
    }
    Invocation result = Invocation.fed(bytes, "evaluate -");
    assertThat(result.status()).as(result.err()).isIn(0, 2);
  }

  @Test
  void rowNamesAreKeptOrTheirLossIsNamed() throws IOException {
    assertThat(evaluate(CLEAN.replace("note,", "")).rows())
        .extracting(row -> row.get("unnamed_1"))
        .containsExactly("Zürich", "second");
    assertThat(evaluate(CLEAN.replace("note", "").replace("Zürich", "1")).rows())
        .extracting(row -> row.get("unnamed_1"))
        .containsExactly("1", "second");
    List<String> lines = CLEAN.replaceAll("note|Zürich", "").lines().toList();
    StringBuilder numbered = new StringBuilder(lines.get(0));
    for (int row = 0; row <= 100; row++) {
      numbered.append('\n').append(row < 100 ? row : 4711).append(lines.get(1));
    }
    Invocation late = evaluate(numbered.toString()).succeeds();
    assertThat(late.out()).startsWith("network,");
    assertThat(late.err()).contains("row 101", "'4711'; name it");
  }

  @Test
  void whatLooksLikePartOfTheModelButIsNotUsedIsNamed() {
    assertThat(evaluate(CLEAN.replace("note", "R_G")).succeeds().err())
        .contains("set reporter_decay");
    assertThat(evaluate(CLEAN.replace("note", "$\\gamma$")).succeeds().err()).contains("--gamma");
    String reversed =
        CLEAN.replace("note", "function").replaceAll("Zürich|second", "8 7 6 5 4 3 2 1");
    assertThat(Invocation.fed(reversed.getBytes(UTF_8), "score -").succeeds().err())
        .contains("C-A-B-C cannot perform the function in 1");
  }
}
