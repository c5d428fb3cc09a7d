package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Java passes over a command that names nothing, so a renamed method would only be slower. */
class HotSpotOptionsTest {
  private static final JavaClasses ENGINE = new ClassFileImporter().importPackages("org.evolv");

  /** Returns the methods' patterns in the commands that begin so. */
  private static List<Pattern> patterns(String command) throws IOException {
    return Files.readAllLines(Path.of("src/dist/lib/hotspot.options")).stream()
        .filter(line -> line.startsWith("-XX:CompileCommand=" + command) && line.contains(","))
        .map(
            line ->
                line.split(",", -1)[1]
                    .replace(".", "\\.")
                    .replace("$", "\\$")
                    .replace("*", "[^./]*"))
        .map(Pattern::compile)
        .toList();
  }

  private static Stream<String> methods(JavaClass type) {
    return type.getMethods().stream()
        .map(method -> type.getName().replace('.', '/') + "." + method.getName());
  }

  @Test
  void everyCommandNamesAMethod() throws IOException {
    List<String> methods = ENGINE.stream().flatMap(HotSpotOptionsTest::methods).toList();
    assertThat(patterns(""))
        .filteredOn(pattern -> !pattern.pattern().startsWith("java/"))
        .isNotEmpty()
        .allMatch(pattern -> methods.stream().anyMatch(pattern.asMatchPredicate()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"dontinline", "CompileThresholdScaling", "BackgroundCompilation"})
  void everyVectorRoutineIsCompiledAloneAndEarly(String command) throws IOException {
    List<Pattern> patterns = patterns(command);
    assertThat(
            ENGINE.stream()
                .filter(type -> type.getSimpleName().matches("Vector(?!Width).*"))
                .flatMap(HotSpotOptionsTest::methods))
        .isNotEmpty()
        .allMatch(method -> patterns.stream().anyMatch(each -> each.matcher(method).matches()));
  }
}
