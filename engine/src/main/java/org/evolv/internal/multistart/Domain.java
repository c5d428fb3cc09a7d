package org.evolv.internal.multistart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.simplex.Simplex;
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
  private final double[] values;

  /**
   * Whether any parameter has bounds of its own; and if none has, the places of those that cannot
   * go below 1.
   */
  private final boolean steered;

  private final int[] atLeastOne;

  /** By coordinate, if a free parameter has bounds of its own; and otherwise none. */
  private final BoundTransform[] transforms;

  private final double[] bounded;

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
    values = new double[Lanes.padded(free.length)];
    steered = parameters.stream().anyMatch(Parameter::steered);
    atLeastOne = IntStream.range(0, free.length).filter(c -> low[c] == 0).toArray();
    transforms =
        new BoundTransform
            [Arrays.stream(free).anyMatch(k -> parameters.get(k).steered()) ? free.length : 0];
    Arrays.setAll(transforms, c -> BoundTransform.of(low[c], high[c], logarithmic));
    bounded = new double[values.length];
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
    double[] point = new double[values.length];
    for (int c = 0; c < free.length; c++) {
      point[c] =
          logarithmic
              ? Math.max(low[c], Math.min(high[c], logs[free[c]]))
              : parameters.get(free[c]).clip(StrictMath.exp(logs[free[c]]));
    }
    return point;
  }

  /**
   * Sets the parameters at some padded coordinates, and returns whether those lie within their
   * bounds.
   */
  boolean decode(double[] point, double[] theta) {
    if (steered || !logarithmic) {
      return decodeEach(point, theta);
    }
    boolean within = lanes.exp(point, theta, Parameter.BOX);
    for (int c : atLeastOne) {
      within &= point[c] >= 0;
    }
    return within;
  }

  /** As {@link #decode}, for a vertex of a simplex, which no bounds of the user's confine. */
  boolean decodeVertex(double[] vertex, double[] theta) {
    return decode(coordinates(vertex), theta);
  }

  /** Returns a vertex's coordinates, in an array that the next call overwrites. */
  double[] coordinates(double[] vertex) {
    for (int c = 0; c != transforms.length; c++) {
      bounded[c] = transforms[c].bounded(vertex[c]);
    }
    return isBounded() ? bounded : vertex;
  }

  private boolean decodeEach(double[] point, double[] theta) {
    boolean within = !logarithmic || lanes.exp(point, values, 2 * Parameter.BOX);
    for (int k = 0; k < parameters.size(); k++) {
      theta[k] = parameters.get(k).bounds().low();
    }
    for (int c = 0; c < free.length; c++) {
      Parameter parameter = parameters.get(free[c]);
      within &= point[c] >= low[c] && point[c] <= high[c];
      if (point[c] > low[c]) {
        theta[free[c]] =
            point[c] >= high[c]
                ? parameter.bounds().high()
                : parameter.clip((logarithmic ? values : point)[c]);
      }
    }
    return within;
  }

  /**
   * Returns the first simplex around a point. Each further vertex moves one coordinate, by a step
   * in its logarithm, or if that is 0 as {@link Simplex#usualVertex} does. A step that would pass a
   * bound turns around, and shrinks until it fits; the paper's rule on the paper's domain does not.
   */
  double[][] firstSimplex(double[] point, double step) {
    double[][] vertices = new double[free.length + 1][];
    Arrays.setAll(vertices, j -> point.clone());
    for (int c = 0; c < free.length; c++) {
      double x = point[c];
      double vertex =
          step == 0 ? Simplex.usualVertex(x) : logarithmic ? x + step : x * StrictMath.exp(step);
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
