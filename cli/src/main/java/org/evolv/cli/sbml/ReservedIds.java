package org.evolv.cli.sbml;

import java.util.Locale;
import java.util.Set;

/** Names that are valid SBML identifiers, but that a model or its reader gives another meaning. */
final class ReservedIds {
  /** The compartment and the constant in every model. */
  private static final String OWN = "cell one";

  /** GillesPy2 reads a rate law as Python. */
  private static final String PYTHON_KEYWORDS =
      "False None True and as assert async await break class continue def del elif else except"
          + " finally for from global if import in is lambda nonlocal not or pass raise return try"
          + " while with yield";

  /** Simulators' time, volume and functions, and the species that GillesPy2 takes for nothing. */
  private static final String SIMULATORS = "t vol e exp log ln pow min max EmptySet";

  private static final Set<String> EXACT = words(OWN + " " + PYTHON_KEYWORDS + " " + SIMULATORS);

  /** libSBML's formula parser takes these for constants in any letter case, as in Pi. */
  private static final Set<String> CONSTANTS =
      words("true false pi exponentiale avogadro time inf infinity nan notanumber");

  private ReservedIds() {}

  private static Set<String> words(String text) {
    return Set.of(text.split(" ", -1));
  }

  static boolean contains(String id) {
    return EXACT.contains(id) || CONSTANTS.contains(id.toLowerCase(Locale.ROOT));
  }
}
