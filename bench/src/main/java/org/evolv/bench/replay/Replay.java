package org.evolv.bench.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.multistart.ObservedSearch;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.problem.Model;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * Excerpts of the default search. Each network gives two, and those of one length of loop are
 * spread evenly from the first evaluations of a start to the last.
 */
public final class Replay {
  /** The points of a step. */
  public static final int LANES = Integer.SIZE;

  /** An excerpt is long enough that its first step, which is solved from cold, hardly counts. */
  private static final int EXCERPT = 128;

  private static final int EXCERPTS = 16;

  /** The steps of one length of loop. */
  public static final int STEPS = EXCERPTS * EXCERPT;

  /** What stands for a point without results, so that a sum of values stays finite. */
  static final double NO_RESULTS = -Double.MAX_VALUE / Integer.MAX_VALUE;

  private Replay() {}

  /** Records the steps of some lengths of loop. They are the same on either kernel. */
  public static Step[] steps(Kernel kernel, int... loopLengths) {
    Assembly assembly = new Assembly(kernel, Settings.defaults());
    List<Step> steps = new ArrayList<>();
    for (int length : loopLengths) {
      List<Network> networks =
          Network.all().stream().filter(network -> network.loopLength() == length).toList();
      for (int k = 0; k < networks.size(); k++) {
        record(assembly, networks.get(k), new int[] {k, k + networks.size()}, steps);
      }
    }
    return steps.toArray(Step[]::new);
  }

  private static void record(Assembly assembly, Network network, int[] excerpts, List<Step> steps) {
    ObservedSearch search = new ObservedSearch(assembly.search(network), assembly.kernel);
    int done = 0;
    for (int excerpt : excerpts) {
      int first = excerpt * (Setting.BUDGET.defaultValue() - EXCERPT) / (EXCERPTS - 1);
      for (; done < first + EXCERPT; done++) {
        int lanes = search.propose();
        if (done >= first) {
          double[][] points =
              Arrays.stream(search.batch.points).map(double[]::clone).toArray(double[][]::new);
          steps.add(
              new Step(
                  network,
                  assembly.problem(network),
                  done == first,
                  points,
                  lanes,
                  search.batch.smooth));
        }
        search.advance(lanes);
      }
    }
  }

  /** Returns so many of the evaluated points of one length of loop, in a random order. */
  public static List<ParameterSet> sample(Kernel kernel, int loopLength, int count) {
    List<Step> steps = new ArrayList<>(List.of(steps(kernel, loopLength)));
    Random random = new Random(1);
    Collections.shuffle(steps, random);
    List<ParameterSet> points = new ArrayList<>();
    for (int k = 0; points.size() < count; k++) {
      Step step = steps.get(k % steps.size());
      int lane = random.nextInt(LANES);
      if ((step.lanes() >>> lane & 1) != 0) {
        points.add(point(step, lane));
      }
    }
    return points;
  }

  public static ParameterSet point(Step step, int lane) {
    return ParameterSet.of(
        step.network(), Arrays.copyOf(step.points()[lane], step.network().parameterNames().size()));
  }

  /**
   * Returns the call that takes a batch through a step, and gives the value of one of its lanes.
   */
  public static IntToDoubleFunction through(Batch batch, Step[] steps) {
    return k -> {
      Step step = steps[k];
      for (int lane = 0; step.first() && lane < LANES; lane++) {
        batch.begin(lane, step.problem());
      }
      System.arraycopy(step.points(), 0, batch.points, 0, LANES);
      batch.smooth = step.smooth();
      batch.evaluate(step.lanes());
      return Math.max(NO_RESULTS, batch.values[witness(step.lanes(), k)]);
    };
  }

  /** The same for a model alone, which gives that lane's first level of the reporter. */
  public static IntToDoubleFunction through(Model model, Step[] steps) {
    return k -> {
      solve(model, steps[k]);
      return model.states().mean.values[0][witness(steps[k].lanes(), k)];
    };
  }

  static void solve(Model model, Step step) {
    for (int lane = 0; step.first() && lane < LANES; lane++) {
      model.begin(lane, step.problem());
    }
    model.states().smooth = step.smooth();
    model.solve(step.points(), step.lanes());
  }

  /** Returns the one of some lanes whose result stands for the step of this number. */
  public static int witness(int lanes, int number) {
    return (number + Integer.numberOfTrailingZeros(Integer.rotateRight(lanes, number))) % LANES;
  }
}
