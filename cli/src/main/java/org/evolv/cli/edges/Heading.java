package org.evolv.cli.edges;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the name of a column may say that it holds. */
enum Heading {
  SOURCE("(source|from|regulator|tf)\\d*|transcriptionfactor|entitya|regulatedby"),
  /** Such as {@code source_gene}. It counts where no column is a {@link #SOURCE}. */
  LIKE_SOURCE(
      "upstream.*|(source|regulator|tf)(?!s$|.*(type|db|database|ref|url|file|location)).+"),
  TARGET("(target|to)\\d*|entityb"),
  LIKE_TARGET("(target|regulated|downstream)(?!by$|.*(type|location)).*"),
  /** Among other columns these often mean something else, so they only say which end is which. */
  FROM_END("(src|parent)(gene|node|name|id)?|inputs?|origin|regulators|tfs|parents|.+edby"),
  TO_END("(tgt|dst|dest|destination|child)(gene|node|name|id)?|outputs?|regulatee|children"),
  /** The target, if the source has a name too. */
  GENE("gene"),
  /** One end of an edge, of which the first is the source. */
  END("(gene|node|protein|interactor|species)[12ab]"),
  /** A kind of thing, which no gene is called, and which may stand at either end. */
  THING("(gene|node|protein|promoter|operon|factor|species|molecule)(name|symbol|id)?"),
  SIGN("sign|effect|mode|mor|regulation|polarity|type|interaction"),
  /** These often hold signs, and often something else. */
  LIKE_SIGN(".+(sign|type)|direction|weight|function|action|influence|relation(ship)?"),
  ACTIVATES("(?!.*(inhib|repress)).*(activat|stimulat).*|(is)?(pos|positive|act|up|upregulat.*)"),
  REPRESSES(
      "(?!.*(activat|stimulat)).*(inhib|repress|suppress|negat).*|(is)?(neg|inh|rep|down|downregulat.*)"),
  HILL("hill|exponent|hill(exponent|coeff?|coefficient|n)"),
  /** Numbers here are not used, though the author may think so. */
  LIKE_HILL("n|h|nh|.*(hill|expon|weight|strength|coop).*"),
  /** Flags here say which rows count, or which way they point. */
  FILTER("(is)?(direct(ed|ional)|include|exclude|use|keep|remove|active|enable)d?|.*acting"),
  /** These hold no gene and no sign. */
  UNUSED(
      "|(edge|row)?(id|index|no|number)|unnamed\\d*|(is)?directed|strand|year|count|.*(score|confidence|pvalue)"
          + "|(note|comment|reference|ref|pmid|paper|citation|evidence|database|doi)s?");

  private static final int LONGEST = 100;

  /** RegulonDB numbers its columns, as in {@code 6)function}. */
  private static final Pattern ORNAMENT = Pattern.compile("^\\d+\\)|\\(.*\\)$|[^\\p{L}\\p{N}]");

  private final Pattern names;

  Heading(String names) {
    this.names = Pattern.compile(names);
  }

  /** Returns a name in lower case, with only its letters and digits. */
  static String word(String name) {
    String start = name.substring(0, Math.min(name.length(), LONGEST));
    return ORNAMENT
        .matcher(Normalizer.normalize(start, Normalizer.Form.NFKC))
        .replaceAll("")
        .toLowerCase(Locale.ROOT);
  }

  static List<String> words(List<String> names) {
    return names.stream().map(Heading::word).toList();
  }

  boolean fits(String word) {
    return names.matcher(word).matches();
  }

  /** Returns the columns that have such a name. */
  List<Integer> in(List<String> words) {
    return IntStream.range(0, words.size()).filter(i -> fits(words.get(i))).boxed().toList();
  }

  private static boolean anyIn(List<String> words, Heading... kinds) {
    return Stream.of(kinds).anyMatch(kind -> words.stream().anyMatch(kind::fits));
  }

  /** Returns how many of the source, target, sign and exponent some names speak of. */
  static long parts(List<String> words) {
    boolean source = anyIn(words, SOURCE, LIKE_SOURCE);
    return Stream.of(
            source,
            anyIn(words, TARGET, LIKE_TARGET) || (source && anyIn(words, GENE)),
            anyIn(words, SIGN, LIKE_SIGN),
            anyIn(words, HILL))
        .filter(named -> named)
        .count();
  }
}
