package org.evolv.internal.objective;

import java.util.Arrays;
import org.evolv.internal.problem.States;
import org.evolv.internal.quadrature.Channel;
import org.evolv.internal.quadrature.Quadrature;
import org.evolv.internal.quadrature.batch.QuadratureBatch;
import org.evolv.internal.simd.Kernel;
import org.jspecify.annotations.Nullable;

/**
 * The mutual information between input and reporter.
 *
 * <p>The lanes are integrated together, the rough ones in floats. A smooth lane takes doubles: the
 * coarse rule for a value alone, and the fine one for a gradient, which must vanish where the
 * careful one does.
 *
 * @param addedVariance what is added to the variance of each mode
 */
public record Information(double addedVariance) implements Term {
  /** The paper's, with the modes as they are. */
  public Information() {
    this(0);
  }

  @Override
  public Adder on(States states, Kernel kernel, boolean careful) {
    return new Integrator(states, addedVariance, kernel, careful);
  }

  private static final class Integrator implements Adder {
    private final States states;
    private final boolean gradient;

    /** A careful integrator has only the second of these, and any other only the first. */
    private final @Nullable QuadratureBatch together;

    private final @Nullable Quadrature alone;

    private final double[] bits;

    /** The variances with what is added, and each lane's view of them. */
    private final double addedVariance;

    private final double[][] widened;
    private final Channel[] views;

    Integrator(States states, double addedVariance, Kernel kernel, boolean careful) {
      this.states = states;
      gradient = states.needs.gradient();
      int modes = states.inputs * states.mean.values.length;
      together = careful ? null : new QuadratureBatch(kernel, modes);
      alone = careful ? Quadrature.fine(kernel, modes) : null;

      bits = new double[states.lanes];
      this.addedVariance = addedVariance;
      widened =
          addedVariance == 0
              ? states.variance.values
              : new double[states.variance.values.length][0];
      views = new Channel[states.lanes];
      Arrays.setAll(views, lane -> states.channel(lane).withVariances(widened));
    }

    private void widen() {
      for (int state = 0; state != states.room(); state++) {
        double[] variances = states.variance.values[state];
        if (widened[state].length == 0) {
          widened[state] = new double[variances.length];
        }
        double[] wider = widened[state];
        for (int at = 0; at < variances.length; at++) {
          wider[at] = variances[at] + addedVariance;
        }
      }
    }

    @Override
    public void add(int lanes, double[] values) {
      if (addedVariance != 0) {
        widen();
      }
      if (together != null) {
        addTogether(together, lanes, values);
      }
      for (int rest = lanes; alone != null && rest != 0; rest &= rest - 1) {
        int lane = Integer.numberOfTrailingZeros(rest);
        Channel channel = views[lane];
        values[lane] +=
            gradient
                ? alone.information(channel, states.mean.derivatives, states.variance.derivatives)
                : alone.information(channel);
      }
    }

    private void addTogether(QuadratureBatch quadrature, int lanes, double[] values) {
      if (!gradient) {
        quadrature.information(views, lanes, states.smooth, bits);
        addBits(lanes, values);
        return;
      }
      int fine = lanes & states.smooth;
      if (fine != lanes) {
        quadrature.information(
            views, lanes ^ fine, bits, states.mean.derivatives, states.variance.derivatives);
        addBits(lanes ^ fine, values);
      }
      if (fine != 0) {
        quadrature.fineInformation(
            views, fine, bits, states.mean.derivatives, states.variance.derivatives);
        addBits(fine, values);
      }
    }

    private void addBits(int lanes, double[] values) {
      for (int rest = lanes; rest != 0; rest &= rest - 1) {
        values[Integer.numberOfTrailingZeros(rest)] += bits[Integer.numberOfTrailingZeros(rest)];
      }
    }
  }
}
