import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/**
 * Copies fastutil's jar with only the classes that jdeps reaches from evolv's own: {@code Trim JARS
 * CLI_JAR OUT_FOLDER}. Every class of evolv is a root, since some are loaded by name.
 */
final class Trim {
  private static final Pattern DEPENDENCY = Pattern.compile("-> +(it\\.unimi\\.\\S+)");

  private Trim() {}

  public static void main(String[] arguments) throws IOException {
    Path jars = Path.of(arguments[0]);
    Path library = find(jars, "fastutil-*.jar");
    Set<String> reached =
        reached(library, List.of(find(jars, "evolv-engine-*.jar"), Path.of(arguments[1])));
    copy(
        library,
        Files.createDirectories(Path.of(arguments[2])).resolve(library.getFileName()),
        name -> name.startsWith("META-INF/") || reached.contains(name));
  }

  private static Set<String> reached(Path library, List<Path> roots) throws IOException {
    List<String> options =
        new ArrayList<>(
            List.of("-verbose:class", "-filter:none", "--recursive", "-cp", library.toString()));
    for (Path root : roots) {
      // Given a module, jdeps would want every module that it requires.
      Path classes = Files.createTempFile("evolv-classes", ".jar");
      classes.toFile().deleteOnExit();
      copy(root, classes, name -> name.startsWith("org/evolv/"));
      options.add(classes.toString());
    }
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    ToolProvider jdeps = ToolProvider.findFirst("jdeps").orElseThrow();
    if (jdeps.run(out, out, options.toArray(String[]::new)) != 0) {
      throw new IOException("jdeps failed: " + report);
    }
    return DEPENDENCY
        .matcher(report.toString())
        .results()
        .map(match -> match.group(1).replace('.', '/') + ".class")
        .collect(Collectors.toSet());
  }

  private static Path find(Path folder, String glob) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(folder, glob)) {
      List<Path> found = new ArrayList<>();
      matches.forEach(found::add);
      if (found.size() != 1) {
        throw new IOException(folder + " must hold one " + glob + "; run mvn clean");
      }
      return found.get(0);
    }
  }

  /** Entries keep their dates, so that the build is reproducible. */
  private static void copy(Path from, Path to, Predicate<String> kept) throws IOException {
    try (ZipFile source = new ZipFile(from.toFile());
        ZipOutputStream target = new ZipOutputStream(Files.newOutputStream(to))) {
      for (ZipEntry entry : Collections.list(source.entries())) {
        if (kept.test(entry.getName())) {
          ZipEntry copy = new ZipEntry(entry.getName());
          copy.setTimeLocal(entry.getTimeLocal());
          target.putNextEntry(copy);
          source.getInputStream(entry).transferTo(target);
        }
      }
    }
  }
}
