package org.evolv.internal.paths;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.parallel.Meter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * Finds the lowest point on segments of one problem, a segment per lane. It scans an even grid of
 * positions, closes in on each fold by bisection since the value jumps there, narrows the grid's
 * lowest local minima by golden sections, and evaluates the lowest point seen at full accuracy. It
 * passes over a point that rounding decides, which would count as one without results.
 */
final class DipFinder {
  /** The lowest point of a segment. */
  record Dip(double position, double value) {}

  private static final int MINIMA = 3;

  /** These narrow a bracket to a fiftieth of a grid step. */
  private static final int SECTIONS = 10;

  /** The lowest point often lies at a fold itself, and the value closes in on it as a root does. */
  private static final int BISECTIONS = 22;

  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

  private final Problem problem;
  private final Lanes lanes;
  private final Batch batch;
  private final Evaluator evaluator;
  private final Meter eachSegment;

  /** The meter takes each segment as a whole piece of work. */
  DipFinder(Problem problem, Objective objective, Kernel kernel, Meter eachSegment) {
    this.eachSegment = eachSegment;
    this.problem = problem;
    lanes = Lanes.of(kernel);
    batch = Batch.of(problem, objective, kernel, false);
    batch.allowDeclining(-1);
    evaluator = new Evaluator(problem, objective, kernel, false);
  }

  List<Dip> find(List<Segment> segments, int steps) {
    List<Scan> scans = segments.stream().map(segment -> new Scan(segment, steps)).toList();
    Iterator<Scan> waiting = scans.iterator();
    Scan[] running = new Scan[batch.lanes()];
    for (int busy = 0; busy != 0 || waiting.hasNext(); ) {
      // A lane takes the next segment as soon as its own is done, since scans differ in length.
      while (waiting.hasNext() && Integer.bitCount(busy) < running.length) {
        int lane = Integer.numberOfTrailingZeros(~busy);
        running[lane] = waiting.next();
        batch.begin(lane, problem);
        busy |= 1 << lane;
      }
      int going = step(running, busy);
      if (going != busy) {
        eachSegment.add(Integer.bitCount(busy ^ going));
      }
      busy = going;
    }
    List<Dip> dips = new ArrayList<>();
    for (Scan scan : scans) {
      scan.segment.locate(scan.lowestAt, batch.points[0], lanes);
      double careful = evaluator.value(batch.points[0]);
      boolean proven = evaluator.wasUndecided() && scan.lowest < Double.POSITIVE_INFINITY;
      dips.add(new Dip(scan.lowestAt, proven ? scan.lowest : careful));
    }
    return dips;
  }

  /** Evaluates the trial of each busy lane, and returns the lanes that have another. */
  private int step(Scan[] running, int busy) {

    for (int rest = busy; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      running[lane].segment.locate(running[lane].trial, batch.points[lane], lanes);
    }

    batch.evaluate(busy);
    int going = 0;
    for (int rest = busy; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double value = (batch.undecided >> lane & 1) != 0 ? Double.NaN : batch.values[lane];
      going |= running[lane].tell(value, batch.regimes[lane]) ? 1 << lane : 0;
    }
    return going;
  }

  /** One segment's search: the grid, then the folds, then one minimum after another. */
  private static final class Scan {
    final Segment segment;
    private final double[] profile;
    double trial;
    double lowestAt;
    double lowest = Double.POSITIVE_INFINITY;
    private final BitSet narrowed = new BitSet();
    private final int[] regimes;
    private int fold;
    private int scanned;
    private int sectionsLeft;
    private double left;
    private double middle;
    private double right;
    private double middleValue;

    Scan(Segment segment, int steps) {
      this.segment = segment;
      profile = new double[steps + 1];
      regimes = new int[steps + 1];
    }

    /**
     * Takes the value at the trial, or NaN if it is undecided, and returns whether there is another
     * trial.
     */
    boolean tell(double value, int regime) {
      if (value < lowest) {
        lowest = value;
        lowestAt = trial;
      }
      if (scanned < profile.length) {
        record(value, regime);
        trial = position(scanned);
        return scanned < profile.length || nextFold() || nextBracket();
      }
      if (fold < regimes.length) {
        left = regime == regimes[fold - 1] ? trial : left;
        right = regime == regimes[fold - 1] ? right : trial;
        trial = (left + right) / 2;
        return (--sectionsLeft > 0 && !Double.isNaN(value)) || nextFold() || nextBracket();
      }
      double outer = value < middleValue ? middle : trial;
      if (value < middleValue) {
        middle = trial;
        middleValue = value;
      }
      left = outer < middle ? outer : left;
      right = outer > middle ? outer : right;
      section();
      return --sectionsLeft > 0 || nextBracket();
    }

    /**
     * An undecided point of the grid stands as the one before it, or at the start, the one after.
     */
    private void record(double value, int regime) {
      boolean repeats = Double.isNaN(value) && scanned > 0;
      regimes[scanned] = repeats ? regimes[scanned - 1] : regime;
      profile[scanned] = repeats ? profile[scanned - 1] : value;
      for (int i = scanned++ - 1; i >= 0 && Double.isNaN(profile[i]); i--) {
        regimes[i] = regime;
        profile[i] = value;
      }
    }

    private double position(int step) {
      return Math.max(0, Math.min(1, step / (profile.length - 1.0)));
    }

    private boolean nextFold() {
      do {
        fold++;
      } while (fold < regimes.length && regimes[fold] == regimes[fold - 1]);
      left = position(fold - 1);
      right = position(fold);
      trial = (left + right) / 2;
      sectionsLeft = BISECTIONS;
      return fold < regimes.length;
    }

    private void section() {
      trial = middle + GOLDEN * ((right - middle > middle - left ? right : left) - middle);
    }

    /** Takes the local minimum that could fall lowest, were it as steep as its steeper side. */
    private boolean nextBracket() {
      int best = -1;
      double hope = lowest;
      for (int i = 0; i < profile.length && narrowed.cardinality() < MINIMA; i++) {
        double before = profile[Math.max(0, i - 1)];
        double after = profile[Math.min(profile.length - 1, i + 1)];
        double floor = 2 * profile[i] - Math.max(before, after);
        if (profile[i] <= before && profile[i] <= after && floor < hope && !narrowed.get(i)) {
          best = i;
          hope = floor;
        }
      }
      if (best >= 0) {
        narrowed.set(best);
        left = position(best - 1);
        middle = position(best);
        right = position(best + 1);
        middleValue = profile[best];
        sectionsLeft = SECTIONS;
        section();
      }
      return best >= 0;
    }
  }
}
