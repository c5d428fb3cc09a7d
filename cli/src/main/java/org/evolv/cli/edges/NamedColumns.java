package org.evolv.cli.edges;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.text.BadInput;

/** Gives the columns of a header their roles, and refuses a header that leaves one in doubt. */
final class NamedColumns {
  private final Division file;
  private final EdgeHeader header;
  private final List<String> words;
  private final Consumer<String> warnings;
  private final SignChoice signs;

  NamedColumns(Division file, EdgeHeader header, Consumer<String> warnings) {
    this.file = file;
    this.header = header;
    this.warnings = warnings;
    words = header.words();
    signs = new SignChoice(file, header, warnings);
  }

  /** Returns the layout under a header that names at least two parts of an edge. */
  ColumnRoles layout() {
    List<Integer> sources = first(Heading.SOURCE, Heading.LIKE_SOURCE);
    List<Integer> targets = first(Heading.TARGET, Heading.LIKE_TARGET);
    targets = targets.isEmpty() && !sources.isEmpty() ? Heading.GENE.in(words) : targets;
    List<Integer> ends = Heading.END.in(words);
    if (sources.isEmpty() && targets.isEmpty() && ends.size() == 2) {
      ends = ends.stream().sorted(Comparator.comparing(words::get)).toList();
      sources = ends.subList(0, 1);
      targets = ends.subList(1, 2);
    }
    List<Integer> taken = new ArrayList<>(Heading.HILL.in(words));
    taken.addAll(sources);
    taken.addAll(targets);
    Optional<SignColumn> named = signs.named(taken);
    named.ifPresent(column -> taken.addAll(column.places()));
    List<Integer> left = new ArrayList<>(others(taken));
    long lacking =
        Stream.of(sources.isEmpty(), targets.isEmpty(), named.isEmpty()).filter(b -> b).count();
    if (lacking == 1
        && left.size() > 1
        && named.isPresent()
        && standsInOrder(left.get(0), taken, named.get())) {
      warnings.accept(
          file.where(header.line())
              + "the column "
              + header.quote(left.subList(0, 1))
              + " is read as the "
              + (sources.isEmpty() ? "source" : "target")
              + ", for its place; name it so if that is right");
    } else if (lacking > 0 && left.size() != lacking) {
      throw unnamed(named.isEmpty() ? "sign" : sources.isEmpty() ? "source" : "target");
    }
    sources = sources.isEmpty() ? List.of(left.remove(0)) : sources;
    int target = targets.isEmpty() ? left.remove(0) : target(targets, sources.get(0));
    SignColumn sign = named.isPresent() ? named.get() : SignColumn.at(left.remove(0));
    return checked(source(sources, target, sign), target, sign);
  }

  /** In a header of unusual words, the one part that has no name may be told by its place. */
  private boolean standsInOrder(int column, List<Integer> taken, SignColumn sign) {
    boolean unusual =
        !Heading.SIGN.fits(words.get(sign.places().get(0)))
            || Heading.ACTIVATES.fits(words.get(column))
            || Heading.REPRESSES.fits(words.get(column));
    return unusual
        && column < 3
        && IntStream.range(0, 3).allMatch(k -> k == column || taken.contains(k));
  }

  /** Returns the layout under a header in unknown words, where the columns go by their places. */
  ColumnRoles layout(ColumnRoles places) {
    int shift = header.names().size() - header.line().width();
    int left = places.source().get(0) + shift;
    int right = places.target().get(0) + shift;
    boolean reversed = points(right, left) && !points(left, right);
    int source = reversed ? right : left;
    int target = reversed ? left : right;
    if (Heading.END.in(words).equals(List.of(source, target))
        && words.get(source).compareTo(words.get(target)) > 0) {
      throw unnamed("source");
    }
    SignColumn sign =
        signs
            .named(List.of(source, target))
            .filter(named -> named.isFlags() || named.count(header.rows()) > 0)
            .orElse(SignColumn.at(places.sign().column() + shift));
    if (first(Heading.SOURCE, Heading.LIKE_SOURCE).contains(target)
        || first(Heading.TARGET, Heading.LIKE_TARGET).contains(source)
        || (Heading.UNUSED.fits(words.get(source)) && words.size() > 3)) {
      throw unnamed(Heading.SOURCE.in(words).isEmpty() ? "source" : "target");
    } else if (points(source, target)) {
      return checked(source, target, sign);
    } else if (Heading.parts(words) == 0 && Heading.END.in(words).size() < 2) {
      warnings.accept(Preamble.passedOver(file, header.line()));
    } else if (file.form == Form.TABLE && !tellsTheDirection()) {
      warnings.accept(
          file.where(header.line())
              + header.quote(List.of(source))
              + " is read as the regulator of "
              + header.quote(List.of(target))
              + ", because it comes first; to be sure, name the columns source and target");
    }
    return checked(source, target, sign);
  }

  /** Returns whether a name says that one column regulates the other. */
  private boolean points(int from, int to) {
    return Heading.FROM_END.in(words).contains(from) || Heading.TO_END.in(words).contains(to);
  }

