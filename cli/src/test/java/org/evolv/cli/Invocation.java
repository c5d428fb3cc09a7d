package org.evolv.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.cli.console.Console;

/** What a command printed and returned. */
record Invocation(int status, String out, String err) {
  static final Path REFERENCE = Path.of("../engine/src/test/reference");
  static final Path POINTS = Path.of("../examples/points.csv");

  static Invocation of(Object... arguments) {
    return fed(new byte[0], arguments);
  }

  static Invocation fed(byte[] input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            new Console(new ByteArrayInputStream(input), out, err, false),
            words(arguments).toArray(String[]::new));
    return new Invocation(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** A text is split at its spaces, and a path is one word. */
  private static Stream<String> words(Object... arguments) {
    return Arrays.stream(arguments)
        .flatMap(
            argument ->
                argument instanceof String text
                    ? Arrays.stream(text.split(" "))
                    : Stream.of(argument.toString()));
  }

  /** A JVM of its own, which starts quickly and so takes the scalar kernel. */
  static ProcessBuilder process(Object... arguments) {
    return new ProcessBuilder(
        Stream.concat(
                Stream.of(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-XX:TieredStopAtLevel=1",
                    "-XX:-UsePerfData",
                    "-Xmx64m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    Main.class.getName()),
                words(arguments))
            .collect(Collectors.toCollection(ArrayList::new)));
  }

  static Invocation finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Invocation(process.waitFor(), out, err);
  }

  Invocation succeeds() {
    assertThat(status).as(err).isZero();
    return this;
  }

  void isRefused(String... causes) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(causes).doesNotContain("Exception", "\tat ");
  }

  List<Map<String, String>> rows() throws IOException {
    try (var reader = CsvReader.builder().ofNamedCsvRecord(succeeds().out)) {
      return reader.stream().map(row -> row.getFieldsAsMap()).toList();
    }
  }
}
