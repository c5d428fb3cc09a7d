import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes the licences and notices of the jars that ship: {@code Notices JARS LICENCES OUT}. It
 * fails on a jar whose licence it cannot give in full.
 */
final class Notices {
  private static final Pattern LEGAL_FILE =
      Pattern.compile("(?i)(licen[cs]e|notice|copying)[^/.]*(\\.txt|\\.md)?$");

  /** A whole licence disclaims warranty in these words, and a mere pointer to one does not. */
  private static final Pattern WHOLE_LICENCE = Pattern.compile("\"AS\\s+IS\"");

  private Notices() {}

  public static void main(String[] arguments) throws IOException {
    Path licences = Path.of(arguments[1]);
    Path tableFile = licences.resolve("libraries.properties");
    Properties table = new Properties();
    try (Reader reader = Files.newBufferedReader(tableFile)) {
      table.load(reader);
    }
    Map<String, List<String>> jarsByText = new LinkedHashMap<>();
    for (Path jar : libraries(Path.of(arguments[0]))) {
      String name = jar.getFileName().toString();
      List<String> texts = textsIn(jar);
      if (table.containsKey(name)) {
        String[] entry = table.getProperty(name).split("; ", 2);
        String licence = Files.readString(licences.resolve(entry[0] + ".txt"));
        texts.add(entry.length == 1 ? licence : entry[1] + "\n\n" + licence);
      }
      if (texts.stream().noneMatch(WHOLE_LICENCE.asPredicate())) {
        System.err.println("ERROR: " + name + " holds no licence text; add it to " + tableFile);
        System.exit(1);
      }
      for (String text : texts) {
        String plain = text.replace("\r\n", "\n").replaceFirst("^\n+", "").stripTrailing();
        jarsByText.computeIfAbsent(plain, key -> new ArrayList<>()).add("lib/" + name);
      }
    }
    StringBuilder notices =
        new StringBuilder(
            "evolv ships the libraries below. Each text applies to the jars named above it.\n");
    String rule = "=".repeat(80);
    jarsByText.forEach(
        (text, jars) ->
            notices.append(
                String.join("\n", "", rule, String.join("\n", jars), rule, "", text, "")));
    Files.writeString(Path.of(arguments[2]), notices);
  }

  private static List<Path> libraries(Path folder) throws IOException {
    try (Stream<Path> jars = Files.list(folder)) {
      return jars.filter(jar -> !jar.getFileName().toString().startsWith("evolv-"))
          .sorted()
          .toList();
    }
  }

  private static List<String> textsIn(Path jar) throws IOException {
    List<String> texts = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        if (LEGAL_FILE.matcher(entry.getName()).find()) {
          texts.add(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
        }
      }
    }
    return texts;
  }
}
