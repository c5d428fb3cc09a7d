package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.evolv.cli.input.Sheet.Line;
import org.evolv.cli.text.BadInput;

/** Finds the signs under a header, and holds them against every other column that has signs. */
final class SignChoice {
  private static final List<String> PRECEDENCE =
      List.of("sign", "effect", "mode", "mor", "regulation", "polarity", "type", "interaction");

  private final Division file;
  private final EdgeHeader header;
  private final List<String> words;
  private final Consumer<String> warnings;

  SignChoice(Division file, EdgeHeader header, Consumer<String> warnings) {
    this.file = file;
    this.header = header;
    this.warnings = warnings;
    words = header.words();
  }

  /** Returns the columns whose names speak of signs, the likeliest first. */
  private List<SignColumn> candidates(List<Integer> taken) {
    List<SignColumn> all = new ArrayList<>();
    Heading.SIGN.in(words).stream()
        .sorted(Comparator.comparingInt(column -> PRECEDENCE.indexOf(words.get(column))))
        .forEach(column -> all.add(SignColumn.at(column)));
    SignColumn flags = SignColumn.ofFlags(flag(Heading.ACTIVATES), flag(Heading.REPRESSES));
    if (!flags.places().isEmpty()) {
      all.add(flags);
    }
    for (Heading kind : List.of(Heading.LIKE_SIGN, Heading.ACTIVATES, Heading.REPRESSES)) {
      kind.in(words).stream()
          .filter(
              column -> kind == Heading.LIKE_SIGN || SignColumn.at(column).count(header.rows()) > 0)
          .filter(column -> !flags.places().contains(column))
          .forEach(column -> all.add(SignColumn.at(column)));
    }
    all.removeIf(candidate -> candidate.places().stream().anyMatch(taken::contains));
    return all;
  }

  private int flag(Heading kind) {
    return kind.in(words).stream()
        .filter(column -> header.cells(column).stream().allMatch(Sign::isFlag))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the likeliest column that has signs, or else one that is named as if it had. */
  Optional<SignColumn> named(List<Integer> taken) {
    List<SignColumn> all = candidates(taken);
    // A column of nothing but -> may only say which way the edges point.
    return all.stream()
        .filter(column -> column.count(header.rows()) > 0)
        .min(Comparator.comparing(this::onlyPoints))
        .or(() -> all.stream().findFirst());
  }

  private boolean onlyPoints(SignColumn column) {
    return !isCalledSign(column)
        && !column.isFlags()
        && header.cells(column.column()).stream()
            .allMatch(cell -> Sign.isArrow(cell) && Sign.of(cell) == Sign.ACTIVATION);
  }

  private boolean isCalledSign(SignColumn column) {
    return !column.isFlags() && words.get(column.column()).equals("sign");
  }

  private boolean isSure(SignColumn column) {
    return column.isFlags() || Heading.SIGN.fits(words.get(column.column()));
  }

  private boolean allActivate(SignColumn column) {
    return header.rows().stream().allMatch(row -> column.read(row) == Sign.ACTIVATION);
  }

  /** Refuses signs that could be meant otherwise, and warns of those that may be none. */
  void check(SignColumn chosen, List<Integer> genes) {
    if (!chosen.isFlags() && !isSure(chosen)) {
      checkDoubtful(chosen);
    }
    List<SignColumn> others = candidates(genes);
    IntStream.range(0, words.size())
        .filter(column -> !genes.contains(column) && !Heading.UNUSED.fits(words.get(column)))
        .filter(column -> !Heading.HILL.fits(words.get(column)))
        .filter(column -> header.cells(column).stream().allMatch(SignChoice::couldOnlyBeASign))
        .mapToObj(SignColumn::at)
        .filter(column -> !others.contains(column))
        .toList()
        .forEach(others::add);
    for (SignColumn other : others) {
      if (other.places().stream().noneMatch(chosen.places()::contains)) {
        header.rows().stream()
            .filter(row -> chosen.read(row).isDefinite() && other.read(row).isDefinite())
            .filter(row -> chosen.read(row) != other.read(row))
            .findFirst()
            .ifPresent(row -> disagree(chosen, other, row));
      }
    }
  }

  /** A 2 may be an exponent or a count, and does not count. */
  private static boolean couldOnlyBeASign(String cell) {
    return Sign.of(cell) != Sign.TEXT && (!Sign.isNumber(cell) || Math.abs(Sign.number(cell)) == 1);
  }

  private void checkDoubtful(SignColumn chosen) {
    List<String> cells = header.cells(chosen.column());
    String word = words.get(chosen.column());
    String column = file.where(header.line()) + "the column " + header.quote(chosen.places());
    String remedy = "name it sign, and write " + file.form.signs;
    if (Heading.REPRESSES.fits(word) && !cells.stream().allMatch(Sign::isWord)) {
      throw new BadInput(column + " could hold signs, or say yes and no to repression; " + remedy);
    } else if (cells.isEmpty()
        || cells.stream().anyMatch(Sign::isWord)
        || file.form != Form.TABLE) {
      return;
    } else if (Heading.UNUSED.fits(word)
        && cells.stream().allMatch(Sign::isNumber)
        && !word.isEmpty()) {
      throw new BadInput(column + " is not known to hold signs; if it does, " + remedy);
    } else if (allActivate(chosen) && !cells.contains("+") && !Heading.ACTIVATES.fits(word)) {
      warnings.accept(
          column + " is read as signs, so every edge activates; if that is right, name it sign");
    }
  }

  private void disagree(SignColumn chosen, SignColumn other, Line row) {
    boolean weights = !other.isFlags() && Heading.LIKE_HILL.fits(words.get(other.column()));
    if (onlyPoints(other) || (weights && isSure(chosen)) || (!isSure(other) && allOnes(other))) {
      return;
    }
    String conflict =
        file.where(row)
            + "the columns "
            + header.quote(chosen.places())
            + " and "
            + header.quote(other.places())
            + " give different signs";
    if ((isCalledSign(chosen) && !isCalledSign(other))
        || (isSure(chosen) && !isSure(other) && !allActivate(chosen))) {
      warnings.accept(conflict + ", and " + header.quote(chosen.places()) + " counts");
    } else {
      throw new BadInput(conflict + "; remove the one that does not hold them, or name it notes");
    }
  }

  private boolean allOnes(SignColumn column) {
    return header.cells(column.column()).stream().allMatch(Sign::isYes);
  }
}
