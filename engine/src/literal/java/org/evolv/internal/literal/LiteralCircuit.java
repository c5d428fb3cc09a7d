package org.evolv.internal.literal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.evolv.model.Mode;
import org.evolv.model.ParameterSet;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;
import org.evolv.model.Wiring;

/**
 * One point of any circuit, solved plainly: Newton's method from corners and the middle,
 * eigenvalues, and the Kronecker system. It can miss a state, and is right only where those are
 * well conditioned.
 */
public final class LiteralCircuit {
  /** The first so many genes start high and low in every combination, and the rest go with them. */
  private static final int CORNER_GENES = 4;

  private static final int RELAXATIONS = 60;
  private static final int NEWTON_STEPS = 40;

  private final ParameterSet theta;
  private final Wiring circuit;
  private final List<String> genes;
  private final int n;
  private final double[] maximal;
  private final double[] decay;

  /** An edge under one input, with the level of its source at which it is half on. */
  private record Site(int source, int target, boolean activates, double hill, double half) {
    double satisfied(double[] x) {
      double u = Math.pow(x[source] / half, hill);
      return (activates ? u : 1) / (1 + u);
    }
  }

  /** Takes a point of a circuit, whose parameters are named as in a table. */
  public LiteralCircuit(ParameterSet theta, Settings settings) {
    this.theta = theta;
    circuit = theta.network();
    genes = circuit.genes();
    n = genes.size();
    maximal = genes.stream().mapToDouble(gene -> theta.get("a_" + gene)).toArray();
    decay =
        genes.stream()
            .mapToDouble(
                gene ->
                    gene.equals(circuit.reporter())
                        ? settings.get(Setting.REPORTER_DECAY)
                        : theta.get("R_" + gene))
            .toArray();
  }

  private List<Site> sites(int input) {
    return circuit.edges().stream()
        .map(
            edge ->
                new Site(
                    genes.indexOf(edge.source()),
                    genes.indexOf(edge.target()),
                    edge.activates(),
                    edge.hill(),
                    theta.get("K_" + edge.source() + "_" + edge.target())
                        * (circuit.induces(input, edge.source())
                            ? theta.get("s_" + edge.source())
                            : 1)))
        .toList();
  }

  /** Returns the product over a gene's edges but one of h, or in an OR gate of 1 − h. */
  private double product(List<Site> sites, int gene, int leftOut, double[] x) {
    boolean any = circuit.orGates().contains(genes.get(gene));
    double product = 1;
    for (Site site : sites) {
      if (site.target == gene && site.source != leftOut) {
        product *= any ? 1 - site.satisfied(x) : site.satisfied(x);
      }
    }
    return product;
  }

  private double production(List<Site> sites, int gene, double[] x) {
    double product = product(sites, gene, -1, x);
    return theta.get(0)
        + maximal[gene] * (circuit.orGates().contains(genes.get(gene)) ? 1 - product : product);
  }

  private double[] jacobian(List<Site> sites, double[] x) {
    double[] jacobian = new double[n * n];
    for (Site site : sites) {
      double h = site.satisfied(x);
      double slope = (site.activates ? 1 : -1) * site.hill * h * (1 - h) / x[site.source];
      jacobian[site.target * n + site.source] =
          maximal[site.target] * product(sites, site.target, site.source, x) * slope;
    }
    IntStream.range(0, n).forEach(j -> jacobian[j * n + j] -= decay[j]);
    return jacobian;
  }

  /** A corner's levels after they have relaxed toward a state. */
  private double[] relaxed(List<Site> sites, int corner) {
    double[] x = new double[n];
    Arrays.setAll(
        x, j -> (theta.get(0) + maximal[j] * (corner >> (j % CORNER_GENES) & 1)) / decay[j]);
    for (int round = 0; round < RELAXATIONS * n; round++) {
      int j = round % n;
      x[j] *= Math.pow(production(sites, j, x) / (decay[j] * x[j]), 0.3);
    }
    return x;
  }

  /** Each regulator where its edges are half on. No corner leads to a state of middling levels. */
  private double[] middle(List<Site> sites) {
    double[] x = new double[n];
    Arrays.setAll(
        x,
        j ->
            Math.exp(
                sites.stream()
                    .filter(site -> site.source == j)
                    .mapToDouble(site -> Math.log(site.half))
                    .average()
                    .orElse(Math.log(maximal[j] / decay[j]))));
    return x;
  }

  private Optional<double[]> settle(List<Site> sites, double[] x) {
    for (int step = 0; step < NEWTON_STEPS; step++) {
      DMatrixRMaj loss =
          new DMatrixRMaj(
              IntStream.range(0, n)
                  .mapToDouble(j -> decay[j] * x[j] - production(sites, j, x))
                  .toArray());
      DMatrixRMaj move = new DMatrixRMaj(n, 1);
      CommonOps_DDRM.solve(DMatrixRMaj.wrap(n, n, jacobian(sites, x)), loss, move);
      double length = IntStream.range(0, n).mapToDouble(j -> Math.abs(move.get(j) / x[j])).sum();
      Arrays.setAll(x, j -> x[j] * Math.exp(move.get(j) / x[j] / Math.max(1, length)));
      if (length < 1e-11) {
        return Optional.of(x);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the stable states that it finds under an input, counted from 1, by the reporter's
   * level.
   */
  public List<Mode> states(int input) {
    List<Site> sites = sites(input);
    List<double[]> steady = new ArrayList<>();
    int corners = 1 << Math.min(n, CORNER_GENES);
    for (int corner = 0; corner <= corners; corner++) {
      settle(sites, corner < corners ? relaxed(sites, corner) : middle(sites))
          .filter(
              x ->
                  steady.stream()
                      .noneMatch(
                          y ->
                              IntStream.range(0, n)
                                  .allMatch(j -> Math.abs(x[j] / y[j] - 1) < 1e-6)))
          .ifPresent(steady::add);
    }
    int g = genes.indexOf(circuit.reporter());
    List<Mode> modes = new ArrayList<>();
    for (double[] x : steady) {
      if (Dense.isStable(n, jacobian(sites, x))) {
        double[] noise = new double[n * n];
        IntStream.range(0, n)
            .forEach(j -> noise[j * n + j] = production(sites, j, x) + decay[j] * x[j]);
        modes.add(
            new Mode(
                Arrays.stream(x).boxed().toList(),
                x[g],
                Dense.lyapunov(n, jacobian(sites, x), noise)[g * n + g]));
      }
    }
    modes.sort(Comparator.comparingDouble(Mode::mean));
    return modes;
  }

  /** Returns the mutual information in bits, or NaN if some input has no stable state. */
  @SuppressWarnings("deprecation")
  public double information() {
    List<List<SteadyState>> modes =
        IntStream.rangeClosed(1, circuit.inputs())
            .mapToObj(
                input ->
                    states(input).stream()
                        .map(mode -> new SteadyState(0, 0, 0, mode.mean(), mode.variance(), 0))
                        .toList())
            .toList();
    return modes.contains(List.of()) ? Double.NaN : LiteralModel.information(modes);
  }
}
