package org.evolv.internal.general.noise;

import java.util.stream.IntStream;
import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;

/** Takes steady states to their noise by elimination, a state per lane, and drops the unstable. */
public final class NoisePass extends StatePass {
  /** A relative pivot within this of zero may be rounding, so Bartels–Stewart must decide. */
  private static final double DOUBTFUL = 1e-9;

  private final StableStates stable;

  /** The genes whose levels are kept. */
  private final int[] kept;

  private final double[][] levels;
  private final double[] total;
  private final double[] variance;
  private final double[][] diagonal;
  private final double[][] pivots;
  private int doubtful;

  /** Makes a workspace for some points, which the caller keeps loaded. */
  public NoisePass(
      NoiseProgram program, Kernel kernel, States states, Kinetics[] points, StableStates stable) {
    super(program.state, program.program, kernel, states, points);
    this.stable = stable;
    kept =
        states.needs.levels()
            ? IntStream.range(0, plan.genes).toArray()
            : states.needs.revisitsStates() ? plan.cut : new int[0];
    levels = registers.rows(program.state.levels);
    total = registers.row(program.state.total);
    variance = registers.row(program.variance);
    diagonal = registers.rows(program.diagonal);
    pivots = registers.rows(program.pivots);
  }

  /** Adds an input's steady states, by their cut genes' levels in turn. */
  public void add(int point, int input, double[] roots, int count) {
    for (int root = 0, at = 0; root != count; root++) {
      int lane = enter(point, input, root);
      for (int c = 0; c != cutLevels.length; c++) {
        cutLevels[c][lane] = roots[at++];
      }
    }
  }

  /** Finishes those that were added, and returns the points on which elimination is in doubt. */
  public int finish() {
    flush();
    int points = doubtful;
    doubtful = 0;
    return points;
  }

  @Override
  void process(int lanes) {
    registers.run(lanes);
    for (int lane = 0; lane != lanes; lane++) {
      double spread = spread(lane);
      if (spread > 0) {
        int place =
            stable.add(
                pointOf[lane], inputOf[lane], levels[plan.reporter][lane], spread, total[lane]);
        for (int j : kept) {
          states.levels[j].values[place][states.at(pointOf[lane], inputOf[lane])] = levels[j][lane];
        }
      } else if (Double.isNaN(spread)) {
        doubtful |= 1 << pointOf[lane];
      }
    }
  }

  /** Returns as {@link DenseNoise#variance} does. */
  private double spread(int lane) {
    for (int i = 0; i != pivots.length; i++) {
      double own = diagonal[i][lane];
      double pivot = pivots[i][lane];
      if (!(own > 0 && pivot > DOUBTFUL)) {
        return own < 0 || pivot < -Math.sqrt(DOUBTFUL) ? DenseNoise.UNSTABLE : Double.NaN;
      }
    }
    return variance[lane] > 0 ? variance[lane] : Double.NaN;
  }
}
