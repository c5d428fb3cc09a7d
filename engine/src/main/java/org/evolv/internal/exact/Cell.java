package org.evolv.internal.exact;

import org.apache.commons.rng.UniformRandomProvider;

/** One simulated cell between its turns in a lane, and the samples that it is to give. */
public final class Cell {
  final double[] constants;

  /** Each gene's copies, or the mean of a reporter that has no events. */
  public final double[] copies;

  /** The state of its own random stream. */
  long first;

  long second;

  /** The reporter after each so many seconds. */
  double[] samples = {};

  double spacing;
  int taken;

  /** Its events and samples since it was last planned, and how many it may have. */
  long steps;

  long mostSteps;

  /** Its events alone, as last counted. Any thread may read it. */
  volatile long events;

  /** Takes the constants of its reactions and its first copies, and seeds its stream. */
  public Cell(double[] constants, double[] copies, UniformRandomProvider random) {
    this.constants = constants;
    this.copies = copies;
    first = random.nextLong();
    second = random.nextLong() | 1;
  }

  /** Asks for the next samples, of which there is at least one, within a number of steps. */
  public void plan(double[] into, double secondsApart, long most) {
    samples = into;
    spacing = secondsApart;
    mostSteps = most;
    taken = 0;
    steps = 0;
    events = 0;
  }
}
