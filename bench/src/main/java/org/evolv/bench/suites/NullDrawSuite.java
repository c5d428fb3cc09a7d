package org.evolv.bench.suites;

import static org.evolv.bench.inputs.Answers.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.evolv.bench.baselines.Baseline;
import org.evolv.bench.baselines.Fenwick;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.stats.KendallLanes;
import org.evolv.internal.stats.RankDistances;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.results.FunctionDistance;

/**
 * Draws of a null on the 8,128 pairs of 128 sites, a draw a lane: every pair's distance in function
 * and then Kendall's count. The baseline takes one draw after another through a Fenwick tree.
 */
public class NullDrawSuite extends HotPath {
  /** Draws a call: a multiple of any kernel's lanes. */
  static final int DRAWS = 32;

  private static final int SITES = 128;

  private final int[][] functions;

  /** Draws from the direct functions, whose few distances the paper's networks have. */
  @SuppressWarnings("deprecation")
  public NullDrawSuite() {
    this(
        RankFunction.direct(new Network(0)).stream()
            .map(RankFunction::toArray)
            .toArray(int[][]::new));
  }

  NullDrawSuite(int[][] functions) {
    this.functions = functions;
  }

  @Override
  @SuppressWarnings("deprecation")
  protected DoubleSupplier prepare(Kernel kernel, int operations) {
    int lanes = KendallLanes.lanes(kernel);
    long[] packed = Arrays.stream(functions).mapToLong(RankDistances::pack).toArray();
    int[][] picks = picks();
    int[] pairs = Arrays.stream(pairs()).mapToInt(pair -> pair[0] << 16 | pair[1]).toArray();
    RankDistances distances = RankDistances.of(kernel, SITES, Input.COUNT);
    KendallLanes kendall = new KendallLanes(kernel, farthest() + 1);

    long[] counts = new long[DRAWS];
    DoubleSupplier call =
        () -> {
          for (int first = 0; first < operations; first += lanes) {
            for (int lane = 0; lane < lanes; lane++) {
              distances.assign(lane, packed, picks[(first + lane) % DRAWS]);
            }
            for (int from = 0; from < pairs.length; from += KendallLanes.ROWS) {
              int to = Math.min(pairs.length, from + KendallLanes.ROWS);
              distances.write(pairs, from, to, kendall.sheet);
              kendall.append(to - from);
            }
            for (int lane = 0; lane < lanes; lane++) {
              counts[(first + lane) % DRAWS] = kendall.take(lane);
            }
          }
          return (double) counts[0];
        };
    Baseline baseline = baseline(operations);
    check("the first draw", call.getAsDouble(), baseline.answer(0), 0);
    for (int draw = 1; draw < DRAWS; draw++) {
      check("draw " + draw, (double) counts[draw], baseline.answer(draw), 0);
    }
    return call;
  }

  @Override
  public Baseline baseline(int operations) {
    return Fenwick.draws(pairs(), functions, picks());
  }

  private int farthest() {
    return Arrays.stream(functions)
        .flatMapToInt(
            one ->
                Arrays.stream(functions)
                    .mapToInt(other -> FunctionDistance.SQUARED.between(one, other)))
        .max()
        .orElseThrow();
  }

  private int[][] picks() {
    Random random = new Random(1);
    int[][] picks = new int[DRAWS][];
    Arrays.setAll(picks, draw -> random.ints(SITES, 0, functions.length).toArray());
    return picks;
  }

  /** Under a null the order of the pairs has nothing to do with their functions. */
  private static int[][] pairs() {
    List<int[]> pairs = new ArrayList<>();
    for (int i = 0; i < SITES; i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new int[] {i, j});
      }
    }
    Collections.shuffle(pairs, new Random(2));
    return pairs.toArray(int[][]::new);
  }
}
