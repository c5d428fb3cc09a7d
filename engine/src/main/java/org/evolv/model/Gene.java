package org.evolv.model;

/** The genes of the chain A → B → C ⊣ G, where G is the reporter. */
public enum Gene {
  A,
  B,
  C,
  G
}
