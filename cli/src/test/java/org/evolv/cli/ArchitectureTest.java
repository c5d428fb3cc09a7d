package org.evolv.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLI =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.evolv.cli");

  /**
   * From the top: a package imports from the rows below its own, and from its own without a cycle.
   */
  private static final List<String> ROWS =
      List.of(
          "commands",
          "report compare paper evolution screen options",
          "figures circuit",
          "derived run console",
          "config edges draw sbml",
          "input table files",
          "text");

  private static String[] packages(List<String> rows) {
    return Stream.concat(
            Stream.of("org.evolv.cli"),
            rows.stream()
                .flatMap(row -> Arrays.stream(row.split(" ", -1)))
                .map(name -> "org.evolv.cli." + name))
        .toArray(String[]::new);
  }

  private static void forbid(String[] from, String... imported) {
    noClasses()
        .that()
        .resideInAnyPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(imported)
        .check(CLI);
  }

  @Test
  void theCommandLineUsesOnlyThePublicApi() throws IOException {
    forbid(packages(ROWS), "org.evolv.internal..");
    // The compiler copies constants, which leave no trace in the classes.
    try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
      assertThat(files.filter(Files::isRegularFile))
          .allSatisfy(file -> assertThat(file).content(UTF_8).doesNotContain("org.evolv.internal"));
    }
  }

  @Test
  void theCommandLineUsesNothingDeprecated() {
    noClasses()
        .should()
        .dependOnClassesThat(resideInAPackage("org.evolv..").and(annotatedWith(Deprecated.class)))
        .check(CLI);
  }

  @Test
  void everyPackageHasItsRowAndThePageOnArchitectureShowsIt() throws IOException {
    assertThat(CLI.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrder(packages(ROWS));
    assertThat(Files.readString(Path.of("../docs/architecture.md")))
        .containsSubsequence(ROWS.stream().map(row -> "  " + row + "  ").toList());
  }

  /** The engine's own repeats, such as a Status in several results, are for its tests to judge. */
  @Test
  void noClassOfTheCommandLineOrTheBenchmarksSharesItsName() throws IOException {
    List<String> own = new ArrayList<>(declared("cli"));
    own.addAll(declared("bench"));
    own.removeIf("Main"::equals);
    assertThat(own).doesNotHaveDuplicates().doesNotContainAnyElementsOf(declared("engine"));
  }

  private static List<String> declared(String module) throws IOException {
    Pattern declaration =
        Pattern.compile("(?m)^[ a-z]*\\b(?:class|record|interface|enum) ([A-Z]\\w*)");
    List<String> names = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        declaration
            .matcher(Files.readString(file))
            .results()
            .forEach(found -> names.add(found.group(1)));
      }
    }
    return names;
  }

  @Test
  void importsGoDownwardAndHaveNoCycle() {
    for (int row = 0; row < ROWS.size(); row++) {
      String[] own = packages(ROWS.subList(row, row + 1));
      forbid(Arrays.copyOfRange(own, 1, own.length), packages(ROWS.subList(0, row)));
    }
    SlicesRuleDefinition.slices().matching("org.evolv.(**)").should().beFreeOfCycles().check(CLI);
  }

  @Test
  void drawingKnowsNoScience() {
    forbid(
        new String[] {"org.evolv.cli.draw"}, "org.evolv", "org.evolv.model", "org.evolv.results");
  }
}
