package org.evolv;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.evolv.circuit.Circuit;
import org.evolv.circuit.Topology;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.multistart.Ascent;
import org.evolv.internal.multistart.Multistart;
import org.evolv.internal.multistart.Watch;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.results.EndPoint;
import org.evolv.results.Fit;
import org.evolv.results.Outcome;
import org.evolv.results.Peak;
import org.evolv.results.Portion;
import org.evolv.results.Screened;

/** One portion of a screen, on the calling thread. Its plans and workspaces end with it. */
final class TopologySearch implements Watch {
  private static final String NAME = "the topology";
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** A timed-out portion is told from a cancelled screen by this. */
  @SuppressWarnings("serial") // Never serialized.
  private static final class OutOfTime extends RuntimeException {}

  private final Assembly common;
  private final Topology topology;
  private final DoubleConsumer meter;
  private final List<Ascent> ends = new ArrayList<>();
  private double deadline;

  /** Whether the meter threw, which is the caller's doing and no failure of the topology. */
  private boolean inMeter;

  TopologySearch(Assembly common, Topology topology, DoubleConsumer meter) {
    this.common = common;
    this.topology = topology;
    this.meter = meter;
  }

  /** The thread's own time does not count other jobs on the machine, or a suspended process. */
  private static double seconds() {
    long own = THREADS.isCurrentThreadCpuTimeSupported() ? THREADS.getCurrentThreadCpuTime() : -1;
    return (double) (own >= 0 ? own : System.nanoTime()) / 1e9;
  }

  Portion run(Portions.Stretch stretch, double secondsPerStart) {
    deadline = seconds() + secondsPerStart * stretch.starts();
    Screened found = Screened.NOTHING;
    Optional<String> failure = Optional.empty();
    try {
      found = search(stretch.first(), stretch.last());
    } catch (OutOfTime late) {
      failure = Optional.of("its starts exceeded the time limit");
    } catch (RuntimeException thrown) {
      if (inMeter || thrown instanceof CancellationException) {
        throw thrown;
      }
      failure =
          Optional.of(
              thrown instanceof IllegalArgumentException
                  ? String.valueOf(thrown.getMessage())
                  : thrown.toString());
    }
    return new Portion(stretch.topology(), stretch.first(), stretch.last(), found, failure);
  }

  private Screened search(int first, int last) {
    Circuit circuit = topology.canonical(NAME, !common.settings.get(Setting.TARGET).isNone());
    Assembly assembly = new Assembly(common.kernel, common.settings.withCircuits(List.of(circuit)));
    new Multistart(List.of(assembly.search(circuit)), assembly.kernel).runHere(first, last, this);
    Workspaces workspaces = new Workspaces(assembly);
    List<String> names = topology.circuit(NAME).parameterNames();
    Screened found = Screened.NOTHING;
    for (Ascent end : ends) {
      isCancelled();
      ParameterSet point = ParameterSet.of(circuit, end.theta());
      Outcome outcome =
          workspaces.outcome(new EndPoint(point, end.start(), end.evaluations(), end.stop()));
      found = found.plus(of(outcome, workspaces.isSolution(outcome), names));
    }
    return found;
  }

  private static Screened of(Outcome outcome, boolean solution, List<String> names) {
    boolean known = Double.isFinite(outcome.climbed());
    double objective = known ? outcome.climbed() : Double.NEGATIVE_INFINITY;
    boolean odd = outcome.start() % 2 == 1;
    return new Screened(
        1,
        outcome.evaluations(),
        solution ? 1 : 0,
        solution ? List.of(packed(outcome.response().ranks())) : List.of(),
        Optional.of(outcome).filter(any -> known).map(each -> peak(each, names)),
        odd ? objective : Double.NEGATIVE_INFINITY,
        odd ? Double.NEGATIVE_INFINITY : objective);
  }

  private static long packed(List<Integer> ranks) {
    return ranks.stream().mapToLong(rank -> rank - 1).reduce(0, (all, rank) -> all << 4 | rank);
  }

  private static Peak peak(Outcome outcome, List<String> names) {
    return new Peak(
        outcome.start(),
        outcome.climbed(),
        outcome.response().information(),
        outcome.claim(),
        outcome.fit().map(Fit::fidelity).orElse(Double.NaN),
        names.stream().map(outcome.parameters()::get).toList());
  }

  @Override
  public void ended(Ascent ascent) {
    ends.add(ascent);
    worked(1);
  }

  @Override
  public void worked(double starts) {
    inMeter = true;
    meter.accept(starts);
    inMeter = false;
  }

  @Override
  public boolean isCancelled() {
    worked(0);
    if (seconds() > deadline) {
      throw new OutOfTime();
    }
    return false;
  }
}
