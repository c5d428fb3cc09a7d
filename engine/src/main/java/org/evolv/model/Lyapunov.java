package org.evolv.model;

/** How the Lyapunov equation for the noise is solved. */
public enum Lyapunov {
  /** By elimination that uses the networks' sparsity. */
  CLOSED_FORM,
  /** By the general Bartels–Stewart method. */
  BARTELS_STEWART
}
