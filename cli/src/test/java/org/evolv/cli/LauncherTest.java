package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checkout's launcher, on a machine that lacks something. CI runs it on one that does not. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;

  private Invocation launch() throws Exception {
    Path link =
        Files.createSymbolicLink(folder.resolve("my evolv"), Path.of("../evolv").toAbsolutePath());
    ProcessBuilder launcher =
        new ProcessBuilder(link.toString(), "networks").directory(folder.toFile());
    launcher
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                folder.toString(),
                "EVOLV_BUILD_DIR",
                folder.resolve("build").toString(),
                "PATH",
                folder.resolve("bin") + ":" + System.getenv("PATH")));
    Invocation result = Invocation.finish(launcher.start());
    Files.delete(link);
    return result;
  }

  private void install(String name, String output) throws IOException {
    Path file =
        Files.writeString(
            Files.createDirectories(folder.resolve("bin")).resolve(name),
            "#!/bin/sh\necho '" + output + "'\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', which has no bin/java",
    "1.8.0_392, '', Java 1.8.0_392 at",
    "11.0.2, '', is too old",
    "21, '', needs a JDK",
    "21, 3.5.4, Maven 3.5.4 is too old"
  })
  void aMissingOrOldToolIsExplained(String java, String maven, String message) throws Exception {
    install("mvn", "Apache Maven " + maven);
    if (!java.isEmpty()) {
      install("java", "");
      Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"" + java + "\"\n");
    }
    if (!maven.isEmpty()) {
      install("javac", "");
    }
    Invocation result = launch();
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(message).hasLineCount(1);
  }
}
