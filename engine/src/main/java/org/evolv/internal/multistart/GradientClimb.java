package org.evolv.internal.multistart;

import org.evolv.internal.objective.Batch;
import org.evolv.internal.quasinewton.QuasiNewton;
import org.evolv.internal.simd.Kernel;
import org.evolv.results.Stop;

/**
 * A climb by the quasi-Newton method. It takes rough values while its steps gain far more than
 * their error, and it can stop for any reason but its budget only at the careful accuracy.
 */
final class GradientClimb extends Climb {
  /**
   * A trial that promises fewer bits than this, ten times the roughness of floats, is made at the
   * careful accuracy.
   */
  private static final double SMOOTH_BELOW = 1e-6;

  /** After a step that has gained this many bits, rough values will do again. */
  private static final double ROUGH_ABOVE = 2e-5;

  /** A first stage ends with a trial that promises fewer bits than this. */
  private static final double EASED_ABOVE = 1e-2;

  /** About this many evaluations per parameter make a start, which is all that progress needs. */
  private static final double USUAL_EFFORT = 20;

  private final QuasiNewton method;
  private final double[] descent;
  private QuasiNewton.Status status = QuasiNewton.Status.RUNNING;

  GradientClimb(Domain domain, Protocol protocol, Kernel kernel, Batch batch, int lane) {
    super(domain, protocol, batch, lane);
    method =
        new QuasiNewton(kernel, domain.low, domain.high, protocol.budget(), protocol.toleranceG());
    descent = new double[domain.free.length];
  }

  @Override
  void begin(double[] start) {
    method.begin(start);
  }

  double[] trial() {
    return method.trial();
  }

  /** Takes the batch's result, and returns whether the start goes on. */
  boolean advance() {
    double[] gradient = batch.gradients[lane];
    for (int c = 0; c != descent.length; c++) {
      descent[c] = -gradient[domain.free[c]];
    }
    double before = method.bestValue();
    status = method.tell(-batch.values[lane], descent, batch.regimes[lane]);
    boolean running = status == QuasiNewton.Status.RUNNING;
    if (isEased()) {
      if (!running
          || method.expectedDecrease() < EASED_ABOVE
          || hasEasedEnough(method.evaluations())) {
        setEased(false);
        method.revalue();
      }
      return true;
    } else if (isSmooth()) {
      setSmooth(!(before - method.bestValue() > ROUGH_ABOVE));
    } else if (running
        ? method.expectedDecrease() < SMOOTH_BELOW
        : status != QuasiNewton.Status.BUDGET) {
      setSmooth(true);
      method.revalue();
      return true;
    }
    return running;
  }

  @Override
  double share() {
    return method.evaluations() / (method.evaluations() + USUAL_EFFORT * descent.length + 1);
  }

  @Override
  Ascent ascent() {
    domain.decode(method.best(), theta);
    Stop stop =
        switch (status) {
          case CONVERGED -> Stop.CONVERGED;
          case JUMP -> Stop.FOLD;
          case STALLED -> Stop.STALLED;
          case BUDGET, RUNNING -> Stop.BUDGET;
        };
    return ascent(-method.bestValue(), method.evaluations(), stop);
  }
}
