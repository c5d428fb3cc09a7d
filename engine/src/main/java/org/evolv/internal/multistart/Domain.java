package org.evolv.internal.multistart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.simplex.Simplexes;
import org.evolv.model.Coordinates;

/**
 * The coordinates of a search: one for each parameter that is not fixed, plain or as its logarithm.
 */
final class Domain {
  /** The places of those parameters, and each coordinate's bounds. */
  final int[] free;

  final double[] low;
  final double[] high;

  final List<Parameter> parameters;
  private final boolean logarithmic;
  private final Lanes lanes;

  /** By lane, the free parameters. */
  private final double[][] values;

  /** The lower bounds, padded. */
  private final double[] lowest;

  /** Whether any parameter has bounds of its own. */
  private final boolean steered;

  /** By coordinate, if a free parameter has bounds of its own; and otherwise none. */
  private final BoundTransform[] transforms;

  private final double[][] bounded;

  Domain(List<Parameter> parameters, Coordinates coordinates, Kernel kernel) {
    this.parameters = parameters;
    logarithmic = coordinates == Coordinates.LOG;
    lanes = Lanes.of(kernel);
    free =
        IntStream.range(0, parameters.size()).filter(k -> !parameters.get(k).isFixed()).toArray();
    low =
        Arrays.stream(free)
            .mapToObj(parameters::get)
            .mapToDouble(each -> logarithmic ? each.lowestLog() : each.bounds().low())
            .toArray();
    high =
        Arrays.stream(free)
            .mapToObj(parameters::get)
            .mapToDouble(each -> logarithmic ? each.highestLog() : each.bounds().high())
            .toArray();
    lowest = Arrays.copyOf(low, Lanes.padded(free.length));
    steered = parameters.stream().anyMatch(Parameter::steered);

    transforms =
        new BoundTransform
            [Arrays.stream(free).anyMatch(k -> parameters.get(k).steered()) ? free.length : 0];
    Arrays.setAll(transforms, c -> BoundTransform.of(low[c], high[c], logarithmic));
    values = new double[steered ? Integer.SIZE : 0][lowest.length];
    bounded = new double[isBounded() ? Integer.SIZE : 0][lowest.length];
  }

  /** Returns whether any free parameter has bounds of its own. */
  boolean isBounded() {
    return transforms.length > 0;
  }

  /** Returns a start's coordinates, padded with zeros. */
  double[] encode(Starts starts, int start) {
    double[] logs = new double[parameters.size()];
    starts.logs(start, logs);
    return encodeLogs(logs);
  }

  /** Returns the coordinates of some parameters. */
  double[] encode(double[] theta) {
    return encodeLogs(Arrays.stream(theta, 0, parameters.size()).map(StrictMath::log).toArray());
  }

  private double[] encodeLogs(double[] logs) {
    double[] point = new double[lowest.length];
    for (int c = 0; c < free.length; c++) {
      point[c] =
          logarithmic
              ? Math.max(low[c], Math.min(high[c], logs[free[c]]))
              : parameters.get(free[c]).clip(StrictMath.exp(logs[free[c]]));
    }
    return point;
  }

  /**
   * Sets the parameters at some padded coordinates, in the lanes of a bit mask. Returns the lanes
   * whose coordinates lie within their bounds.
   */
  int decode(double[][] points, double[][] thetas, int wanted) {
    if (logarithmic && !steered) {
      return lanes.exp(points, thetas, wanted, lowest, Parameter.BOX);
    }
    int within =
        logarithmic ? lanes.exp(points, values, wanted, lowest, 2 * Parameter.BOX) : wanted;
    for (int rest = wanted; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      boolean fits = place(points[lane], (logarithmic ? values : points)[lane], thetas[lane]);
      within &= fits ? -1 : ~(1 << lane);
    }
    return within;
  }

  /** The same for one point, allocating. */
  void decode(double[] point, double[] theta) {
    decode(new double[][] {point}, new double[][] {theta}, 1);
  }

  /** As {@link #decode}, for vertices of simplexes, which no bounds of the user's confine. */
  int decodeVertices(double[][] vertices, double[][] thetas, int wanted) {
    for (int rest = isBounded() ? wanted : 0; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      confine(vertices[lane], bounded[lane]);
    }
    return decode(isBounded() ? bounded : vertices, thetas, wanted);
  }

  /** Returns a vertex's coordinates. */
  double[] coordinates(double[] vertex) {
    double[] point = vertex.clone();
    confine(vertex, point);
    return point;
  }

  private void confine(double[] vertex, double[] point) {
    for (int c = 0; c != transforms.length; c++) {
      point[c] = transforms[c].bounded(vertex[c]);
    }
  }

  /**
   * Puts the free parameters' values among the fixed ones, and returns whether they are in bounds.
   */
  private boolean place(double[] point, double[] plain, double[] theta) {
    boolean within = true;
    for (int k = 0; k < parameters.size(); k++) {
      theta[k] = parameters.get(k).bounds().low();
    }
    for (int c = 0; c < free.length; c++) {
      Parameter parameter = parameters.get(free[c]);
      within &= point[c] >= low[c] && point[c] <= high[c];
      if (point[c] > low[c]) {
        theta[free[c]] = point[c] >= high[c] ? parameter.bounds().high() : parameter.clip(plain[c]);
      }
    }
    return within;
  }

  /**
   * Returns the first simplex around a point. Each further vertex moves one coordinate, by a step
   * in its logarithm, or if that is 0 as {@link Simplexes#usualVertex} does. A step that would pass
   * a bound turns around, and shrinks until it fits; the paper's rule on the paper's domain does
   * not.
   */
  double[][] firstSimplex(double[] point, double step) {
    double[][] vertices = new double[free.length + 1][];
    Arrays.setAll(vertices, j -> point.clone());
    for (int c = 0; c < free.length; c++) {
      double x = point[c];
      double vertex =
          step == 0 ? Simplexes.usualVertex(x) : logarithmic ? x + step : x * StrictMath.exp(step);
      boolean turns = step != 0 || isBounded();
      for (double move = x - vertex;
          turns && (vertex < low[c] || vertex > high[c]);
          move *= -0.75) {
        vertex = x + move;
      }
      vertices[c + 1][c] = vertex;
    }
    for (double[] vertex : vertices) {
      for (int c = 0; c != transforms.length; c++) {
        vertex[c] = transforms[c].free(vertex[c]);
      }
    }
    return vertices;
  }
}
