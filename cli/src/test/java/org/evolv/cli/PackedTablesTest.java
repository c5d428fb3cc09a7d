package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.evolv.cli.SavedTablesTest.CLEAN;
import static org.evolv.cli.SavedTablesTest.FAULTS;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.evolv.cli.input.PointReader;
import org.evolv.model.Settings;
import org.junit.jupiter.api.Test;

/** Gzip files and workbooks. */
class PackedTablesTest {
  private static final String NOTES = "xl/worksheets/sheet1.xml";
  private static final String POINTS = "xl/worksheets/sheet2.xml";
  private static final String STYLES = "xl/styles.xml";
  private static final String FIRST_KA = "<c r=\"G4\" t=\"n\"><v>29</v></c>";

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  /** Evaluates points.xlsx with its parts edited. */
  private static Invocation edited(Consumer<Map<String, String>> edit) throws IOException {
    Map<String, String> parts = new HashMap<>();
    try (ZipFile zip = new ZipFile(FAULTS.resolve("points.xlsx").toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        parts.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    edit.accept(parts);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return Invocation.fed(bytes.toByteArray(), "evaluate -");
  }

  /** The cell may take style 1, which is a date. */
  private static Invocation withFirstKa(String cell) throws IOException {
    return edited(
        parts -> {
          parts.compute(POINTS, (name, xml) -> xml.replace(FIRST_KA, cell));
          parts.compute(
              STYLES, (name, xml) -> xml.replace("</cellXfs>", "<xf numFmtId=\"16\"/></cellXfs>"));
        });
  }

  @Test
  void aFormulaCountsByItsSavedValue() throws IOException {
    assertThat(withFirstKa("<c r=\"G4\"><f>30-1</f><v>29</v></c>"))
        .isEqualTo(Invocation.of("evaluate", CLEAN));
    withFirstKa("<c r=\"G4\"><f>30-1</f><v/></c>")
        .isRefused("sheet 'Points', row 1 (line 4), column KA: '=30-1' is a formula");
  }

  @Test
  void aDateAnErrorOrAGapIsNoParameter() throws IOException {
    withFirstKa("<c r=\"G4\" s=\"1\"><v>45870</v></c>").isRefused("column KA: '2025-08-01'");
    withFirstKa("<c r=\"G4\" t=\"e\"><v>#DIV/0!</v></c>").isRefused("column KA: '#DIV/0!'");
    withFirstKa("").isRefused("column KA: the cell is empty");
  }

  private static Invocation withKaInFormat(int id, String code) throws IOException {
    String custom = "<numFmts><numFmt numFmtId='" + id + "' formatCode='" + code + "'/></numFmts>";
    return edited(
        parts -> {
          parts.compute(
              POINTS, (name, xml) -> xml.replace(FIRST_KA, "<c r='G4' s='1'><v>29</v></c>"));
          parts.compute(
              STYLES,
              (name, xml) ->
                  xml.replace("</cellXfs>", "<xf numFmtId='" + id + "'/></cellXfs>")
                      .replace("<fonts", (code.isEmpty() ? "" : custom) + "<fonts"));
        });
  }

  @Test
  void everyFormatOfADateOrATimeIsKnown() throws IOException {
    Invocation.of("evaluate", FAULTS.resolve("east-asian-date.xlsx"))
        .isRefused("column KB: '2026-01-08'");
    for (int id : new int[] {27, 36, 45, 47, 50, 58, 71, 81}) {
      withKaInFormat(id, "").isRefused("column KA: '1900-01-");
    }
    for (String code : List.of("mmm", "[h]", "mm:ss", "[$-411]ggge\"年\"")) {
      withKaInFormat(170, code).isRefused("column KA: '1900-01-");
    }
    for (int id : new int[] {11, 37, 44, 48, 49, 59}) {
      withKaInFormat(id, "").succeeds();
    }
    for (String code : List.of("General", "G/標準", "0.0E+00", "[Red]0\" ms\"", "0\\m")) {
      withKaInFormat(170, code).succeeds();
    }
  }

  @Test
  void aSecondSheetOfPointsIsNamed() throws IOException {
    Invocation twice = edited(parts -> parts.put(NOTES, parts.get(POINTS)));
    assertThat(twice.rows()).hasSize(3);
    assertThat(twice.err()).contains("sheet 'Points' is not read");
  }

  @Test
  void theSheetThatComesNearestIsBlamed() throws IOException {
    edited(parts -> parts.compute(POINTS, (name, xml) -> xml.replace(">KB<", ">other<")))
        .isRefused("sheet 'Points', header (line 3): missing column KB");
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    edited(parts -> parts.compute(POINTS, (name, xml) -> xml.substring(0, 2000)))
        .isRefused("damaged workbook");
    edited(parts -> parts.remove("[Content_Types].xml")).isRefused("zip file of another kind");
    for (String file : List.of("points.xlsx", "clean.csv.gz")) {
      byte[] whole = Files.readAllBytes(FAULTS.resolve(file));
      for (int length : new int[] {5, whole.length / 2, whole.length - 4}) {
        Invocation.fed(Arrays.copyOf(whole, length), "evaluate -").isRefused("damaged");
      }
    }
  }

  @Test
  void aFileThatGrowsBeyondItsLimitIsRefused() throws IOException {
    String comments = ("#" + "x".repeat(99_999) + "\n").repeat(330);
    Invocation.fed(gzip(Files.readString(CLEAN) + comments), "evaluate -")
        .isRefused("limit of 200 times its size");
    edited(parts -> parts.put("xl/sharedStrings.xml", comments)).isRefused("limit of 32 MB");
  }

  @Test
  void gzipMembersAreAllReadFromAPipeThatPauses() throws IOException {
    String table = Files.readString(CLEAN);
    InputStream pipe =
        new SequenceInputStream(
            new ByteArrayInputStream(gzip(table)), new ByteArrayInputStream(gzip(table)));
    try (PointReader reader = PointReader.open("-", pipe, Settings.defaults(), warning -> {})) {
      assertThat(reader.next(10)).hasSize(6);
    }
  }

  @Test
  void aTextFileLoadsNoWorkbookClass() throws Exception {
    ProcessBuilder java = Invocation.process("evaluate", CLEAN);
    java.command().add(1, "-verbose:class");
    assertThat(Invocation.finish(java.start()).succeeds().out().lines())
        .anyMatch(line -> line.contains("input.TextRows"))
        .noneMatch(line -> line.contains("org.dhatim") || line.contains("commons.compress"));
  }
}
