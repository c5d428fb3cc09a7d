package org.evolv.cli.sbml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.evolv.cli.text.Resources;

/** Recognises a model that another version or processor exported. */
public final class ModelFile {
  /** What a file is to the model that would be written. */
  public enum Match {
    /** The same model, but for the rounding of its numbers or the layout of an earlier release. */
    SAME,
    /** The same model unedited, with fractional amounts and units on numbers. */
    FIRST_FORM,
    /** Anything else, or no file. */
    OTHER
  }

  private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+(e-?\\d+)?");

  /** Reported values are within this share of the truth. */
  private static final double ACCURACY = 1e-7;

  /** What follows from the steady states: their table and the initial amounts. */
  private static final Pattern STATES =
      Pattern.compile("(?m)^ *<tr><td>.*\\R|initialAmount=\"([^\"]*)\"");

  /** The rates, constants and scale factors, but not the inducers' switches. */
  private static final Pattern PARAMETER =
      Pattern.compile(
          "(<parameter id=\"[aKRs]\\w*\")([^>]*) value=\"(\\d+(?:\\.\\d+)?(?:[eE]-?\\d+)?)\"");

  private static final Pattern NAME = Pattern.compile("<model id=\"\\w*\"( name=\"[^\"]*\")");

  private ModelFile() {}

  /** Returns the values of a model's rates, constants and scale factors. */
  public static DoubleStream parameters(String model) {
    return PARAMETER
        .matcher(model)
        .results()
        .mapToDouble(each -> Double.parseDouble(each.group(3)));
  }

  /**
   * Compares a file with a network's document. On a fold rounding decides the steady states, so
   * there they may be any.
   */
  public static Match compare(Path file, String document, String network, boolean onFold) {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return Match.OTHER;
    }
    UnaryOperator<String> certain = text -> onFold ? STATES.matcher(text).replaceAll("") : text;
    try {
      String found = Files.readString(file);
      if (areAlike(certain.apply(found), certain.apply(document))) {
        return Match.SAME;
      }
      String name = NAME.matcher(document).results().findFirst().orElseThrow().group(1);
      Match form = earlierForm(found.replace(name, " name=\"" + network + "\""));
      return (form == Match.FIRST_FORM || (form == Match.SAME && found.contains(name)))
              && areAlike(data(certain.apply(found)), data(certain.apply(document)))
          ? form
          : Match.OTHER;
    } catch (IOException | NumberFormatException unreadable) {
      return Match.OTHER;
    }
  }

  /** Looks up the digest of all that a model holds besides its {@link #data}. */
  private static Match earlierForm(String model) {
    String layout = PARAMETER.matcher(STATES.matcher(model).replaceAll("")).replaceAll("$1$2");
    String digest = UUID.nameUUIDFromBytes(layout.getBytes(UTF_8)).toString();
    return Resources.text("earlier-models.txt")
        .lines()
        .filter(line -> line.contains(digest))
        .map(line -> line.endsWith(digest) ? Match.SAME : Match.FIRST_FORM)
        .findFirst()
        .orElse(Match.OTHER);
  }

  /** Returns a model's parameters and steady states, in a form that no layout changes. */
  private static String data(String model) {
    return Stream.concat(
            PARAMETER.matcher(model).results().map(each -> each.group(1) + each.group(3)).sorted(),
            STATES
                .matcher(model)
                .results()
                .map(
                    each ->
                        each.group(1) == null
                            ? each.group()
                            : String.valueOf(Math.rint(Double.parseDouble(each.group(1))))))
        .collect(Collectors.joining(" "));
  }

  private static boolean areAlike(String found, String wanted) {
    if (!NUMBER.matcher(found).replaceAll("0.0").equals(NUMBER.matcher(wanted).replaceAll("0.0"))) {
      return false;
    }
    double[] theirs = numbers(found);
    double[] ours = numbers(wanted);
    for (int i = 0; i < ours.length; i++) {
      if (!(Math.abs(theirs[i] - ours[i]) <= ACCURACY * ours[i])) {
        return false;
      }
    }
    return true;
  }

  private static double[] numbers(String text) {
    return NUMBER
        .matcher(text)
        .results()
        .mapToDouble(each -> Double.parseDouble(each.group()))
        .toArray();
  }
}
