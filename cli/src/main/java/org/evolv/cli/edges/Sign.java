package org.evolv.cli.edges;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import org.evolv.cli.text.Cells;

/** What a cell says of an edge's sign. */
enum Sign {
  ACTIVATION,
  REPRESSION,
  /** Both, as RegulonDB's {@code -+}. */
  DUAL,
  /** An empty cell, or a word for an effect that is not known. */
  UNKNOWN,
  /** A number other than 1, -1 and RACIPE's 2. */
  WEIGHT,
  /** Any other text. */
  TEXT;

  private static final int LONGEST = 80;
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z])[-_ ]+(?=[a-z])");

  /** "Activated by" names the regulator last, so it is no sign. */
  private static final String WORDS =
      "(?!.*by$)(transcriptional )?(%s)( (activity|quantity|expression|transcription)( by"
          + " [a-z]+)?)?";

  private static final Pattern UP =
      Pattern.compile(
          "\\+|-+>|→|"
              + WORDS.formatted(
                  "pos|act|(up|positive(ly)?)("
                      + " ?regulat[a-z]*)?|(activat|induc|promot|stimulat|increas)[a-z]*"));
  private static final Pattern DOWN =
      Pattern.compile(
          "-|-+\\||⊣|"
              + WORDS.formatted(
                  "neg|rep|inh|(down|negative(ly)?)("
                      + " ?regulat[a-z]*)?|(repress|inhibit|suppress|decreas)[a-z]*"));
  private static final Pattern BOTH =
      Pattern.compile(
          "\\+/?-|-/?\\+|±|dual|both|activat.*(inhibit|repress).*|(inhibit|repress).*activat.*");
  private static final Pattern NEITHER =
      Pattern.compile("|\\?|-\\?|unknown|unsigned|n/?a|nan|none|form complex");
  private static final Pattern SYMBOL = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Pattern YES = Pattern.compile("t|true|y|yes|x|wahr|vrai");
  private static final Pattern NO = Pattern.compile("|f|false|n|no|falsch|faux");

  /** Returns a cell in lower case, without a spreadsheet's apostrophe or decimal comma. */
  static String plain(String cell) {
    String word =
        Cells.withPlainMinus(Normalizer.normalize(cell, Normalizer.Form.NFKC))
            .toLowerCase(Locale.ROOT)
            .replace(',', '.');
    return word.startsWith("'") ? word.substring(1) : word;
  }

  static Sign of(String cell) {
    if (cell.length() > LONGEST) {
      return TEXT;
    } else if (isNumber(cell)) {
      double number = number(cell);
      return number == 1 ? ACTIVATION : number == -1 || number == 2 ? REPRESSION : WEIGHT;
    }
    String word = BETWEEN_WORDS.matcher(plain(cell)).replaceAll(" ");
    if (BOTH.matcher(word).matches()) {
      return DUAL;
    } else if (NEITHER.matcher(word).matches()) {
      return UNKNOWN;
    }
    return UP.matcher(word).matches()
        ? ACTIVATION
        : DOWN.matcher(word).matches() ? REPRESSION : TEXT;
  }

  /** Returns the sign that a flag for activation and one for repression give together. */
  static Sign ofFlags(String activates, String represses) {
    if (!isFlag(activates) || !isFlag(represses)) {
      return TEXT;
    } else if (isYes(activates)) {
      return isYes(represses) ? DUAL : ACTIVATION;
    }
    return isYes(represses) ? REPRESSION : UNKNOWN;
  }

  /** Returns whether it is one that an edge can have. */
  boolean isDefinite() {
    return this == ACTIVATION || this == REPRESSION;
  }

  /** Returns whether a cell is meant as a sign, even one that no edge can have. */
  static boolean isMeant(String cell) {
    return !cell.isEmpty() && of(cell) != TEXT;
  }

  /** Returns whether a cell is a word for repression or a negative number. */
  static boolean suggestsRepression(String cell) {
    return isNumber(cell) ? number(cell) < 0 : isWord(cell) && of(cell) == REPRESSION;
  }

  static boolean isNumber(String cell) {
    return Cells.isNumber(plain(cell));
  }

  static double number(String cell) {
    return Double.parseDouble(plain(cell));
  }

  /** Returns whether a cell is a sign in letters, which a header or a gene could also be. */
  static boolean isWord(String cell) {
    return isMeant(cell) && !isNumber(cell) && !isSymbol(cell);
  }

  /** Returns whether a sign is as short as a gene's symbol, as rep and up are. */
  static boolean couldBeAGene(String cell) {
    return isWord(cell) && cell.length() <= 4;
  }

  static boolean isSymbol(String cell) {
    return SYMBOL.matcher(cell).matches();
  }

  static boolean isArrow(String cell) {
    return of(cell).isDefinite()
        && isSymbol(cell)
        && !plain(cell).equals("+")
        && !plain(cell).equals("-");
  }

  static boolean isFlag(String cell) {
    return isYes(cell) || isNo(cell);
  }

  static boolean isNo(String cell) {
    return isNumber(cell) ? number(cell) == 0 : NO.matcher(plain(cell)).matches();
  }

  static boolean isYes(String cell) {
    return isNumber(cell) ? number(cell) == 1 : YES.matcher(plain(cell)).matches();
  }
}
