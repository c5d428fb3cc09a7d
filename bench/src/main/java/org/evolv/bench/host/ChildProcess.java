package org.evolv.bench.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Another program, run to its end. */
public record ChildProcess(int status, String output, double seconds) {
  public static ChildProcess run(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    return run(environment, process -> {}, command);
  }

  private static ChildProcess run(
      Map<String, String> environment, LongConsumer started, Object[] command)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true);
    builder.environment().putAll(environment);
    long began = System.nanoTime();
    Process process = builder.start();
    process.getOutputStream().close();
    started.accept(process.pid());
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new ChildProcess(process.waitFor(), output, (double) (System.nanoTime() - began) / 1e9);
  }

  /** Runs a program that must succeed. */
  public static ChildProcess require(Map<String, String> environment, Object... command)
      throws IOException, InterruptedException {
    return watch(environment, process -> {}, command);
  }

  /** The same, and tells the number of its process once that has started. */
  public static ChildProcess watch(
      Map<String, String> environment, LongConsumer started, Object... command)
      throws IOException, InterruptedException {
    ChildProcess child = run(environment, started, command);
    if (child.status != 0) {
      throw new IOException(
          command[0] + " failed: " + child.output.lines().reduce("", (earlier, later) -> later));
    }
    return child;
  }

  public static boolean succeeds(Object... command) throws InterruptedException {
    try {
      return run(Map.of(), command).status == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }

  /** Returns the number that a pattern's group finds in the output. */
  public double number(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(output);
    if (!matcher.find()) {
      throw new IllegalStateException("expected '" + pattern + "' in: " + output);
    }
    return Double.parseDouble(matcher.group(1));
  }
}
