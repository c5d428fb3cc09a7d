package org.evolv.internal.multistart;

import java.util.List;
import org.evolv.internal.problem.Parameter;
import org.evolv.results.Stop;

/**
 * Checks that a simplex has shrunk onto an optimum and not onto a slope, by a step up and down in
 * each free parameter (O'Neill 1971). The caller drives it, as it does the simplex.
 */
final class CompassCheck {
  /** The step and the steepest slope that passes, as multiples of the simplex's two tolerances. */
  private static final double MULTIPLE = 10;

  /** Shorter steps and smaller gains, in bits, are lost in the objective's roughness. */
  private static final double SHORTEST = 1e-5;

  private static final double ROUGHNESS = 1e-10;

  private final List<Parameter> parameters;
  private final int[] free;
  private final double factor;
  private final double leastGain;
  private final double[] centre;

  /** The trials so far, of which the centre is the first. */
  private int told;

  private double centreCost;
  private int centreRegime;
  private boolean gains;
  private boolean besideFold;

  CompassCheck(List<Parameter> parameters, int[] free, double toleranceX, double toleranceF) {
    this.parameters = parameters;
    this.free = free;
    double step = Math.max(SHORTEST, Math.min(1, MULTIPLE * toleranceX));
    factor = StrictMath.exp(step);
    leastGain = Math.max(ROUGHNESS, step * MULTIPLE * toleranceF);
    centre = new double[parameters.size()];
  }

  void begin(double[] theta) {
    System.arraycopy(theta, 0, centre, 0, centre.length);
    told = 0;
    gains = besideFold = false;
  }

  /** Sets the parameters of the next trial, which are within their bounds. */
  void trial(double[] theta) {
    System.arraycopy(centre, 0, theta, 0, centre.length);
    if (told > 0) {
      int k = free[(told - 1) / 2];
      theta[k] = parameters.get(k).clip(told % 2 == 0 ? centre[k] * factor : centre[k] / factor);
    }
  }

  /** Takes the trial's cost and regime, and returns whether there is another trial. */
  boolean tell(double cost, int regime) {
    if (told++ == 0) {
      centreCost = cost;
      centreRegime = regime;
    } else {
      gains = cost < centreCost - leastGain;
      besideFold |=
          cost > centreCost + leastGain && (regime != centreRegime || Double.isInfinite(cost));
    }
    return !gains && told <= 2 * free.length;
  }

  /** Returns whether the last trial was better than the centre. */
  boolean foundBetter() {
    return gains;
  }

  /** Returns why a start ends whose check found nothing better. */
  Stop stop() {
    return besideFold ? Stop.FOLD : Stop.CONVERGED;
  }
}
