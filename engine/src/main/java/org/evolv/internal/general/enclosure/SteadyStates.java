package org.evolv.internal.general.enclosure;

import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;

/**
 * Every steady state of one input that can be stable, part by part: each state of a part is
 * followed by those that the parts below have under it.
 */
public final class SteadyStates {
  /** The boxes of one input, times the circuit's edges: about a tenth of a second. */
  public static final int THOROUGH = 1_500_000;

  /** Each state's levels by gene. */
  public final double[][] levels;

  /** How many there are. If that is more than the plan's most, the rest were not sought. */
  public int count;

  private final Enclosure[] parts;
  private final Enclosure.Effort effort = new Enclosure.Effort();
  private final double[] x;
  private final int boxes;

  /** Makes a workspace that gives up on proof after this much work, as in {@link #THOROUGH}. */
  public SteadyStates(Kinetics kinetics, int work) {
    Plan plan = kinetics.plan;
    parts =
        plan.parts.stream().map(part -> new Enclosure(kinetics, part)).toArray(Enclosure[]::new);
    levels = new double[plan.mostStates() + 1][plan.genes];
    x = new double[plan.genes];
    boxes = work / plan.edges;
  }

  /** Finds them for the kinetics's present input, and returns whether none can have been missed. */
  public boolean solve() {
    count = 0;
    effort.boxes = boxes;
    effort.proven = true;
    descend(0);
    return effort.proven && !areTooMany();
  }

  /** Returns whether it found more than the plan allows. */
  public boolean areTooMany() {
    return count == levels.length;
  }

  private void descend(int part) {
    if (part == parts.length) {
      System.arraycopy(x, 0, levels[count++], 0, x.length);
      return;
    }
    int found = parts[part].find(x, effort);
    // The indices of a part's steady states add up to 1, so one of them has a positive determinant.
    effort.proven &= found > 0;
    for (int state = 0; state < found && !areTooMany(); state++) {
      parts[part].enter(state, x);
      descend(part + 1);
    }
  }
}
