package org.evolv.bench.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.evolv.Evolv;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;

/** What a measurement runs on. */
public final class Machine {
  private Machine() {}

  /** Returns the processor's name, with the numbers that tell a cloud's generations apart. */
  public static String processor() throws IOException {
    Path info = Path.of("/proc/cpuinfo");
    List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
    String name =
        Stream.of(
                field(lines, "model name"),
                field(lines, "cpu family").map("family "::concat),
                field(lines, "model").map("model "::concat),
                field(lines, "CPU implementer").map("implementer "::concat),
                field(lines, "CPU part").map("part "::concat))
            .flatMap(Optional::stream)
            .collect(Collectors.joining(", "));
    return name.isEmpty() ? withoutProcFileSystem() : name;
  }

  private static Optional<String> field(List<String> lines, String name) {
    return lines.stream()
        .map(line -> line.split(":", 2))
        .filter(parts -> parts.length == 2 && parts[0].strip().equals(name))
        .map(parts -> parts[1].strip())
        .findFirst();
  }

  private static String withoutProcFileSystem() {
    try {
      return ChildProcess.require(Map.of(), "sysctl", "-n", "machdep.cpu.brand_string")
          .output()
          .strip();
    } catch (IOException notMacOs) {
      return System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return System.getProperty("os.arch");
    }
  }

  public static String describe() throws IOException {
    return String.format(
        "%s, %d CPUs, %s; Java %s; %s.",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("os.name"),
        Runtime.version(),
        Evolv.of(Settings.defaults()).kernel());
  }

  /** Returns the width of this JVM's vectors, and refuses the scalar kernel for the given need. */
  public static int vectorBits(String need) {
    Kernel kernel = Kernel.fastest();
    if (kernel.vectorBits() == 0) {
      throw new IllegalArgumentException(
          need
              + ", and this JVM takes the scalar kernel because "
              + kernel.reason()
              + "; use one that compiles vectors");
    }
    return kernel.vectorBits();
  }
}
