package org.evolv.internal.general.lanes;

import org.evolv.internal.general.plan.Plan;

/** The programs that find the steady states of a plan. Any thread may share them. */
public final class RootPrograms {
  final BoxProgram box;
  final NewtonProgram newton;

  /** Records them. */
  public RootPrograms(Plan plan) {
    box = new BoxProgram(plan);
    newton = new NewtonProgram(plan);
  }
}
