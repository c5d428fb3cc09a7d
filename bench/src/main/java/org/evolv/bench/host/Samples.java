package org.evolv.bench.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordingFile;

/**
 * A flight recording's samples of CPU time or of allocation. Each counts for the innermost method
 * of evolv, so that the Vector API's frames do not hide it.
 *
 * @param weights by class and method, the samples or the bytes
 */
public record Samples(Map<String, Long> weights) {
  public static Samples read(Path recording) throws IOException {
    Map<String, Long> weights = new HashMap<>();
    try (RecordingFile events = new RecordingFile(recording)) {
      while (events.hasMoreEvents()) {
        RecordedEvent event = events.readEvent();
        long weight =
            event.hasField("tlabSize")
                ? event.getLong("tlabSize")
                : event.hasField("allocationSize") ? event.getLong("allocationSize") : 1;
        Stream.ofNullable(event.getStackTrace())
            .flatMap(trace -> trace.getFrames().stream())
            .map(frame -> frame.getMethod().getType().getName() + "." + frame.getMethod().getName())
            .filter(
                method ->
                    method.startsWith("org.evolv.")
                        && !method.matches(".*(ProfileCommand|ThreadTimes|\\$\\$Lambda).*"))
            .findFirst()
            .ifPresent(
                method -> weights.merge(method.replaceFirst("^[a-z.]+", ""), weight, Long::sum));
      }
    }
    return new Samples(weights);
  }

  public long total() {
    return weights.values().stream().mapToLong(weight -> weight).sum();
  }

  /**
   * Returns the share of the methods outside the vector twins, whose classes' names say what they
   * are.
   */
  public double scalarShare() {
    return (double)
            weights.entrySet().stream()
                .filter(method -> !method.getKey().startsWith("Vector"))
                .mapToLong(Map.Entry::getValue)
                .sum()
        / (double) total();
  }
}
