package org.evolv.internal.general.noise;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.StateFormula;

/** The programs of one plan for any objective's needs, each recorded once. Threads may share it. */
public final class AdjointPrograms {
  private record Key(boolean levels, List<StateFormula> formulas, boolean eliminating) {}

  public final Plan plan;
  private final Map<Key, AdjointProgram> recorded = new HashMap<>();

  /** Records nothing yet. */
  public AdjointPrograms(Plan plan) {
    this.plan = plan;
  }

  synchronized AdjointProgram of(Needs needs, boolean eliminating) {
    return recorded.computeIfAbsent(
        new Key(needs.levels(), needs.formulas(), eliminating),
        key -> new AdjointProgram(plan, needs, eliminating));
  }
}
