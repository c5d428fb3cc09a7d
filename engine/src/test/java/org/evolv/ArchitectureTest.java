package org.evolv;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.evolv.internal.simd.VectorWidth;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
import org.evolv.results.Stop;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.evolv");

  private static final String STUDIES = "multistart evolvability paths exact evolution";
  private static final String KERNELS = "cubic lyapunov quadrature simplex quasinewton stats";

  /**
   * From the top: a package imports from the rows below its own, and from its own without a cycle.
   */
  private static final List<String> ROWS =
      List.of(
          "door",
          "assembly",
          STUDIES,
          "objective",
          "chain general",
          "general.enclosure general.lanes general.noise",
          "general.plan",
          "problem",
          "quadrature.batch",
          KERNELS,
          "tape simd parallel",
          "results circuit",
          "model");

  private static String[] packages(String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(
            name ->
                switch (name) {
                  case "door" -> "org.evolv";
                  case "results", "circuit", "model" -> "org.evolv." + name;
                  default -> "org.evolv.internal." + name;
                })
        .toArray(String[]::new);
  }

  /** {@link Solution} is a result, but was released among the model's classes. */
  @SuppressWarnings("deprecation")
  private static void forbid(String from, String imported) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(from))
        .and()
        .doNotBelongToAnyOf(Solution.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(imported))
        .check(ENGINE);
  }

  @Test
  void everyPackageHasItsRowAndThePageOnArchitectureShowsIt() throws IOException {
    assertThat(ENGINE.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrder(packages(String.join(" ", ROWS)));
    assertThat(Files.readString(Path.of("../docs/architecture.md")).replaceAll(" +", " "))
        .containsSubsequence(
            ROWS.stream().map(row -> " " + row.replace("door", "org.evolv") + " ").toList());
  }

  @Test
  void importsGoDownward() {
    for (int row = 1; row < ROWS.size(); row++) {
      forbid(ROWS.get(row), String.join(" ", ROWS.subList(0, row)));
    }
  }

  @Test
  @SuppressWarnings("deprecation")
  void packagesHaveNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(Solution.class, Stop.class)
        .check(ENGINE);
  }

  @ParameterizedTest
  @CsvSource({
    "multistart evolvability paths exact evolution objective, chain general general.enclosure"
        + " general.lanes general.noise general.plan circuit",
    "cubic lyapunov quadrature quadrature.batch simplex quasinewton stats tape simd parallel, model"
        + " circuit",
    "cubic lyapunov quadrature quadrature.batch simplex quasinewton tape simd parallel, results",
    "quadrature.batch, cubic lyapunov simplex quasinewton stats",
    "general, chain",
    "chain, general general.enclosure general.lanes",
    "general.enclosure general.lanes, general.noise problem",
    "general.enclosure, general.lanes tape"
  })
  void studiesKnowNoProblemAndKernelsNoBiology(String from, String imported) {
    forbid(from, imported);
  }

  @ParameterizedTest
  @ValueSource(strings = {"cubic", "lyapunov", "quadrature", "simplex", "quasinewton", "stats"})
  void eachKernelCanBeReadAlone(String kernel) {
    forbid(kernel, KERNELS.replace(kernel, "").strip().replace("  ", " "));
  }

  @Test
  void studiesTakeTheirSizesFromTheProblem() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(STUDIES + " objective problem"))
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "org.evolv.model.(Network|Gene|Input|Parameters|RankFunction|Response|Solution)")
        .check(ENGINE);
  }

  @Test
  void studiesAndObjectivesGetNoSettings() {
    noClasses()
        .that()
        .resideInAnyPackage(packages(STUDIES + " objective"))
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Settings.class, Setting.class)
        .check(ENGINE);
  }

  @Test
  void noInternalPackageHasOverTwentyFiles() {
    assertThat(
            ENGINE.stream()
                .filter(
                    type -> type.isTopLevelClass() && type.getPackageName().contains(".internal."))
                .collect(
                    Collectors.groupingBy(type -> type.getPackageName(), Collectors.counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(20));
  }

  @Test
  void thePublicApiShowsNothingInternal() {
    assertThat(ReleasedApiTest.present()).noneMatch(signature -> signature.contains(".internal."));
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
  void everyClassOfTheVectorApiIsLoadedBeforeATwinUsesIt() {
    List<String> used =
        ENGINE.stream()
            .filter(type -> !type.isEquivalentTo(VectorWidth.class))
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .map(dependency -> dependency.getTargetClass().getName())
            .filter(name -> name.startsWith("jdk.incubator.vector."))
            .toList();
    assertThat(ENGINE.get(VectorWidth.class).getReferencedClassObjects())
        .map(reference -> reference.getValue().getName())
        .containsAll(used);
  }

  @Test
  void onlyTheVectorTwinsUseVectors() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.Vector[^.]*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(ENGINE);
  }
}
