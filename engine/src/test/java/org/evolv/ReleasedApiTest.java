package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps compiling and linking. */
class ReleasedApiTest {
  private static Stream<String> signatures(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return Stream.empty();
    }
    return Stream.of(
            Arrays.stream(type.getConstructors()).map(Constructor::toGenericString),
            Arrays.stream(type.getFields()).map(Field::toGenericString),
            Arrays.stream(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type && !method.isSynthetic())
                .map(Method::toGenericString),
            Arrays.stream(type.getGenericInterfaces())
                .map(parent -> type.getName() + " implements " + parent.getTypeName()))
        .flatMap(kind -> kind);
  }

  static List<String> present() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.evolv").stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .flatMap(type -> signatures(type.reflect()))
            .sorted()
            .toList();
  }

  /** Prints the present signatures, to be added to released-api.txt at a release. */
  public static void main(String[] arguments) {
    present().forEach(System.out::println);
  }

  private static List<String> released() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/released-api.txt")).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @Test
  void everyReleasedSignatureRemains() throws IOException {
    assertThat(present()).containsAll(released());
  }

  @Test
  void aReleasedMonitorHasNoNewMethodToImplement() throws IOException {
    assertThat(signatures(Monitor.class).filter(line -> line.contains("abstract")))
        .isSubsetOf(released());
  }
}
