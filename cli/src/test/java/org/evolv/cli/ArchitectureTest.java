package org.evolv.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  @ParameterizedTest
  @CsvSource({
    "org.evolv.cli.files, org.evolv.cli.report",
    "org.evolv.cli.files, org.evolv.cli",
    "org.evolv.cli.report, org.evolv.cli"
  })
  void importsGoOneWay(String from, String forbidden) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(forbidden)
        .check(new ClassFileImporter().importPackages(from));
  }
}
