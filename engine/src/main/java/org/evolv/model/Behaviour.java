package org.evolv.model;

import java.util.List;

/** What any network or circuit does at one point. Lists go by input. */
public interface Behaviour {
  /** Whether a point has results. Without them its numbers are NaN, and it has no ranks. */
  enum Status {
    /** It has them. */
    OK,
    /** Under some input no steady state is stable, as in a ring that oscillates. */
    NO_STABLE_STATE,
    /** Rounding decides a state's stability or its noise. */
    ILL_CONDITIONED,
    /** Some input has more than {@link #MAX_STATES} steady states that may be stable. */
    TOO_MANY_STATES
  }

  /** The most stable states of one input. */
  int MAX_STATES = 256;

  /** Returns whether the point has results. */
  default Status status() {
    return Status.OK;
  }

  /** Returns whether it has been shown that no stable state was missed. */
  default boolean allStates() {
    return true;
  }

  /** Returns the mutual information between input and reporter, in bits. */
  double information();

  /** Returns the information less the penalties for protein and for stiffness. */
  double objective();

  /** Returns the mean level over genes, inputs and each input's states. */
  double meanCount();

  /** Returns the lowest level of any gene in any state. */
  double minCount();

  /** Returns whether the parameters' last digits decide the states or the information. */
  boolean onFold();

  /** Returns each input's stable states, which have equal weights. */
  List<List<Mode>> modes();

  /** Returns the function: each input's rank by the reporter's mean, 1 for the lowest. */
  List<Integer> ranks();

  /** Returns the reporter's mean under each input, over its states. */
  List<Double> means();

  /** Returns the reporter's variance under each input, of the mixture of its states. */
  List<Double> variances();

  /** Returns the largest {@link Mode#loopGain} over all inputs and states; NaN for a circuit. */
  default double loopGain() {
    return modes().stream()
        .flatMap(List::stream)
        .mapToDouble(Mode::loopGain)
        .max()
        .orElse(Double.NaN);
  }

  /** Returns how many inputs have more than one stable state. */
  default int bistableStates() {
    return (int) modes().stream().filter(states -> states.size() > 1).count();
  }
}
