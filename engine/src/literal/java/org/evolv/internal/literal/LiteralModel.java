package org.evolv.internal.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/**
 * One point of the model, solved step by step as the paper describes. It is meant to be read, and
 * is right only where the polynomial and the Lyapunov equation are well conditioned.
 */
@SuppressWarnings({"EnumOrdinal", "deprecation"}) // A gene's ordinal is its place in the chain.
public final class LiteralModel {
  /** Where each kind of parameter begins. */
  private static final int MAXIMAL = Parameters.NAMES.indexOf("aA");

  private static final int BINDING = Parameters.NAMES.indexOf("KA");
  private static final int DECAY = Parameters.NAMES.indexOf("RA");
  private static final int SCALE = Parameters.NAMES.indexOf("sA");

  /** Integration breaks at every whole standard deviation of every mode, this far out. */
  private static final int REACH = 8;

  private static final double[] GAUSS_NODES = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };
  private static final double[] GAUSS_WEIGHTS = {
    0.23692688505618908,
    0.47862867049936647,
    0.5688888888888889,
    0.47862867049936647,
    0.23692688505618908
  };

  private final Network network;
  private final Parameters theta;
  private final double reporterDecay;

  /** Fixes the network and its parameters. */
  public LiteralModel(Network network, Parameters theta, Settings settings) {
    this.network = network;
    this.theta = theta;
    reporterDecay = settings.get(Setting.REPORTER_DECAY);
  }

  private double decay(Gene gene) {
    return gene == Gene.G ? reporterDecay : theta.get(DECAY + gene.ordinal());
  }

  private double maximalRate(Gene gene) {
    return theta.get(MAXIMAL + gene.ordinal());
  }

  /** Dividing the regulator by s is the same as multiplying K by it. */
  private double squaredK(Gene gene, Input input) {
    Gene regulator = network.regulator(gene);
    double k =
        theta.get(BINDING + gene.ordinal())
            * (input.induces(regulator) ? theta.get(SCALE + regulator.ordinal()) : 1);
    return k * k;
  }

  private double production(Gene gene, Input input, double x) {
    double k2 = squaredK(gene, input);
    return theta.get(0)
        + maximalRate(gene) * (network.isActivated(gene) ? x * x : k2) / (x * x + k2);
  }

  /** Returns the polynomial in A, of degree 3, 5 or 9, whose roots are the steady states. */
  public double[] polynomial(Input input) {
    double[] top = {0, 1};
    double[] bottom = {1, 0};
    for (int step = 1; step <= network.loopLength(); step++) {
      Gene gene = Gene.values()[step % network.loopLength()];
      double[] x2 = times(top, top);
      double[] k2 = times(new double[] {squaredK(gene, input)}, times(bottom, bottom));
      double[] sum = combine(1, x2, 1, k2);
      top = combine(theta.get(0), sum, maximalRate(gene), network.isActivated(gene) ? x2 : k2);
      bottom = times(new double[] {decay(gene)}, sum);
    }
    return combine(1, times(new double[] {1, 0}, top), -1, times(new double[] {0, 1}, bottom));
  }

  private static double[] times(double[] p, double[] q) {
    double[] product = new double[p.length + q.length - 1];
    for (int i = 0; i < p.length; i++) {
      for (int k = 0; k < q.length; k++) {
        product[i + k] += p[i] * q[k];
      }
    }
    return product;
  }

  private static double[] combine(double a, double[] p, double b, double[] q) {
    return IntStream.range(0, p.length).mapToDouble(i -> a * p[i] + b * q[i]).toArray();
  }

  /** Returns the levels of A, B, C and G that go with a steady level of A. */
  public double[] levels(Input input, double a) {
    double[] x = {a, 0, 0, 0};
    for (Gene gene : List.of(Gene.B, Gene.C, Gene.G)) {
      x[gene.ordinal()] = production(gene, input, x[gene.ordinal() - 1]) / decay(gene);
    }
    return x;
  }

  /** Returns the 4×4 Jacobian by rows. */
  public double[] jacobian(Input input, double[] x) {
    double[] jacobian = new double[16];
    for (Gene gene : Gene.values()) {
      int regulator = network.regulator(gene).ordinal();
      double k2 = squaredK(gene, input);
      double sum = x[regulator] * x[regulator] + k2;
      jacobian[4 * gene.ordinal() + regulator] +=
          (network.isActivated(gene) ? 2 : -2)
              * maximalRate(gene)
              * k2
              * x[regulator]
              / (sum * sum);
      jacobian[5 * gene.ordinal()] -= decay(gene);
    }
    return jacobian;
  }

  /** Returns D = diag(α + R X) by rows. */
  public double[] noise(Input input, double[] x) {
    double[] noise = new double[16];
    for (Gene gene : Gene.values()) {
      noise[5 * gene.ordinal()] =
          production(gene, input, x[network.regulator(gene).ordinal()])
              + decay(gene) * x[gene.ordinal()];
    }
    return noise;
  }

  /** Returns the stable steady states under an input, in order of A. */
  public List<SteadyState> states(Input input) {
    List<SteadyState> states = new ArrayList<>();
    for (double root : Dense.realRoots(polynomial(input))) {
      double[] x = levels(input, root);
      double[] jacobian = jacobian(input, x);
      if (root > 0 && Dense.isStable(4, jacobian)) {
        double variance = Dense.lyapunov(4, jacobian, noise(input, x))[15];
        states.add(new SteadyState(x[0], x[1], x[2], x[3], variance, loopGain(jacobian)));
      }
    }
    return states;
  }

  /** Returns the slope of the loop map at the state that has this Jacobian. */
  public double loopGain(double[] jacobian) {
    double gain = 1;
    for (int j = 0; j < network.loopLength(); j++) {
      Gene gene = Gene.values()[j];
      int regulator = network.regulator(gene).ordinal();
      gain *= jacobian[4 * j + regulator] / decay(gene) + (regulator == j ? 1 : 0);
    }
    return gain;
  }

  /** Returns the mutual information in bits. */
  public double information() {
    return information(Input.all().stream().map(this::states).toList());
  }

  /** Returns the mean over inputs of ∫ P(G|i) log2(P(G|i) / P(G)) dG, for each input's modes. */
  public static double information(List<List<SteadyState>> modes) {
    return information(modes, 1);
  }

  /** The same with this many panels per standard deviation. One is good to about 1e-7 bits. */
  public static double information(List<List<SteadyState>> modes, int panels) {
    double[] breaks =
        modes.stream()
            .flatMap(List::stream)
            .flatMapToDouble(
                mode ->
                    IntStream.rangeClosed(-REACH * panels, REACH * panels)
                        .mapToDouble(z -> mode.g() + z * Math.sqrt(mode.variance()) / panels))
            .sorted()
            .toArray();
    double nats = 0;
    for (int b = 1; b < breaks.length; b++) {
      double half = (breaks[b] - breaks[b - 1]) / 2;
      for (int node = 0; node < GAUSS_NODES.length; node++) {
        nats +=
            GAUSS_WEIGHTS[node]
                * half
                * integrand(modes, breaks[b - 1] + half * (1 + GAUSS_NODES[node]));
      }
    }
    return nats / Math.log(2);
  }

  private static double integrand(List<List<SteadyState>> modes, double g) {
    double[] given = new double[modes.size()];
    double marginal = 0;
    for (int i = 0; i < given.length; i++) {
      for (SteadyState mode : modes.get(i)) {
        double gap = g - mode.g();
        given[i] +=
            Math.exp(-gap * gap / (2 * mode.variance()))
                / Math.sqrt(2 * Math.PI * mode.variance())
                / modes.get(i).size();
      }
      marginal += given[i] / given.length;
    }
    double sum = 0;
    for (double p : given) {
      sum += p > 1e-290 ? p * Math.log(p / marginal) : 0;
    }
    return sum / given.length;
  }
}
