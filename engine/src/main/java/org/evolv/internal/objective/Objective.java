package org.evolv.internal.objective;

import java.util.List;
import java.util.stream.Stream;
import org.evolv.internal.problem.Needs;

/**
 * A sum of terms, in bits.
 *
 * @param worst its value at a point without results
 */
public record Objective(List<Term> terms, double worst) {
  /** The mutual information alone, of which a point without results has none. */
  public static final Objective INFORMATION = orNothing(new Information());

  /** Returns one term, which is zero at a point without results. */
  static Objective orNothing(Term term) {
    return new Objective(List.of(term), 0);
  }

  /** Returns the sum of some terms, which is infinitely bad at a point without results. */
  public static Objective of(Term... terms) {
    return new Objective(List.of(terms), Double.NEGATIVE_INFINITY);
  }

  /** Returns it with a further term. */
  public Objective plus(Term term) {
    return new Objective(Stream.concat(terms.stream(), Stream.of(term)).toList(), worst);
  }

  /** Returns whether it has a milder form for the first stage of a climb. */
  public boolean eases() {
    return terms.stream().anyMatch(Term::eases);
  }

  Needs needs(boolean gradient) {
    return new Needs(
        terms.stream().anyMatch(Term::needsLevels),
        terms.stream().flatMap(term -> term.formulas().stream()).distinct().toList(),
        gradient);
  }
}
