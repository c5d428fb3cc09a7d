package org.evolv.model;

/**
 * The genes of the chain A → B → C ⊣ G, where G is the reporter.
 *
 * @deprecated Use the gene's name, as in {@link Wiring#genes}.
 */
@Deprecated(since = "1.3.0")
public enum Gene {
  A,
  B,
  C,
  G
}
