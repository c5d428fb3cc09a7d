package org.evolv.internal.objective;

import java.util.List;
import org.evolv.internal.problem.Column;
import org.evolv.internal.problem.RecordedState;
import org.evolv.internal.problem.StateFormula;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Elementary;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Tape;

/**
 * The cost of what linearizing leaves out. In a state with the levels X and the covariance Ξ, let
 * L(y) be the level that an edge's target j would reach if its source p stood at y. Then
 *
 * <pre>
 * d     = √(9 Ξ_pp + 1),   w = Ξ_pp / (2 d²),   r(y) = L(y) − L(X_p) − L′(X_p) (y − X_p)
 * ε²    = Σ over edges [w r(X_p + d)² + (w + exp(−X_p)) r(max(X_p − d, 0))²] / (X_j + 1)
 * doubt = mean over inputs of ln(1 + mean of ε² over the input's states)
 * </pre>
 *
 * @param price in bits per unit of doubt
 */
public record Doubt(double price) implements Term {
  /**
   * The share of the price in a climb's first stage. From a random start, the whole price often
   * pulls toward no information at all. At a tenth, climbs settle in optima of high doubt, which
   * cells refute.
   */
  private static final double EASED = 0.5;

  /** Stands for no copies, at which a power has no derivative. It moves no level. */
  private static final double NO_COPIES = 1e-60;

  /** The inputs' factors are multiplied up to this before a logarithm is taken. */
  private static final double LARGEST_PRODUCT = 1e60;

  private static final StateFormula LEFT_OUT = Doubt::recordLeftOut;

  @Override
  public List<StateFormula> formulas() {
    return List.of(LEFT_OUT);
  }

  @Override
  public boolean eases() {
    return price > 0;
  }

  /** Records ε². */
  private static int recordLeftOut(Tape tape, RecordedState state) {
    int sum = Tape.ZERO;
    for (int e = 0; e < state.edges(); e++) {
      int x = state.level(state.source(e));
      // On a fold, rounding can turn a huge variance negative.
      int variance = tape.abs(state.variance(state.source(e)));
      int square = tape.plus(Tape.ONE, variance, tape.constant(9));
      int reach = tape.sqrt(square);
      int weight = tape.over(variance, tape.add(square, square));
      int above = residual(tape, state, e, tape.add(x, reach));
      int below =
          residual(tape, state, e, tape.max(tape.subtract(x, reach), tape.constant(NO_COPIES)));
      int lowWeight = tape.add(weight, tape.exp(tape.subtract(Tape.ZERO, x)));
      int both =
          tape.plus(
              tape.times(weight, tape.times(above, above)), lowWeight, tape.times(below, below));
      sum =
          tape.plus(
              sum, both, tape.over(Tape.ONE, tape.add(state.level(state.target(e)), Tape.ONE)));
    }
    return sum;
  }

  /** Records r(y). L′ is the edge's elasticity times L / X_p. */
  private static int residual(Tape tape, RecordedState state, int edge, int y) {
    int x = state.level(state.source(edge));
    int level = state.level(state.target(edge));
    int step = tape.over(tape.subtract(y, x), x);
    return tape.minus(
        state.targetLevel(edge, y), level, tape.plus(Tape.ONE, state.elasticity(edge), step));
  }

  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    Column leftOut = states.formulas[states.needs.formulas().indexOf(LEFT_OUT)];
    return (lanes, values) -> {
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        double weight = ((states.eased >> lane & 1) != 0 ? EASED * price : price) / states.inputs;
        values[lane] -= weight * sum(states, leftOut, lane, weight);
      }
    };
  }

  /** Returns the sum over the inputs, and adds the derivatives of minus a weight times it. */
  private static double sum(States states, Column leftOut, int lane, double weight) {
    double sum = 0;
    double product = 1;
    for (int input = 0; input != states.inputs; input++) {
      int at = states.at(lane, input);
      int count = states.count(lane, input);
      double total = count;
      for (int state = 0; state != count; state++) {
        total += leftOut.values[state][at];
      }
      for (int state = 0; state != count && states.needs.gradient(); state++) {
        leftOut.derivatives[state][at] -= weight / total;
      }
      product *= count == 1 ? total : total / count;
      if (!(product < LARGEST_PRODUCT)) {
        sum += product < Double.POSITIVE_INFINITY ? Elementary.log(product) : Double.NaN;
        product = 1;
      }
    }
    return sum + Elementary.log(product);
  }
}
