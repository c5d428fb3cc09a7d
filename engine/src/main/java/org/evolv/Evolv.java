package org.evolv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.evolv.internal.analysis.Evolvability;
import org.evolv.internal.analysis.Optimum;
import org.evolv.internal.kernel.BartelsStewart;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.search.EndPoint;
import org.evolv.internal.search.Multistart;
import org.evolv.internal.search.Parallel;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Score;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * The engine under one protocol. Instances are immutable, and any thread may use them.
 *
 * <p>Start Java with {@code --add-modules jdk.incubator.vector} for the vector kernel. The scalar
 * kernel gives the same results, several times more slowly.
 */
public final class Evolv {
  private final Settings settings;
  private final Kernel kernel;
  private final int threads;

  private Evolv(Settings settings, Kernel kernel, int threads) {
    this.settings = settings;
    this.kernel = kernel;
    this.threads = threads;
  }

  /** Returns an engine on the fastest kernel and every processor. */
  public static Evolv of(Settings settings) {
    return new Evolv(
        Objects.requireNonNull(settings),
        Kernel.fastest(),
        Runtime.getRuntime().availableProcessors());
  }

  /**
   * Returns an engine that searches on this many threads. Results do not depend on the number.
   *
   * @throws IllegalArgumentException unless it is from 1 to 4096
   */
  public Evolv withThreads(int count) {
    if (count < 1 || count > Parallel.MAX_THREADS) {
      throw new IllegalArgumentException("threads must be from 1 to 4096, but is " + count);
    }
    return new Evolv(settings, kernel, count);
  }

  /** Returns an engine on the scalar kernel. */
  public Evolv withScalarKernel() {
    return new Evolv(settings, Kernel.scalar(), threads);
  }

  /** Says in words which kernel runs, and why. */
  public String kernel() {
    return kernel.toString();
  }

  /**
   * Returns the response at a point: within 1e-7 bits and 1e-7 relative, unless it is on a fold.
   */
  public Response evaluate(Network network, Parameters parameters) {
    return new Evaluator(kernel, settings).respond(network, parameters);
  }

  /**
   * Returns the 4×4 covariance of A, B, C and G in a steady state, by Bartels–Stewart. It is empty
   * for a state so close to losing its stability that rounding decides the answer.
   *
   * @param mode the state's place in {@link Response#states(Input)}
   * @throws IllegalArgumentException if the input has no such mode
   */
  public Optional<double[][]> covariance(
      Network network, Parameters parameters, Input input, int mode) {
    Evaluator evaluator = new Evaluator(kernel, settings);
    evaluator.information(network, parameters.toArray());
    double[] flat = new double[16];
    if (evaluator.covariance(input, mode, flat) == BartelsStewart.Outcome.UNSOLVABLE) {
      return Optional.empty();
    }
    double[][] rows = new double[4][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(flat, 4 * row, 4 * row + 4));
    return Optional.of(rows);
  }

  /**
   * Searches the settings' networks, and returns the solutions in network and then start order.
   *
   * @throws java.util.concurrent.CancellationException if the monitor cancels it
   */
  public List<Solution> search(Monitor monitor) {
    int total = Multistart.jobs(settings);
    BitSet jobs = new BitSet();
    jobs.set(0, total);
    List<EndPoint> ends = new ArrayList<>();
    try (Parallel parallel = new Parallel(threads)) {
      new Multistart(kernel, settings)
          .run(
              parallel,
              jobs,
              end -> {
                synchronized (ends) {
                  ends.add(end);
                  monitor.progress(ends.size(), total);
                }
              },
              monitor::isCancelled);
      ends.sort(EndPoint.ORDER);
      return EndPoint.solutions(ends, kernel, settings, parallel);
    }
  }

  /**
   * Returns the evolvability of one network's solutions.
   *
   * @throws IllegalArgumentException if they are of several networks, or number over 20,000
   */
  public Score score(List<Solution> solutions) {
    if (solutions.stream().map(Solution::network).distinct().count() > 1) {
      throw new IllegalArgumentException("the solutions to score must all be of one network");
    }
    return Evolvability.of(Optimum.of(solutions)).score();
  }
}
