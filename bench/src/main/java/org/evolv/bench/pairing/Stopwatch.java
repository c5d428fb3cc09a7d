package org.evolv.bench.pairing;

import static org.evolv.bench.inputs.Answers.check;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongToDoubleFunction;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.suites.Entry;
import org.openjdk.jmh.annotations.CompilerControl;

/** Times one side for a slice. */
public final class Stopwatch implements LongToDoubleFunction {
  private final DoubleSupplier call;
  private final int operations;

  private long done;

  /** Takes a call of so many operations. */
  public Stopwatch(DoubleSupplier call, int operations) {
    this.call = call;
    this.operations = operations;
  }

  /**
   * Returns a rival's stopwatch from a class loader of its own. The JIT keeps its profiles and its
   * code by class, so the rival cannot change how the path is compiled, even if it is its twin.
   */
  static LongToDoubleFunction isolated(String path, Rival rival)
      throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      jars.add(new File(jar).toURI().toURL());
    }
    return (LongToDoubleFunction)
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())
            .loadClass(Stopwatch.class.getName())
            .getMethod("ofRival", String.class, boolean.class)
            .invoke(null, path, rival == Rival.TWIN);
  }

  /** The other end of {@link #isolated}; only the JDK's types can pass between the two. */
  public static Stopwatch ofRival(String path, boolean twin) {
    Entry entry = Entry.named(path);
    if (twin) {
      return new Stopwatch(entry.instance().twin(entry.operations()), entry.operations());
    }
    Baseline baseline = entry.instance().baseline(entry.operations());
    return new Stopwatch(baseline::pass, baseline.operations());
  }

  /** Makes whole calls for at least this long, and returns the nanoseconds an operation. */
  @Override
  @CompilerControl(CompilerControl.Mode.DONT_INLINE)
  public double applyAsDouble(long leastNanos) {
    long began = System.nanoTime();
    long elapsed;
    long count = 0;
    do {
      check("a result's being finite", 0 * call.getAsDouble(), 0, 0);
      count += operations;
      elapsed = System.nanoTime() - began;
    } while (elapsed < leastNanos);
    done += count;
    return (double) elapsed / (double) count;
  }

  /** Returns how many operations it has timed. */
  long done() {
    return done;
  }
}
