package org.evolv.internal.general.plan;

import java.util.Arrays;

/**
 * A circuit's parameters in the terms of its {@link Gate}s, under one input at a time. An edge's
 * affinity is 1 / K, and an inducer multiplies K by s.
 */
public final class Kinetics {
  public final Plan plan;

  /**
   * The genes' floors, ranges and decay rates; each edge's affinity without and with inducer; and
   * both again to the edge's {@link Gate#outerExponent}.
   */
  final double[] values;

  /** Each edge's affinity under the present input. */
  final double[] affinity;

  /** Each edge's exponent if it is whole, and otherwise 0. */
  final int[] whole;

  /** Twice each edge's outer exponent. */
  private final int[] halves;

  private final double reporterDecay;

  /** Makes room for a point. */
  public Kinetics(Plan plan, double reporterDecay) {
    this.plan = plan;
    this.reporterDecay = reporterDecay;
    values = new double[3 * plan.genes + 4 * plan.edges];
    affinity = new double[plan.edges];
    halves = new int[plan.edges];
    Arrays.setAll(halves, e -> (int) (2 * Gate.outerExponent(plan, e)));
    whole = new int[plan.edges];
    Arrays.setAll(whole, e -> plan.hill[e] == Math.rint(plan.hill[e]) ? (int) plan.hill[e] : 0);
  }

  /**
   * Returns the place among the values of a gene's range, and likewise below. Floors come first.
   */
  static int rangeAt(Plan plan, int gene) {
    return plan.genes + gene;
  }

  static int decayAt(Plan plan, int gene) {
    return 2 * plan.genes + gene;
  }

  static int affinityAt(Plan plan, int edge, int input) {
    return 3 * plan.genes + 2 * edge + ((input & plan.inducerBit[plan.source[edge]]) != 0 ? 1 : 0);
  }

  static int strengthAt(Plan plan, int edge, int input) {
    return affinityAt(plan, edge, input) + 2 * plan.edges;
  }

  /** Takes a point. */
  public void load(double[] theta) {
    for (int j = 0; j < plan.genes; j++) {
      double decay = j == plan.reporter ? reporterDecay : theta[plan.decay[j]];
      double lifetime = 1 / decay;
      values[j] = theta[plan.basal] * lifetime;
      values[rangeAt(plan, j)] = theta[plan.maximal[j]] * lifetime;
      values[decayAt(plan, j)] = decay;
    }
    for (int e = 0, at = 3 * plan.genes; e < plan.edges; e++, at += 2) {
      int scale = plan.scale[plan.source[e]];
      double plain = 1 / theta[plan.binding[e]];
      values[at] = plain;
      values[at + 1] = scale == Plan.NONE ? plain : plain / theta[scale];
      values[at + 2 * plan.edges] = power(plain, halves[e]);
      values[at + 2 * plan.edges + 1] =
          scale == Plan.NONE ? values[at + 2 * plan.edges] : power(values[at + 1], halves[e]);
    }
  }

  private static double power(double x, int halves) {
    double power = (halves & 1) == 0 ? x : x * Math.sqrt(x);
    for (int rest = halves; rest > 3; rest -= 2) {
      power *= x;
    }
    return power;
  }

  /** Takes the point that another has loaded. */
  public void load(Kinetics other) {
    System.arraycopy(other.values, 0, values, 0, values.length);
  }

  /** Chooses the input. */
  public void induce(int input) {
    for (int e = 0; e < plan.edges; e++) {
      affinity[e] = values[affinityAt(plan, e, input)];
    }
  }

  /** Returns a gene's lowest steady level. */
  public double floor(int gene) {
    return values[gene];
  }

  double range(int gene) {
    return values[rangeAt(plan, gene)];
  }

  /** Returns its highest. */
  public double ceiling(int gene) {
    return floor(gene) + range(gene);
  }

  /** Returns its decay rate. */
  public double decay(int gene) {
    return values[decayAt(plan, gene)];
  }

  /** Returns a gene's steady level, where its activators and its repressors have these levels. */
  public double level(int gene, double[] activators, double[] repressors, Gate.Factors factors) {
    return Gate.level(this, gene, activators, repressors, factors);
  }
}
