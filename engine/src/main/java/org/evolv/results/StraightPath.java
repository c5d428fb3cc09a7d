package org.evolv.results;

import java.util.List;
import org.evolv.model.Coordinates;

/**
 * The straight lines between two solutions.
 *
 * @param lowest I₀ on the line in log parameters, found at the share {@code lowestAt} of the way
 * @param lowestPlain I₀ on the line in plain parameters
 * @param profile I at even steps along the log line; empty unless both ends are among the first ten
 *     picked
 */
public record StraightPath(
    boolean changesFunction,
    double lowest,
    double lowestAt,
    double lowestPlain,
    List<Double> profile) {
  /** Copies the profile. */
  public StraightPath {
    profile = List.copyOf(profile);
  }

  /** Returns I₀ on the line that is straight in these coordinates. */
  public double lowest(Coordinates line) {
    return line == Coordinates.LOG ? lowest : lowestPlain;
  }
}
