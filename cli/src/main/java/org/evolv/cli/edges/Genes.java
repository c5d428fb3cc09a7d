package org.evolv.cli.edges;

import java.util.regex.Pattern;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;

/** Reads a cell as a gene, and refuses what a spreadsheet has made of one. */
final class Genes {
  private static final String MONTH =
      "(jan|feb|mar|mär|mrz|apr|may|mai|jun|jul|aug|sept?|oct|okt|nov|dec|dez)\\.?";

  /** Oct-4 is how people spell the gene, and Oct-04 or 4-Oct how a spreadsheet shows the date. */
  private static final Pattern DATE =
      Pattern.compile(
          "(?iu)\\d{4}-\\d\\d-\\d\\d([T"
              + " ]\\d\\d:.*)?|\\d{1,2}/\\d{1,2}/\\d\\d(\\d\\d)?|\\d{4}/\\d{1,2}/\\d{1,2}"
              + "|\\d{1,2}\\.\\d{1,2}\\.\\d{4}|\\d{1,2}月\\d{1,2}日"
              + ("|\\d{1,2}(-|\\. ?)" + MONTH + "(-\\d{2,4})?|" + MONTH + "[- ]0\\d"));

  private static final Pattern ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?])");

  /** In a list of arrows nothing is quoted, so these join several genes. */
  private static final Pattern SEVERAL = Pattern.compile(".*([,;\t]| [+&] | (?i:and|or) ).*");

  private Genes() {}

  static boolean isSpreadsheetError(String cell) {
    return ERROR.matcher(cell).matches();
  }

  static String read(Division file, Line line, int column) {
    String cell = line.cell(column);
    String fault;
    if (isSpreadsheetError(cell)) {
      fault = " is a spreadsheet's error, and no gene; type the name again as text";
    } else if (line.formulas().contains(column)) {
      fault = " is a formula without its value; open the file in a spreadsheet and save it";
    } else if (DATE.matcher(cell).matches()) {
      fault =
          " is a date, which a spreadsheet makes of a gene such as OCT4; format the column as text,"
              + " and type the name again";
    } else if (file.separator == Division.ARROW && SEVERAL.matcher(cell).matches()) {
      fault = " is more than one gene; write one edge per line";
    } else {
      return Cells.undefused(cell);
    }
    throw new BadInput(file.where(line, column) + BadInput.quote(cell) + fault);
  }
}
