package org.evolv;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.evolv");

  @ParameterizedTest
  @CsvSource({
    "model, kernel search analysis exact literal",
    "kernel, search analysis exact literal",
    "search, analysis exact literal",
    "analysis, exact literal",
    "exact, analysis literal",
    "literal, kernel search analysis exact"
  })
  void importsGoOneWay(String from, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage("org.evolv.." + from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.concat(
                    Stream.of("org.evolv"),
                    Arrays.stream(forbidden.split(" ")).map(name -> "org.evolv.." + name))
                .toArray(String[]::new))
        .check(ENGINE);
  }

  @Test
  void engineTouchesNoFilesAndNoConsole() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..")
        .check(ENGINE);
  }

  @Test
  void onlyTheVectorTwinsUseVectors() {
    noClasses()
        .that()
        .haveSimpleNameNotStartingWith("Vector")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(ENGINE);
  }
}
