package org.evolv.bench.host;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The CPU time of a JVM's threads, from Linux's /proc. It is read again and again, since a thread
 * that ends takes its count along.
 */
public final class ThreadTimes implements AutoCloseable {
  private static final int PERIOD_MILLIS = 100;

  /** Linux reports times in hundredths of a second on every processor. */
  private static final double TICK = 0.01;

  private record Time(String name, double seconds) {}

  private final Map<Path, Time> times = new HashMap<>();
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();

  private final List<Path> followed = new ArrayList<>();

  /** Begins to read a process's threads. */
  @SuppressWarnings("FutureReturnValueIgnored") // Reading throws nothing.
  public synchronized void follow(long process) {
    followed.add(Path.of("/proc", Long.toString(process), "task"));
    timer.scheduleWithFixedDelay(this::read, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  public static boolean areAvailable() {
    return Files.isDirectory(Path.of("/proc/self/task"));
  }

  private synchronized void read() {
    followed.forEach(this::read);
  }

  private void read(Path tasks) {
    try (Stream<Path> threads = Files.list(tasks)) {
      for (Path thread : threads.toList()) {
        String stat = Files.readString(thread.resolve("stat"));
        int end = stat.lastIndexOf(')');
        String[] fields = stat.substring(end + 2).split(" ", -1);
        times.put(
            thread,
            new Time(
                stat.substring(stat.indexOf('(') + 1, end),
                TICK * (Long.parseLong(fields[11]) + Long.parseLong(fields[12]))));
      }
    } catch (IOException | UncheckedIOException | IndexOutOfBoundsException ended) {
      // The thread or the process has ended, and its last reading stands.
    }
  }

  /** Returns the seconds of the JIT compilers. */
  public double compilers() {
    return seconds("C[12] Compiler.*");
  }

  /** Returns the seconds of the fork-join workers. */
  public double workers() {
    return seconds("ForkJoinPool.*");
  }

  public double all() {
    return seconds(".*");
  }

  private synchronized double seconds(String names) {
    return times.values().stream()
        .filter(time -> time.name.matches(names))
        .mapToDouble(Time::seconds)
        .sum();
  }

  @Override
  public void close() {
    timer.shutdownNow();
    read();
  }
}
