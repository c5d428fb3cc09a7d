package org.evolv.results;

import java.util.List;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Wiring;

/**
 * Everything that is measured on one network's solutions.
 *
 * @param doubts each solution's {@link Guarded#doubt}, whether or not its search was guarded
 */
public record NetworkAnalysis(
    Wiring network,
    List<Outcome> solutions,
    Evolvability evolvability,
    List<StraightPath> paths,
    Landscape landscape,
    List<Double> doubts) {
  /** With fewer merged solutions E's error passes 0.025, which is as much as networks differ. */
  public static final int ENOUGH_MERGED = 30;

  /** Copies the lists. */
  public NetworkAnalysis {
    solutions = List.copyOf(solutions);
    paths = List.copyOf(paths);
    doubts = List.copyOf(doubts);
  }

  /** Makes one without the doubts. */
  public NetworkAnalysis(
      Wiring network,
      List<Outcome> solutions,
      Evolvability evolvability,
      List<StraightPath> paths,
      Landscape landscape) {
    this(network, solutions, evolvability, paths, landscape, List.of());
  }

  /** Returns whether it has an E and, if it is a circuit, enough merged solutions to be judged. */
  public boolean isRanked() {
    return !Double.isNaN(e())
        && (network instanceof Network || evolvability.score().mergedSolutions() >= ENOUGH_MERGED);
  }

  /** Returns how many different functions its solutions have. */
  public int functions() {
    return (int) solutions.stream().map(solution -> solution.response().ranks()).distinct().count();
  }

  /** Returns E. */
  public double e() {
    return evolvability.e();
  }

  /** Returns the mean and deviation of I₀ on the straight paths in these coordinates. */
  public Spread lowestInformation(Coordinates coordinates) {
    return Spread.of(paths.stream().mapToDouble(path -> path.lowest(coordinates)).toArray());
  }
}
