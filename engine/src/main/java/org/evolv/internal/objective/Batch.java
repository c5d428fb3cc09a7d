package org.evolv.internal.objective;

import java.util.function.IntConsumer;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/**
 * An objective on a model, a point per lane, for one thread and without allocating:
 *
 * <pre>
 * parameters ──model──▶ states ──terms──▶ value
 * gradient   ◀──model── derivatives by the states
 * </pre>
 *
 * No lane is affected by another. Values are within 1e-5 bits of the careful ones. A lane may begin
 * from its previous point, so nearby points belong in one lane.
 */
public final class Batch {

  /** Each lane's parameters, within their ranges, in an array that is padded to whole vectors. */
  public final double[][] points;

  /** As {@link States#smooth}. With a gradient, such a lane has the careful accuracy. */
  public int smooth;

  /** As {@link States#eased}. */
  public int eased;

  /** Each lane's result. */
  public final double[] values;

  /**
   * If it was asked for, each lane's gradient by the parameters' natural logarithms. Without
   * results, or where rounding decides it, it means nothing and the value is the worst.
   */
  public final double[][] gradients;

  /** By lane, a number that changes wherever an input gains or loses a state. */
  public final int[] regimes;

  /** A bit for each lane of the last call whose states or noise rounding decides. */
  public int undecided;

  private final Model model;
  private final States states;
  private final Term.Adder[] terms;
  private final double worst;

  private Batch(Problem problem, Model model, Objective objective, Kernel kernel, boolean careful) {
    this.model = model;
    states = model.states();
    terms =
        objective.terms().stream()
            .map(term -> term.on(states, kernel, careful))
            .toArray(Term.Adder[]::new);
    worst = objective.worst();
    int dimension = problem.parameters().size();
    int lanes = careful ? 1 : states.lanes;
    points = new double[lanes][Lanes.padded(dimension)];
    values = new double[lanes];
    gradients = new double[lanes][states.needs.gradient() ? dimension : 0];
    regimes = states.regimes;
  }

  /** Makes a batch that gives values, and perhaps gradients. */
  public static Batch of(Problem problem, Objective objective, Kernel kernel, boolean gradient) {
    return new Batch(problem, problem.model(objective.needs(gradient)), objective, kernel, false);
  }

  static Batch careful(Problem problem, Objective objective, Kernel kernel, boolean gradient) {
    return new Batch(
        problem, problem.carefulModel(objective.needs(gradient)), objective, kernel, true);
  }

  /** Returns how many points it takes at once, at most 32. */
  public int lanes() {
    return values.length;
  }

  /** Returns the model's states, on which a caller may put further terms. */
  public States states() {
    return states;
  }

  /** As {@link Model#begin}. */
  public void begin(int lane, Problem problem) {
    model.begin(lane, problem);
  }

  /** Sets {@link States#declinable}. */
  public void allowDeclining(int lanes) {
    states.declinable = lanes;
  }

  /** Fills in the results of the lanes in a bit mask. */
  public void evaluate(int lanes) {
    evaluate(lanes, finished -> {});
  }

  /**
   * The same, and tells of each set of lanes that went together, while their {@link #states} are at
   * hand.
   */
  public void evaluate(int lanes, IntConsumer finished) {
    undecided = 0;
    states.smooth = smooth;
    states.eased = eased;
    for (int rest = lanes; rest != 0; ) {
      int taken = model.solve(points, rest);
      rest &= ~taken;
      undecided |= taken & states.undecided;
      addTerms(taken);
      if (states.needs.gradient()) {
        pullBack(taken & states.solved);
      }
      for (int each = taken; each != 0; each &= each - 1) {
        int lane = Integer.numberOfTrailingZeros(each);
        values[lane] = Double.isNaN(values[lane]) ? worst : values[lane];
      }
      finished.accept(taken);
    }
  }

  private void addTerms(int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      values[lane] = (states.solved >> lane & 1) != 0 ? 0 : Double.NaN;
    }
    if (states.needs.gradient()) {
      states.clearDerivatives();
    }
    for (Term.Adder term : terms) {
      term.add(lanes & states.solved, values);
    }
  }

  private void pullBack(int lanes) {
    model.pullBack(points, lanes, gradients);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int lane = Integer.numberOfTrailingZeros(rest);
      double sum = 0;
      for (double derivative : gradients[lane]) {
        sum += derivative;
      }
      values[lane] = Double.isFinite(sum) ? values[lane] : Double.NaN;
    }
  }
}
