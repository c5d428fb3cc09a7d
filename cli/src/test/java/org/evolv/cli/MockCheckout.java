package org.evolv.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;

/**
 * The real launcher over empty sources. Its Maven builds at once, and its Java prints its arguments
 * and waits for the end of its input. Checkouts in one folder share their tools and builds.
 */
final class MockCheckout {
  private final Path folder;
  private final Path root;

  MockCheckout(Path folder, String name) throws IOException {
    this.folder = folder;
    root = folder.resolve(name);
    for (String script :
        List.of(
            "evolv",
            "cli/src/dist/lib/launch.sh",
            "cli/src/dist/lib/sharing.sh",
            "cli/src/dist/lib/hotspot.options")) {
      Files.createDirectories(root.resolve(script).getParent());
      Files.copy(Path.of("..", script), root.resolve(script), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String module : List.of("engine", "cli", "bench")) {
      Files.createDirectories(root.resolve(module + "/src/main"));
      Files.createFile(root.resolve(module + "/pom.xml"));
    }
    Files.createDirectory(root.resolve("engine/src/literal"));
    Files.createDirectory(root.resolve(".mvn"));
    edit(name);
    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"21\"\n");
    install("java", "printf '%s\\n' \"$@\"; exec cat");
    install("javac", "");
    install(
        "mvn",
        """
        [ "$2" = --version ] || for module in cli bench; do
          mkdir -p $module/target/lib && touch $module/target/evolv-$module-1.jar
        done
        """);
  }

  void install(String tool, String script) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(tool);
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  void edit(String sources) throws IOException {
    Files.writeString(root.resolve("pom.xml"), sources);
  }

  /** Starts a line of bash, in which {@code $EVOLV} is the launcher. */
  Process start(String script) throws IOException {
    // The launcher's watcher inherits descriptor 3, so the output ends only when it has ended too.
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-c", "set -o pipefail; { " + script + "; } 3>&1 | cat")
            .directory(folder.toFile());
    shell.environment().clear();
    shell
        .environment()
        .putAll(
            Map.of(
                "BASH_COMPAT", "32",
                "EVOLV", root.resolve("evolv").toString(),
                "EVOLV_BUILD_DIR", folder.resolve("builds").toString(),
                "JAVA_HOME", folder.toString(),
                "PATH", folder.resolve("bin") + ":" + System.getenv("PATH")));
    return shell.start();
  }

  Invocation run(String script) throws IOException, InterruptedException {
    Process process = start(script);
    process.getOutputStream().close();
    return Invocation.finish(process);
  }
}
