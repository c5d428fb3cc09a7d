package org.evolv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** Runs a test's main class in a JVM with other options. */
public final class Jvms {
  private Jvms() {}

  /** Returns what it printed to standard output, and fails unless it succeeded. */
  public static String run(String options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Stream.of(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin/java").toString()),
                        Arrays.stream(options.split(" ", -1)).filter(word -> !word.isEmpty()),
                        Stream.of("-cp", System.getProperty("java.class.path"), main.getName()),
                        Arrays.stream(arguments))
                    .flatMap(words -> words)
                    .toList())
            .start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s", err).isZero();
    return out.replace("\r\n", "\n");
  }
}
