package org.evolv.internal.multistart;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Coordinates;
import org.evolv.model.Optimizer;

/** One thread's starts under way: a batch, and a climb in each of its lanes. */
final class ClimbBatch {
  /**
   * A thread renews its batch after this many starts. The collector interleaves long-lived arrays
   * of different threads, which then share cache lines; new ones lie together.
   */
  private static final int MOST_STARTS = 4096;

  /** Steps between two reports of the work under way, times the parameters cubed. */
  private static final int REPORT_EVERY = 1 << 20;

  /**
   * With more parameters than this an evaluation can take a good part of a second, and fills the
   * vectors by itself. So few lanes are used, and a cancelled search ends soon.
   */
  private static final int MANY_PARAMETERS = 64;

  private static final int FEW_LANES = 4;

  private final List<SearchPlan> searches;
  private final Jobs order;
  private final int group;
  private final Batch batch;
  private final Climbs climbs;
  private final int stepsPerReport;

  /** Bit masks over the lanes: those that have a climb, and those that have a start under way. */
  private final int usable;

  private int busy;

  /** The lanes whose starts have had no evaluation yet. */
  private int fresh;

  /** Those whose starts were given on a fold. They need the values there, however dear. */
  private int begunOnFold;

  private int startsLeft = MOST_STARTS;
  private double reported;

  /** A job that has been taken and not begun. */
  private int held;

  /** Makes a batch of up to this many lanes, for a job and others of its group. */
  ClimbBatch(List<SearchPlan> searches, Jobs order, int job, Kernel kernel, int width) {
    this.searches = searches;
    this.order = order;
    held = job;
    group = order.group(job);
    SearchPlan search = searches.get(order.place(job));
    Protocol protocol = search.protocol();
    boolean gradient = protocol.optimizer() == Optimizer.GRADIENT;
    int dimension = search.problem().parameters().size();
    batch = Batch.of(search.problem(), search.objective(), kernel, gradient);
    int lanes = Math.min(width, dimension > MANY_PARAMETERS ? FEW_LANES : batch.lanes());
    Domain domain =
        new Domain(
            search.problem().parameters(),
            gradient ? Coordinates.LOG : protocol.coordinates(),
            kernel);
    climbs =
        gradient
            ? new GradientClimbs(domain, protocol, kernel, batch, lanes)
            : new SimplexClimbs(domain, protocol, kernel, batch, lanes);
    usable = -1 >>> (Integer.SIZE - lanes);

    stepsPerReport = 1 + REPORT_EVERY / (dimension * dimension * dimension);
  }

  /**
   * Runs starts from a range until there are no more, it is time to renew, it meets a job of
   * another group, or it is stopped. Returns that job, or none.
   */
  int run(IntSupplier range, Watch watch, BooleanSupplier stopped) {
    int untilReport = stepsPerReport;
    for (refill(range); busy != 0; refill(range)) {
      if (stopped.getAsBoolean()) {
        return JobRange.NONE;
      }
      int ended = step();
      busy &= ~ended;
      if (ended != 0 || --untilReport == 0) {
        report(ended, watch);
        untilReport = stepsPerReport;
      }
    }
    return held;
  }

  private void report(int ended, Watch watch) {
    double work = 0;
    for (int rest = busy; rest != 0; rest &= rest - 1) {
      work += climbs.lane(Integer.numberOfTrailingZeros(rest)).share();
    }
    watch.worked(work - reported);
    reported = work;
    for (int rest = ended; rest != 0; rest &= rest - 1) {
      watch.ended(climbs.lane(Integer.numberOfTrailingZeros(rest)).ascent());
    }
  }

  /** Takes every start under way through one evaluation, and returns the lanes that ended. */
  private int step() {
    int loaded = climbs.propose(busy);
    batch.allowDeclining(~(fresh | begunOnFold));
    batch.evaluate(loaded);
    begunOnFold = (begunOnFold & ~fresh) | (batch.undecided & fresh);
    fresh = 0;
    return climbs.advance(busy);
  }

  private void refill(IntSupplier range) {
    while (busy != usable && startsLeft != 0) {
      held = held == JobRange.NONE ? range.getAsInt() : held;
      if (held == JobRange.NONE || order.group(held) != group) {
        return;
      }
      beginHeld(Integer.numberOfTrailingZeros(~busy));
    }
  }

  private void beginHeld(int lane) {
    int place = order.place(held);
    batch.begin(lane, searches.get(place).problem());
    climbs.lane(lane).begin(place, searches.get(place), order.start(held));
    held = JobRange.NONE;
    busy |= 1 << lane;
    fresh |= 1 << lane;
    startsLeft--;
  }
}
