package org.evolv.cli.input;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.evolv.cli.text.BadInput;

/** Knows the formats of networks that are not read, so as to refuse each by its name. */
public final class OtherFormats {
  private static final String RULES =
      "write an edge for each regulator in a rule, as in 'A -> B' or 'A -| B', and give the genes"
          + " whose rule is an OR to --or-gates";
  private static final String MODEL =
      "write which gene regulates which, one edge per line, as in 'A -> B' or 'A -| B'";
  private static final String GRAPH =
      "export its edges as .sif, or as a table with the columns source, target and sign";

  private static final int SEARCHED = 1 << 16;
  private static final int SEARCHED_LINES = 50;
  private static final int LONGEST_LINE = 500;
  private static final Pattern COMMENT = Pattern.compile("(#|//|%|/\\*).*");

  /** The root of an XML file, with or without a prefix. */
  private static final String ROOT = "<(?:[?!].*<)?(?:\\w+:)?(?:%s)[\\s>].*";

  /**
   * A format.
   *
   * @param beginning what its text without comments matches, if it can be told so
   */
  private record Format(String name, String endings, String beginning, String remedy) {}

  private static final List<Format> FORMATS =
      List.of(
          new Format("SBML", "sbml", ROOT.formatted("sbml"), MODEL),
          new Format("GraphML", "graphml", ROOT.formatted("graphml"), GRAPH),
          new Format("GINsim", "z?ginml", ROOT.formatted("gxl"), RULES),
          new Format("GEXF", "gexf", ROOT.formatted("gexf"), GRAPH),
          new Format("CellML", "cellml", "<.*www\\.cellml\\.org.*", MODEL),
          new Format("COPASI", "cps", ROOT.formatted("copasi"), MODEL),
          new Format("SBGN-ML", "sbgn", ROOT.formatted("sbgn"), MODEL),
          new Format("BioPAX", "owl|biopax", "<.*www\\.biopax\\.org.*", GRAPH),
          new Format("SBOL", "sbol", "<.*sbols\\.org.*", MODEL),
          new Format("KGML or GPML", "kgml|gpml", ROOT.formatted("pathway"), GRAPH),
          new Format("XGMML", "xgmml", ROOT.formatted("graph"), GRAPH),
          new Format(
              "HTML",
              "html?",
              ROOT.formatted("html"),
              "download the table itself, and not the page that shows it"),
          new Format("XML", "xml", "<\\?xml.*", GRAPH),
          new Format("JSON", "json|cyjs|cx2?", "(\\[\\s*)?\\{\\s*\"[^\"\\n]*\"\\s*:.*", GRAPH),
          new Format(
              "Graphviz DOT",
              "dot|gv",
              "(strict\\s+)?(di)?graph(\\s+(\\w+|\"[^\"]*\"))?\\s*\\{.*",
              GRAPH),
          new Format("GML", "gml", "((creator|version)\\s[^\\n]*\\n)*graph\\s*\\[.*", GRAPH),
          new Format("Pajek", "net|paj", "\\*(network|vertices)\\s.*", GRAPH),
          new Format(
              "BoolNet",
              "bnet|bn|boolnet",
              "targets\\s*[,;\\t]\\s*(factors|functions)(\\s*,\\s*probabilities)?(\\n.*)?",
              RULES),
          new Format("MaBoSS", "bnd", "node\\s+\\w+\\s*\\{.*", RULES),
          new Format("AEON", "aeon", "(.*\\n)?\\$\\w+\\s*:.*", RULES),
          new Format("BioNetGen", "bngl", "begin\\s+(model|parameters)\\n.*", MODEL),
          new Format(
              "Antimony",
              "ant|antimony",
              "model\\s+\\*?\\w+\\s*(\\([^\\n]*\\))?\\n.*[;=].*",
              MODEL),
          new Format("Cytoscape session", "cys", "", GRAPH),
          new Format("COMBINE archive", "omex", "", MODEL));

  private OtherFormats() {}

  /** Refuses a file that holds a model in a form which has no name of its own. */
  public static BadInput refusal(String file, String what) {
    return refusal(file, what, MODEL);
  }

  private static BadInput refusal(String file, String what, String remedy) {
    return new BadInput(file + " is " + what + ", which evolv does not read; " + remedy);
  }

  private static BadInput refusal(String file, Format format) {
    return refusal(file, "in the " + format.name() + " format", format.remedy());
  }

  /** Refuses a text that begins as one of the formats does. */
  public static void check(String file, String text) {
    List<String> lines =
        text.substring(0, Math.min(text.length(), SEARCHED))
            .lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !COMMENT.matcher(line).matches())
            .limit(SEARCHED_LINES)
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
            .toList();
    String beginning = String.join("\n", lines);
    for (Format format : FORMATS) {
      if (!format.beginning().isEmpty() && beginning.matches("(?is)" + format.beginning())) {
        throw refusal(file, format);
      }
    }
    if (areRules(lines, ",") && lines.stream().anyMatch(line -> line.matches(".*([&!(]| \\|).*"))) {
      throw refusal(file, "in the BoolNet format", RULES);
    } else if (areRules(lines, "(\\*\\s*=|=|:|<-)")
        && lines.stream()
            .anyMatch(line -> line.matches("(?i).*([&|!]|\\*\\s*=| (and|or|not) ).*"))) {
      throw refusal(file, "a list of Boolean rules", RULES);
    }
  }

  private static boolean areRules(List<String> lines, String between) {
    Pattern rule = Pattern.compile("(\\d+:\\s*)?[\\w.-]+\\s*" + between + "[\\w\\s&|!~().=-]+");
    return lines.stream().allMatch(line -> rule.matcher(line).matches() && !line.contains("-|"));
  }

  /** Returns the refusal of a file that could not be read, if its ending names a format. */
  public static Optional<BadInput> byEnding(String file) {
    return FORMATS.stream()
        .filter(format -> file.matches("(?is).*\\.(" + format.endings() + ")(\\.txt|\\.gz)?"))
        .findFirst()
        .map(format -> refusal(file, format));
  }
}
