package org.evolv.internal.chain;

import java.util.List;
import java.util.stream.IntStream;
import org.evolv.internal.problem.Parameter;
import org.evolv.model.Parameters;

/** Where each kind of parameter begins in {@link Parameters#NAMES}; the genes follow in order. */
final class Layout {
  static final int BASAL = Parameters.NAMES.indexOf("a0");
  static final int MAXIMAL = Parameters.NAMES.indexOf("aA");
  static final int BINDING = Parameters.NAMES.indexOf("KA");
  static final int DECAY = Parameters.NAMES.indexOf("RA");
  static final int SCALE = Parameters.NAMES.indexOf("sA");

  static final List<Parameter> PARAMETERS =
      IntStream.range(0, Parameters.COUNT)
          .mapToObj(k -> new Parameter(Parameters.NAMES.get(k), kind(k)))
          .toList();

  private Layout() {}

  private static Parameter.Kind kind(int index) {
    if (index >= DECAY) {
      return index >= SCALE ? Parameter.Kind.SCALE_FACTOR : Parameter.Kind.DECAY_RATE;
    } else if (index >= MAXIMAL) {
      return index >= BINDING ? Parameter.Kind.BINDING_CONSTANT : Parameter.Kind.MAXIMAL_RATE;
    }
    return Parameter.Kind.BASAL_RATE;
  }
}
