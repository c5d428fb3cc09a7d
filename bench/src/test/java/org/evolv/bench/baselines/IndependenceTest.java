package org.evolv.bench.baselines;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.evolv.results.Stop;
import org.junit.jupiter.api.Test;

/** A suite must name a {@link Baseline}, and these rules leave no way for a kernel to be in one. */
class IndependenceTest {
  private static final String BASELINES = "org.evolv.bench.baselines";
  private static final String[] ALLOWED = {
    BASELINES, "org.evolv.bench.inputs", "org.evolv.internal.literal", "org.evolv.model"
  };
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ALLOWED);

  @Test
  void nothingThatABaselineCanReachUsesAKernel() {
    assertThat(CLASSES.containPackage("org.evolv.internal.literal")).isTrue();
    // A released record of the model holds a Stop, which is a list of names and computes nothing.
    noClasses()
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.evolv..")
                .and(not(resideInAnyPackage(ALLOWED)))
                .and(not(equivalentTo(Stop.class))))
        .check(CLASSES);
  }

  @Test
  void onlyItsOwnPackageMakesABaseline() {
    constructors().that().areDeclaredIn(Baseline.class).should().bePackagePrivate().check(CLASSES);
  }

  @Test
  void aBaselineIsMadeFromDataAndNeverFromCode() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getPackageName().equals(BASELINES))
                .flatMap(type -> type.getCodeUnits().stream())
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(method -> method.getParameterTypes().stream())
                .flatMap(type -> type.getAllInvolvedRawTypes().stream())
                .map(type -> type.getBaseComponentType().getSimpleName()))
        .isNotEmpty()
        .isSubsetOf("int", "double", "List", "Trial", "ParameterSet");
  }
}