  private boolean tellsTheDirection() {
    return !first(Heading.SOURCE, Heading.LIKE_SOURCE).isEmpty()
        || !first(Heading.TARGET, Heading.LIKE_TARGET).isEmpty()
        || Heading.END.in(words).size() >= 2;
  }

  private ColumnRoles checked(int source, int target, SignColumn sign) {
    List<Integer> hills = Heading.HILL.in(words);
    if (distinct(hills).size() > 1) {
      throw rivals(hills, "exponents");
    }
    signs.check(sign, List.of(source, target));
    ColumnRoles layout =
        new ColumnRoles(
            header.line().number() + 1,
            List.of(source),
            List.of(target),
            sign,
            hills.isEmpty() ? -1 : hills.get(0),
            header.names(),
            Optional.empty());
    UnusedColumns.checkNamed(file, header, layout, warnings);
    return layout;
  }

  private List<Integer> first(Heading exact, Heading loose) {
    return exact.in(words).isEmpty() ? loose.in(words) : exact.in(words);
  }

  /** Returns the columns that could yet hold a gene or a sign. */
  private List<Integer> others(List<Integer> taken) {
    return IntStream.range(0, words.size())
        .filter(column -> !taken.contains(column) && !Heading.UNUSED.fits(words.get(column)))
        .boxed()
        .toList();
  }

  /** Leaves out each column that repeats an earlier one's cells. */
  private List<Integer> distinct(List<Integer> columns) {
    Set<List<String>> seen = new HashSet<>();
    return columns.stream().filter(column -> seen.add(header.cells(column))).toList();
  }

  /** Of target_id and target_name, the one that is named as the source is goes with it. */
  private int target(List<Integer> candidates, int source) {
    List<Integer> rivals = distinct(candidates);
    if (rivals.size() > 1 && Heading.TARGET.fits(words.get(rivals.get(0)))) {
      throw rivals(rivals, "target");
    }
    // In "TF, gene, sign, target tissue" the loose name is not the target's.
    for (int gene : Heading.GENE.in(words)) {
      if (gene != source
          && gene < rivals.get(0)
          && !Heading.TARGET.fits(words.get(rivals.get(0)))
          && distinct(List.of(gene, rivals.get(0))).size() > 1) {
        throw rivals(List.of(gene, rivals.get(0)), "target");
      }
    }
    String paired = words.get(source).replaceFirst("source|regulator|tf", "target");
    return candidates.stream()
        .filter(column -> words.get(column).equals(paired))
        .findFirst()
        .orElse(candidates.get(0));
  }

  /** "Source" often says where a finding comes from. Regulators show by being targets as well. */
  private int source(List<Integer> candidates, int target, SignColumn sign) {
    List<Integer> rivals = distinct(candidates);
    if (rivals.size() > 1 && Heading.SOURCE.fits(words.get(rivals.get(0)))) {
      List<Integer> linked = rivals.stream().filter(c -> holdsTargets(c, target)).toList();
      if (linked.size() != 1 || rivals.stream().anyMatch(c -> words.get(c).matches(".*\\d"))) {
        throw rivals(rivals, "source");
      }
      return linked.get(0);
    }
    int source = looseSource(candidates, target);
    if (words.get(source).startsWith("source")
        && header.cells(source).stream().noneMatch(header.cells(target)::contains)) {
      List<Integer> taken = new ArrayList<>(sign.places());
      taken.addAll(candidates);
      for (int other : others(taken)) {
        boolean inItsPlace =
            other < target
                && target < source
                && header.cells(other).stream().noneMatch(c -> Sign.of(c) != Sign.TEXT);
        if (other != target && (inItsPlace || holdsTargets(other, target))) {
          throw rivals(List.of(other, source), "source");
        }
      }
    }
    return source;
  }

  /** Of tf_id and tf_name, the source is the one whose cells are of the targets' kind. */
  private int looseSource(List<Integer> candidates, int target) {
    boolean ids = words.get(target).endsWith("id");
    return candidates.stream()
        .min(
            Comparator.comparing((Integer column) -> !holdsTargets(column, target))
                .thenComparing(column -> words.get(column).endsWith("id") != ids))
        .orElseThrow();
  }

  private boolean holdsTargets(int column, int target) {
    Set<String> targets = new HashSet<>(header.cells(target));
    return header.rows().stream()
        .anyMatch(
            row ->
                !Sign.isNumber(row.cell(column))
                    && targets.contains(row.cell(column))
                    && !row.cell(column).equals(row.cell(target)));
  }

  private BadInput rivals(List<Integer> columns, String part) {
    return new BadInput(
        file.where(header.line())
            + "the columns "
            + header.quote(columns.subList(0, 2))
            + " could each hold the "
            + part
            + "; remove the one that does not, or name it notes");
  }

  private BadInput unnamed(String part) {
    return new BadInput(
        file.where(header.line())
            + "none of the columns "
            + BadInput.quote(String.join(", ", header.line().cells()))
            + " is known to hold the "
            + part
            + "; name that one "
            + part
            + (part.equals("sign") ? ", and write " + file.form.signs : ""));
  }
}
