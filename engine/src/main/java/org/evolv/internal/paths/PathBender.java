package org.evolv.internal.paths;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.objective.Batch;
import org.evolv.internal.objective.Objective;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.model.Coordinates;

/**
 * Bends a path of straight pieces in log parameters to raise its lowest objective. The ends stay.
 *
 * <p>Each round samples every piece at a few random positions, so that no dip can hide between
 * fixed ones, and moves the corners up the gradient of the samples' soft minimum. The samples share
 * batches. Steps follow Adam (Kingma and Ba 2015), which makes them independent of the objective's
 * scale: the protein penalty can be 1e6 bits midway.
 */
final class PathBender {
  static final int PIECES = 16;
  private static final int SAMPLES = 4;
  private static final int ROUNDS = 250;

  /** The step in log parameters, which falls geometrically over the rounds. */
  private static final double FIRST_STEP = 0.15;

  private static final double LAST_STEP = 0.005;

  /** How far above the lowest sample, in bits, another still counts; it falls likewise. */
  private static final double FIRST_SOFTNESS = 0.3;

  private static final double LAST_SOFTNESS = 0.02;

  private final Problem problem;
  private final int n;
  private final double[] lowest;
  private final double[] highest;
  private final Lanes lanes;
  private final Batch batch;
  private final double[] positions = new double[PIECES * SAMPLES];
  private final double[] values = new double[PIECES * SAMPLES];
  private final double[][] gradients;

  PathBender(Problem problem, Objective objective, Kernel kernel) {
    this.problem = problem;
    n = problem.parameters().size();
    lowest = problem.parameters().stream().mapToDouble(Parameter::lowestLog).toArray();
    highest = problem.parameters().stream().mapToDouble(Parameter::highestLog).toArray();
    lanes = Lanes.of(kernel);
    batch = Batch.of(problem, objective, kernel, true);
    gradients = new double[PIECES * SAMPLES][n];
  }

  /** Returns the corners of the straight path, ends included. */
  static double[][] straight(double[] from, double[] to) {
    double[] start = Segment.encode(Coordinates.LOG, from);
    double[] end = Segment.encode(Coordinates.LOG, to);
    double[][] corners = new double[PIECES + 1][start.length];
    for (int c = 0; c < PIECES; c++) {
      Segment.interpolate(corners[c], start, end, (double) c / PIECES);
    }
    corners[PIECES] = end;
    return corners;
  }

  /** Moves the inner corners. */
  void bend(double[][] corners, UniformRandomProvider random) {
    for (int lane = 0; lane < batch.lanes(); lane++) {
      batch.begin(lane, problem);
    }
    double[][] momentum = new double[PIECES + 1][n];
    double[][] power = new double[PIECES + 1][n];
    for (int round = 0; round < ROUNDS; round++) {
      double progress = round / (ROUNDS - 1.0);
      for (int s = 0; s < values.length; s++) {
        positions[s] = (s % SAMPLES + random.nextDouble()) / SAMPLES;
      }
      for (int first = 0; first < values.length; first += batch.lanes()) {
        sample(corners, first, Math.min(batch.lanes(), values.length - first));
      }
      double[][] gradient =
          gradient(FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, progress));
      double step = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, progress);
      for (int c = 1; c < PIECES; c++) {
        for (int k = 0; k < n; k++) {
          momentum[c][k] += 0.2 * (gradient[c][k] - momentum[c][k]);
          power[c][k] += 0.05 * (gradient[c][k] * gradient[c][k] - power[c][k]);
          double moved = corners[c][k] + step * momentum[c][k] / (Math.sqrt(power[c][k]) + 1e-4);
          corners[c][k] = Math.max(lowest[k], Math.min(highest[k], moved));
        }
      }
    }
  }

  /** Evaluates some neighbouring samples, one per lane. */
  private void sample(double[][] corners, int first, int count) {
    for (int lane = 0, s = first; lane < count; lane++, s++) {
      double[] theta = batch.points[lane];
      Segment.interpolate(theta, corners[s / SAMPLES], corners[s / SAMPLES + 1], positions[s]);
      lanes.exp(theta, theta, theta.length);
    }
    batch.evaluate(-1 >>> (Integer.SIZE - count));
    for (int lane = 0, s = first; lane < count; lane++, s++) {
      values[s] = batch.values[lane];
      double[] gradient = batch.gradients[lane];
      double squares = 0;
      for (double derivative : gradient) {
        squares += derivative * derivative;
      }
      // A gradient grows without limit at a fold, and none may outweigh the other samples.
      double norm = Math.max(1, Math.sqrt(squares));
      for (int k = 0; k < n; k++) {
        gradients[s][k] = Double.isFinite(values[s]) ? gradient[k] / norm : 0;
      }
    }
  }

  private double[][] gradient(double softness) {
    // A sample without a stable state has no gradient to follow, and so no weight.
    double least = Arrays.stream(values).filter(Double::isFinite).min().orElse(0);
    // Far below zero the whole valley is raised at once, rather than its deepest point alone.
    double width = softness * (1 + Math.max(0, -least));
    double[][] gradient = new double[PIECES + 1][n];
    for (int s = 0; s < values.length; s++) {
      double weight = Double.isFinite(values[s]) ? StrictMath.exp((least - values[s]) / width) : 0;
      for (int k = 0; k < n; k++) {
        gradient[s / SAMPLES][k] += weight * (1 - positions[s]) * gradients[s][k];
        gradient[s / SAMPLES + 1][k] += weight * positions[s] * gradients[s][k];
      }
    }
    return gradient;
  }
}
