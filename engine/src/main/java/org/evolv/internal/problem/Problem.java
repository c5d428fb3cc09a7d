package org.evolv.internal.problem;

import java.util.List;

/** Genes under a protocol: parameters in, and out the reporter's distribution under each input. */
public interface Problem {
  /**
   * Unless there are direct functions, means that agree this closely, relatively, are ranked by
   * their inputs' numbers.
   */
  double TIE = 1e-9;

  /** Returns the name that a user knows it by. */
  String name();

  /** Returns the number that keeps its random streams apart from other problems'. */
  int key();

  /** Returns the parameters, in the order that every array of them has. */
  List<Parameter> parameters();

  /** Returns how many equally likely inputs there are. They are counted from 0. */
  int inputs();

  /**
   * Returns every function that its rule for ranking the inputs can give, as in {@link
   * org.evolv.model.Behaviour#ranks}; or none, if that rule forbids nothing.
   */
  List<int[]> directFunctions();

  /** Returns the traits of its wiring. Problems that are compared list the same ones. */
  List<Feature> features();

  /** Makes the model for many points at a time. */
  Model model(Needs needs);

  /** Makes the model for everything that is reported. */
  CarefulModel carefulModel(Needs needs);

  /** Returns whether another problem can have a lane in this one's model. */
  default boolean sharesModelWith(Problem other) {
    return equals(other);
  }

  /** Returns its reactions. */
  Reactions reactions();
}
