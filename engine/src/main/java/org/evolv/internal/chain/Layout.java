package org.evolv.internal.chain;

import org.evolv.model.Parameters;

/** Where each kind of parameter begins in {@link Parameters#NAMES}; the genes follow in order. */
@SuppressWarnings("deprecation")
final class Layout {
  static final int BASAL = Parameters.NAMES.indexOf("a0");
  static final int MAXIMAL = Parameters.NAMES.indexOf("aA");
  static final int BINDING = Parameters.NAMES.indexOf("KA");
  static final int DECAY = Parameters.NAMES.indexOf("RA");
  static final int SCALE = Parameters.NAMES.indexOf("sA");

  private Layout() {}
}
