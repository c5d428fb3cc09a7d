package org.evolv.internal.chain;

/**
 * One gene of one point: its {@link Hill} function at one state after another, and the derivatives
 * by its parameters' logarithms, summed over those states. With r = 1 / (1 + k x²), the slope m =
 * swing k x r² has d ln m = (4r − 3) d ln x + (2r − 1) d ln k + d ln range.
 */
final class GeneAdjoint {
  double level;
  double slope;

  /** By the floor a0 / R, by the range a / R, and by k: in all states, and in the induced ones. */
  double byFloor;

  double byRange;
  double byAffinity;
  double byInducedAffinity;

  private double bare;
  private double bound;
  private double swing;
  private double floor;
  private double plain;
  private double induced;

  /** In the present state: the regulator's level, r, and 1 if its inducer is present. */
  private double x;

  private double free;
  private double presence;

  /** Takes a gene's function from a lane's place in its block of rows, and clears the sums. */
  void load(double[] rows, int at) {
    bare = rows[at + Hill.BARE];
    bound = rows[at + Hill.BOUND];
    swing = rows[at + Hill.SWING];
    floor = Hill.lowest(rows, at);
    plain = rows[at + Hill.PLAIN];
    induced = rows[at + Hill.INDUCED];
    byFloor = byRange = byAffinity = byInducedAffinity = 0;
  }

  /** Sets the level and the slope, where the regulator's inducer has this bit of an input. */
  void regulate(double regulator, int bit) {
    double k = bit == 0 ? plain : induced;
    x = regulator;
    presence = bit;
    free = 1 / (k * x * x + 1);
    level = Hill.level(bare, bound, k, x);
    slope = Hill.slope(swing, k, x);
  }

  /** Returns the derivative by the regulator's level that follows from one by ln |m|. */
  double throughSlope(double byLogSlope) {
    return byLogSlope * (4 * free - 3) / x;
  }

  /** Adds a state's derivatives by the level and by ln |m|. */
  void add(double byLevel, double byLogSlope) {
    double byLogAffinity = byLevel * slope * x * 0.5 + byLogSlope * (2 * free - 1);
    byFloor += byLevel * floor;
    byRange += byLevel * (level - floor) + byLogSlope;
    byAffinity += byLogAffinity;
    byInducedAffinity += byLogAffinity * presence;
  }
}
