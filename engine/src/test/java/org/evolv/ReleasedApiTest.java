package org.evolv;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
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
import org.evolv.model.Behaviour;
import org.evolv.model.Mode;
import org.evolv.model.Wiring;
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

  private static Stream<Class<?>> types() {
    return new ClassFileImporter()
        .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.evolv").stream()
            .filter(type -> !type.getPackageName().contains(".internal"))
            .map(JavaClass::reflect);
  }

  static List<String> present() {
    return types().flatMap(ReleasedApiTest::signatures).sorted().toList();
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

  /** This includes constructors, so a record that gains a field keeps each earlier one. */
  @Test
  void everyReleasedSignatureRemains() throws IOException {
    assertThat(present()).containsAll(released());
  }

  @Test
  void aReleasedInterfaceHasNoNewMethodToImplement() throws IOException {
    List<String> released = released();
    List<Class<?>> interfaces =
        types()
            .filter(Class::isInterface)
            .filter(type -> released.stream().anyMatch(line -> line.contains(type.getName() + ".")))
            .toList();
    assertThat(interfaces)
        .contains(Monitor.class, Behaviour.class, Wiring.class)
        .noneMatch(Class::isSealed);
    assertThat(
            interfaces.stream()
                .flatMap(type -> Arrays.stream(type.getMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::toGenericString))
        .isSubsetOf(released);
  }

  @Test
  void aReleasedConstructorLeavesALaterFieldUnknown() {
    assertThat(new Mode(List.of(3.0), 3, 4)).isEqualTo(new Mode(List.of(3.0), 3, 4, Double.NaN));
  }
}
