package org.evolv.model;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * What a network does at one point in parameter space.
 *
 * @param information the mutual information between input and reporter, in bits
 * @param objective the information less the penalties for protein and for stiffness
 * @param meanCount the mean level over genes, inputs and a bistable input's two modes
 * @param states the one or two stable states of each input, the one with less A first
 * @param function the order of the reporter's means
 * @param onFold whether scaling K_A by 1 ± 1e-9 changes the number of modes or moves the
 *     information by over 1e-6 bits; no accuracy can be promised for such a point
 * @deprecated Use {@link Behaviour}, which this implements.
 */
@Deprecated(since = "1.3.0")
public record Response(
    double information,
    double objective,
    double meanCount,
    List<List<SteadyState>> states,
    RankFunction function,
    boolean onFold)
    implements Behaviour {

  /** Copies the states. */
  public Response {
    List<List<SteadyState>> copies = new ArrayList<>(states);
    copies.replaceAll(List::copyOf);
    states = List.copyOf(copies);
  }

  /** Returns the stable states under an input. */
  public List<SteadyState> states(Input input) {
    return states.get(input.number() - 1);
  }

  /** Returns the reporter's mean under an input, over both modes if it is bistable. */
  public double mean(Input input) {
    List<SteadyState> modes = states(input);
    return (modes.get(0).g() + modes.get(modes.size() - 1).g()) / 2;
  }

  /** Returns the reporter's variance under an input, of the mixture if it is bistable. */
  public double variance(Input input) {
    SteadyState first = states(input).get(0);
    SteadyState last = states(input).get(states(input).size() - 1);
    double halfGap = (last.g() - first.g()) / 2;
    return (first.variance() + last.variance()) / 2 + halfGap * halfGap;
  }

  @Override
  public List<List<Mode>> modes() {
    List<List<Mode>> modes = new ArrayList<>(states.size());
    for (List<SteadyState> input : states) {
      List<Mode> own = new ArrayList<>(input.size());
      input.forEach(state -> own.add(mode(state)));
      modes.add(Collections.unmodifiableList(own));
    }
    return Collections.unmodifiableList(modes);
  }

  private static Mode mode(SteadyState s) {
    return new Mode(List.of(s.a(), s.b(), s.c(), s.g()), s.g(), s.variance(), s.loopGain());
  }

  @Override
  public List<Integer> ranks() {
    return function.ranks();
  }

  @Override
  public List<Double> means() {
    return byInput(this::mean);
  }

  @Override
  public List<Double> variances() {
    return byInput(this::variance);
  }

  /** A table asks for one input at a time, so a value is computed when it is read. */
  private static List<Double> byInput(ToDoubleFunction<Input> quantity) {
    return new AbstractList<>() {
      @Override
      public Double get(int index) {
        return quantity.applyAsDouble(Input.all().get(index));
      }

      @Override
      public int size() {
        return Input.COUNT;
      }
    };
  }

  @Override
  public int bistableStates() {
    int bistable = 0;
    for (List<SteadyState> modes : states) {
      bistable += modes.size() > 1 ? 1 : 0;
    }
    return bistable;
  }

  @Override
  public double loopGain() {
    double largest = Double.NEGATIVE_INFINITY;
    for (List<SteadyState> modes : states) {
      for (SteadyState mode : modes) {
        largest = Math.max(largest, mode.loopGain());
      }
    }
    return largest;
  }

  @Override
  public double minCount() {
    double lowest = Double.POSITIVE_INFINITY;
    for (List<SteadyState> modes : states) {
      for (SteadyState mode : modes) {
        lowest =
            Math.min(Math.min(lowest, mode.a()), Math.min(mode.b(), Math.min(mode.c(), mode.g())));
      }
    }
    return lowest;
  }
}
