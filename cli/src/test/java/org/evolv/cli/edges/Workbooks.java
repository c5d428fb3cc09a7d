package org.evolv.cli.edges;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;

/** Writes the smallest workbooks that ECMA-376 allows. The sheets are named S1, S2 and so on. */
final class Workbooks {
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns='" + SCHEMAS + "spreadsheetml/2006/main'";
  private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";

  private Workbooks() {}

  static void write(Path file, List<List<List<String>>> sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int k = 1; k <= sheets.size(); k++) {
      names.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(k));
      links.append(
          "<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
              .formatted(k, RELATIONS));
      parts.put("xl/worksheets/sheet" + k + ".xml", sheet(sheets.get(k - 1)));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types xmlns='%spackage/2006/content-types'><Override PartName='/xl/workbook.xml' ContentType='%s'/></Types>"
            .formatted(
                SCHEMAS,
                "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"));
    parts.put(
        "xl/workbook.xml",
        "<workbook%s xmlns:r='%s'><sheets>%s</sheets></workbook>"
            .formatted(MAIN, RELATIONS, names));
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships xmlns='%spackage/2006/relationships'>%s</Relationships>"
            .formatted(SCHEMAS, links));
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
  }

  private static String sheet(List<List<String>> rows) {
    StringBuilder xml = new StringBuilder("<worksheet" + MAIN + "><sheetData>");
    for (int row = 1; row <= rows.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      char column = 'A';
      for (String cell : rows.get(row - 1)) {
        xml.append("<c r='").append(column++).append(row);
        xml.append(
            cell.matches("-?\\d+(\\.\\d+)?")
                ? "'><v>" + cell + "</v></c>"
                : "' t='inlineStr'><is><t>"
                    + StringEscapeUtils.escapeXml10(cell)
                    + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml.append("</sheetData></worksheet>").toString();
  }
}
