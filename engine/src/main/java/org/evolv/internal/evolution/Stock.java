package org.evolv.internal.evolution;

import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Point;
import org.evolv.internal.problem.Problem;

/** A problem with the points that its lineages descend from. */
public final class Stock {
  final Problem problem;
  final List<Point> ancestors;

  /** The levels of every lineage's target, or none if each draws its own. */
  final List<Integer> target;

  /** The ancestors' distinct functions, in order of first appearance. */
  final List<List<Integer>> functions;

  final Ranking ranking;

  /** The places of the parameters that can mutate, and by place the bounds. */
  final int[] free;

  final double[] low;
  final double[] high;

  /** Takes at least one ancestor, and two functions among them if a lineage must draw a target. */
  public Stock(Problem problem, List<Point> ancestors, List<Integer> target) {
    this.problem = problem;
    this.ancestors = ancestors;
    this.target = target;
    functions = ancestors.stream().map(each -> each.response().ranks()).distinct().toList();
    ranking = new Ranking(problem);
    List<Parameter> parameters = problem.parameters();
    free =
        IntStream.range(0, parameters.size()).filter(k -> !parameters.get(k).isFixed()).toArray();
    low = parameters.stream().mapToDouble(each -> each.bounds().low()).toArray();
    high = parameters.stream().mapToDouble(each -> each.bounds().high()).toArray();
  }
}
