package org.evolv.internal.general.plan;

import org.evolv.internal.simd.Elementary;
import org.evolv.internal.tape.Tape;

/**
 * A gene's regulation: the one place of its formula, once in doubles and once on a tape. The gene's
 * steady level is
 *
 * <pre>floor + range · f,   floor = a0 / R,   range = a / R</pre>
 *
 * where f is the product of its edges' h, or in an OR gate 1 − Π (1 − h). With u = (x / K)^n, h is
 * u / (1 + u) for activation and 1 / (1 + u) for repression.
 *
 * <p>An edge's elasticity, the derivative of the logarithm of that level by its source's, is ±n
 * times a factor of the edge and a factor of the gene. The level rises with every activator and
 * falls with every repressor, so giving them opposite corners of a box bounds it there, and both
 * factors too.
 */
public final class Gate {
  /** Beyond this u, h or 1 − h is too small to show beside any floor, and no product overflows. */
  private static final double SATURATED = 1e60;

  /** Up to this exponent u cannot overflow, since x / K is at most 2e54. */
  private static final double HARMLESS_EXPONENT = 4;

  /** The two factors of each elasticity, from the last time that its target was computed. */
  public static final class Factors {
    private final double[] ofEdge;
    private final double[] ofGene;

    /** Makes room for a plan's. */
    public Factors(Plan plan) {
      ofEdge = new double[plan.edges];
      ofGene = new double[plan.genes];
    }
  }

  /**
   * A gene on a tape.
   *
   * @param share its level above the floor
   * @param product the range times the product of its edges' h, or in an OR gate of their 1 − h
   * @param powers by edge in order, the two factors of u
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Recorded(int level, int share, int product, int[][] powers) {}

  private Gate() {}

  static double level(
      Kinetics kinetics, int gene, double[] activators, double[] repressors, Factors factors) {
    Plan plan = kinetics.plan;
    boolean any = plan.orGate[gene];
    double product = 1;
    double some = 0;
    for (int e = plan.firstEdge[gene], end = plan.firstEdge[gene + 1]; e != end; e++) {
      boolean activates = plan.activates[e];
      double x = (activates ? activators : repressors)[plan.source[e]] * kinetics.affinity[e];
      double u = power(x, plan.hill[e], kinetics.whole[e]);
      double free = 1 / (1 + u);
      double on = activates ? u * free : free;
      double off = activates ? free : u * free;
      some += product * on;
      product *= any ? off : on;
      factors.ofEdge[e] = any ? on : off;
    }
    double range = kinetics.range(gene);
    double level = kinetics.floor(gene) + range * (any ? some : product);
    factors.ofGene[gene] = range * product / level;
    return level;
  }

  /** Takes an exponent both as it is, and as a whole number or 0. */
  private static double power(double x, double exponent, int whole) {
    double u;
    if (whole == 2) {
      u = x * x;
    } else if (whole == 0) {
      double log = x > 0 ? exponent * Elementary.log(x) : Double.NEGATIVE_INFINITY;
      u = log < -700 ? 0 : Elementary.exp(log > 700 ? 700 : log);
    } else {
      u = x;
      for (int n = whole; --n != 0; ) {
        u *= x;
      }
    }
    return u > SATURATED ? SATURATED : u;
  }

  /**
   * Records what {@link #level} computes, for levels that are positive, or zero if no derivative is
   * wanted.
   */
  static Recorded record(RecordedKinetics kinetics, int gene, int[] activators, int[] repressors) {
    Plan plan = kinetics.plan;
    Tape tape = kinetics.tape;
    int first = plan.firstEdge[gene];
    int[][] powers = new int[plan.firstEdge[gene + 1] - first][];
    boolean any = plan.orGate[gene];
    int product = kinetics.range[gene];
    int some = Tape.ZERO;
    for (int e = first; e < first + powers.length; e++) {
      boolean activates = plan.activates[e];
      int[] u = powers(kinetics, e, (activates ? activators : repressors)[plan.source[e]]);
      powers[e - first] = u;
      some = tape.add(some, hill(tape, product, u, activates));
      product = hill(tape, product, u, activates != any);
    }
    int share = any ? some : product;
    return new Recorded(tape.add(kinetics.floor[gene], share), share, product, powers);
  }

  /**
   * Returns the power to which an edge's affinity is taken before it meets a level. Where that
   * neither overflows nor loses digits it is n, since many edges then share x^n and all levels
   * K^−n. Otherwise it is 1.
   */
  public static double outerExponent(Plan plan, int edge) {
    double n = plan.hill[edge];
    return n <= HARMLESS_EXPONENT && 2 * n == Math.rint(2 * n) ? n : 1;
  }

  /** Records u as two factors. */
  private static int[] powers(RecordedKinetics kinetics, int edge, int level) {
    Tape tape = kinetics.tape;
    double n = kinetics.plan.hill[edge];
    if (n == outerExponent(kinetics.plan, edge)) {
      return new int[] {tape.power(level, n), kinetics.strength[edge]};
    }
    int x = tape.times(level, kinetics.strength[edge]);
    int saturated = tape.constant(StrictMath.pow(SATURATED, 1 / n));
    return new int[] {tape.power(n > HARMLESS_EXPONENT ? tape.min(x, saturated) : x, n), Tape.ONE};
  }

  /** Records a value times u / (1 + u), or times 1 / (1 + u). */
  private static int hill(Tape tape, int value, int[] u, boolean rising) {
    return rising ? tape.saturate(value, u[0], u[1]) : tape.damp(value, u[0], u[1]);
  }

  /** Returns an edge's elasticity. */
  public static double elasticity(Plan plan, int edge, Factors factors) {
    double size = largestElasticity(plan, edge, factors, factors);
    return plan.activates[edge] ? size : -size;
  }

  /** Records it. */
  public static int elasticity(Tape tape, Plan plan, int edge, Recorded target) {
    return product(tape, plan, edge, plan.activates[edge] ? 1 : -1, target, target);
  }

  /**
   * Returns the most that an elasticity's size can be between the corners at which its target is
   * lowest and highest; or with those swapped, the least. An AND gate's own factor rises with its
   * level and its edges' fall, and an OR gate's do the reverse.
   */
  public static double largestElasticity(Plan plan, int edge, Factors lowest, Factors highest) {
    int gene = plan.target[edge];
    boolean any = plan.orGate[gene];
    return plan.hill[edge]
        * (any ? highest : lowest).ofEdge[edge]
        * (any ? lowest : highest).ofGene[gene];
  }

  /** Records that. */
  public static int largestElasticity(
      Tape tape, Plan plan, int edge, Recorded lowest, Recorded highest) {
    boolean any = plan.orGate[plan.target[edge]];
    return product(tape, plan, edge, 1, any ? highest : lowest, any ? lowest : highest);
  }

  private static int product(
      Tape tape, Plan plan, int edge, int sign, Recorded forEdge, Recorded forGene) {
    int gene = plan.target[edge];
    int ofGene = tape.over(forGene.product, forGene.level);
    return hill(
        tape,
        tape.times(tape.constant(sign * plan.hill[edge]), ofGene),
        forEdge.powers[edge - plan.firstEdge[gene]],
        plan.activates[edge] == plan.orGate[gene]);
  }
}
