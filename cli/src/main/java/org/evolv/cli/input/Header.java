package org.evolv.cli.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Cells;

/**
 * A row read as a header, however it is spelled.
 *
 * @param commented whether it stands behind a {@code #}
 * @param names its columns, with the standard spelling of those that are wanted
 * @param foreignUnits each column that states a unit other than the wanted one, with that unit
 */
record Header(
    Wanted wanted,
    Row row,
    char separator,
    boolean commented,
    List<String> names,
    Map<String, String> foreignUnits) {
  /** A longer cell is no spelling of a wanted name. */
  private static final int LONGEST = 80;

  private static final Pattern WITH_UNIT =
      Pattern.compile("(?s)(.+?)(?<!\\\\)[(\\[](.*)[)\\]]\\$?");

  static Header of(Wanted wanted, Row row, char separator) {
    List<String> names = new ArrayList<>(row.cells());
    boolean commented = row.beginsWithHash() && takeOffHash(names, separator);
    if (separator == RowSource.SPACES) {
      joinUnits(names);
    }
    Map<String, String> standard = standard(wanted, names);
    names.replaceAll(
        name -> name.length() > LONGEST ? name : standard.getOrDefault(key(name), name));
    Map<String, String> foreignUnits = new LinkedHashMap<>();
    // Beside a plain KA, a column such as 'KA (sd)' is the user's own. So is one beside
    // 'KA (molecules)'.
    for (boolean foreign : new boolean[] {false, true}) {
      List<String> missing = missing(wanted, names);
      for (int i = 0; i < names.size() && !missing.isEmpty(); i++) {
        if (names.get(i).length() > LONGEST) {
          continue;
        }
        Matcher parts = WITH_UNIT.matcher(names.get(i));
        String unit = parts.matches() ? Cells.trimmed(parts.group(2)) : "";
        String name =
            standard.get(
                Wanted.withoutTypesetting(parts.matches() ? parts.group(1) : names.get(i)));
        if (name != null && missing.contains(name)) {
          Unit ours = wanted.units().get(name);
          if (foreign || unit.isEmpty() || ours == null || ours.isSpelled(unit)) {
            names.set(i, name);
            if (foreign) {
              foreignUnits.put(name, unit);
            }
          }
        }
      }
    }
    // The # of a user's own column, such as '# of run', may be part of its name.
    if (commented && separator != RowSource.SPACES && !wanted.required().contains(names.get(0))) {
      names.set(0, row.cell(0));
    }
    return new Header(wanted, row, separator, commented, names, foreignUnits);
  }

  /** Returns the wanted names by their keys, but for those that could be taken for each other. */
  private static Map<String, String> standard(Wanted wanted, List<String> names) {
    Map<String, String> standard = new HashMap<>();
    Set<String> exactOnly = new HashSet<>();
    Stream.concat(wanted.required().stream(), wanted.optional().stream())
        .forEach(
            name -> {
              if (standard.put(key(name), name) != null
                  || (wanted.usersNames() && names.contains(name))) {
                exactOnly.add(key(name));
              }
            });
    standard.keySet().removeAll(exactOnly);
    return standard;
  }

  /** Returns false for a lone # before a separator, which names a column of numbers. */
  private static boolean takeOffHash(List<String> names, char separator) {
    String first = Cells.trimmed(names.get(0).replaceFirst("#+", ""));
    if (!first.isEmpty()) {
      names.set(0, first.replaceFirst("^\"(.*)\"$", "$1"));
    } else if (separator == RowSource.SPACES) {
      names.remove(0);
    }
    return !first.isEmpty() || separator == RowSource.SPACES;
  }

  /** Spaces divide {@code a0 (per second)} in three, and it is one name. */
  private static void joinUnits(List<String> names) {
    for (int i = 1; i < names.size(); i++) {
      if (names.get(i).startsWith("(") || names.get(i).startsWith("[")) {
        for (int last = i; last < Math.min(names.size(), i + 3); last++) {
          if (names.get(last).endsWith(")") || names.get(last).endsWith("]")) {
            names.set(i - 1, String.join(" ", names.subList(i - 1, last + 1)));
            names.subList(i--, last + 1).clear();
            break;
          }
        }
      }
    }
  }

  private static String key(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace("_", "")
        .replace(" ", "")
        .replace("{", "")
        .replace("}", "");
  }

  private static List<String> missing(Wanted wanted, List<String> names) {
    return wanted.required().stream().filter(name -> !names.contains(name)).toList();
  }

  List<String> missing() {
    return missing(wanted, names);
  }

  int matches() {
    return wanted.required().size() - missing().size();
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** Returns how many of the required columns a row fills. */
  long filledBy(Row other) {
    return wanted.required().stream()
        .filter(name -> names.contains(name) && !other.cell(names.indexOf(name)).isEmpty())
        .count();
  }

  /**
   * Returns whether a row below is a comment. Between separators other than spaces, one that has
   * the shape of a row is a row with a name such as {@code #1}.
   */
  boolean isComment(Row other) {
    if (!wanted.byUser()
        || (other.beginsWithHash() && (other.isSpreadsheetError() || isOfANetwork(other)))) {
      return false;
    } else if (!other.beginsWithHash() || (other.hashed() && separator == RowSource.SPACES)) {
      return other.hashed();
    }
    boolean mayBeAName =
        other.cells().size() > names.size() || !wanted.required().contains(names.get(0));
    return !mayBeAName || !wanted.isMost(filledBy(other));
  }

  /**
   * Returns whether a row names one of the wanted networks, and has more than a label beside it.
   */
  private boolean isOfANetwork(Row other) {
    int place = names.indexOf(NetworkColumn.NAME);
    return wanted.required().get(0).equals(NetworkColumn.NAME)
        && other.cells().stream().filter(cell -> !cell.isEmpty()).count() > 2
        && wanted.fitsFirst().test(other.cell(place));
  }

  String where(String file) {
    return file + ", header (line " + row.line() + "): ";
  }

  /** Refuses a foreign unit and a repeated column. */
  void check(String file) {
    if (!foreignUnits.isEmpty()) {
      Map.Entry<String, String> column = foreignUnits.entrySet().iterator().next();
      throw new BadInput(
          where(file)
              + "column "
              + column.getKey()
              + " is in "
              + BadInput.quote(column.getValue())
              + ", but must be "
              + wanted.units().get(column.getKey())
              + "; convert the values, and change the header");
    }
    Map<String, Integer> seen = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      Integer earlier = seen.put(names.get(i), i);
      if (earlier != null && !names.get(i).isEmpty()) {
        throw new BadInput(
            where(file)
                + "column "
                + BadInput.quote(names.get(i))
                + " appears twice, as columns "
                + (earlier + 1)
                + " and "
                + (i + 1)
                + "; remove or rename one");
      }
    }
  }
}
