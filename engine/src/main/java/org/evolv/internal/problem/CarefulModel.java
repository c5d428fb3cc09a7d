package org.evolv.internal.problem;

import java.util.List;
import java.util.Optional;
import org.evolv.model.Behaviour;

/**
 * The model behind everything that is reported. It solves the point of lane 0 at full accuracy, and
 * its result depends on no earlier point.
 */
public interface CarefulModel extends Model {
  /** What a model knows of a point, waiting for what an objective makes of it. */
  interface Description {
    /** Completes it. The first three are NaN at a point without results. */
    Behaviour with(double information, double objective, double meanCount, boolean onFold);
  }

  /** Describes the last point. The description outlasts further calls. */
  Description describe();

  /**
   * Returns the covariance of each of an input's stable states by Bartels–Stewart, by rows and in
   * the order of {@link Behaviour#modes}. It is empty where that method declines.
   */
  List<Optional<double[]>> covariances(double[] theta, int input);

  /** Returns a point with the binding constants that define a fold scaled by a factor. */
  double[] nudged(double[] theta, double factor);

  /** Returns whether an input can gain or lose a stable state at all. */
  boolean hasFolds();
}
