package org.evolv.cli.edges;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.cli.input.Sheet.Line;

/** The databases whose tables are known by their columns. Of several names, the first counts. */
enum Database {
  SIGNOR("entitya", "entityb", "effect"),
  OMNIPATH("sourcegenesymbol source", "targetgenesymbol target", "isstimulation isinhibition"),
  /** A regulator that no gene encodes, such as ppGpp, has only a name. */
  REGULONDB(
      "regulatorgenename tfgenename regulatorname tfname sigmaname",
      "regulatedname regulatedgenename",
      "function");

  private static final Pattern LEGEND = Pattern.compile("#+\\s*\\((\\d{1,2})\\)\\s*(.*)");

  private final String sources;
  private final String targets;
  private final String signs;

  Database(String sources, String targets, String signs) {
    this.sources = sources;
    this.targets = targets;
    this.signs = signs;
  }

  private static List<Integer> places(String names, List<String> words) {
    return Arrays.stream(names.split(" ")).map(words::indexOf).filter(i -> i >= 0).toList();
  }

  private boolean wrote(List<String> words) {
    return !places(sources, words).isEmpty()
        && !places(targets, words).isEmpty()
        && words.containsAll(List.of(signs.split(" ")))
        // Whoever adds a column of signs has settled them.
        && !words.contains("sign");
  }

  /** Returns whether a header's words are a database's. */
  static boolean names(List<String> words) {
    return Stream.of(values()).anyMatch(database -> database.wrote(words));
  }

  static Optional<ColumnRoles> under(EdgeHeader header) {
    List<String> words = header.words();
    return Stream.of(values())
        .filter(database -> database.wrote(words))
        .findFirst()
        .map(database -> database.layout(header.line().number() + 1, header.names()));
  }

  private ColumnRoles layout(long start, List<String> names) {
    List<String> words = Heading.words(names);
    List<Integer> sign = places(signs, words);
    return new ColumnRoles(
        start,
        places(sources, words),
        places(targets, words),
        sign.size() == 1
            ? SignColumn.at(sign.get(0))
            : SignColumn.ofFlags(sign.get(0), sign.get(1)),
        Heading.HILL.in(words).stream().findFirst().orElse(-1),
        names,
        Optional.of(this));
  }

  /** SIGNOR's web service sends no header, and RegulonDB's older tables have a legend instead. */
  static Optional<ColumnRoles> withoutHeader(Division file) {
    if (file.rows.isEmpty()) {
      return Optional.empty();
    }
    String[] names = new String[file.rows.stream().mapToInt(Line::width).max().orElseThrow()];
    Arrays.fill(names, "");
    Line first = file.rows.get(0);
    boolean signor = first.cells().stream().anyMatch(cell -> cell.matches("SIGNOR-\\d+"));
    // A pathway's table has two columns in front, and a location after each entity.
    for (int[] at : new int[][] {{0, 4, 8}, {2, 7, 12}}) {
      if (signor && SignColumn.at(at[2]).count(file.rows) > 0) {
        List<String> parts = List.of(SIGNOR.sources, SIGNOR.targets, SIGNOR.signs);
        IntStream.range(0, at.length).forEach(k -> names[at[k]] = parts.get(k));
        return Optional.of(SIGNOR.layout(0, List.of(names)));
      }
    }
    List<String> comments =
        file.sample.stream()
            .filter(Line::beginsWithHash)
            .map(line -> String.join(" ", line.cells()))
            .toList();
    for (String comment : comments) {
      Matcher legend = LEGEND.matcher(comment);
      int column = legend.matches() ? Integer.parseInt(legend.group(1)) - 1 : -1;
      if (column >= 0 && column < names.length) {
        names[column] = described(legend.group(2).toLowerCase(Locale.ROOT));
      }
    }
    return comments.stream().anyMatch(comment -> comment.contains("RegulonDB"))
            && REGULONDB.wrote(List.of(names))
        ? Optional.of(REGULONDB.layout(0, List.of(names)))
        : Optional.empty();
  }

  private static String described(String legend) {
    if (legend.contains("regulatory effect")) {
      return REGULONDB.signs;
    } else if (legend.matches(".*\\b(id|identifier)\\b.*")) {
      return "";
    }
    return legend.matches("(gene|tf) regulated.*")
        ? "regulatedname"
        : legend.startsWith("transcription factor") ? "tfname" : "";
  }

  /** Returns the sign that most of OmniPath's sources give, where some give each. */
  static SignColumn consensus(List<String> words) {
    return SignColumn.ofFlags(
        words.indexOf("consensusstimulation"), words.indexOf("consensusinhibition"));
  }

  /** Respells each of RegulonDB's proteins as its gene, if that is a target: AraC is araC. */
  static List<Link> withProteinsAsGenes(List<Link> links) {
    List<String> targets = links.stream().map(Link::target).distinct().toList();
    return links.stream()
        .map(
            link ->
                targets.stream()
                    .filter(gene -> gene.equalsIgnoreCase(link.source().replace("-", "")))
                    .findFirst()
                    .map(
                        gene ->
                            new Link(
                                link.where(), gene, link.target(), link.activates(), link.hill()))
                    .orElse(link))
        .toList();
  }
}
