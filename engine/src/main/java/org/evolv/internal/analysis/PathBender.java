package org.evolv.internal.analysis;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.evolv.internal.kernel.EvaluatorBatch;
import org.evolv.internal.kernel.Kernel;
import org.evolv.internal.kernel.Lanes;
import org.evolv.model.Coordinates;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Settings;

/**
 * Bends a path of straight pieces in log parameters to raise its lowest objective. The ends stay.
 *
 * <p>Each round samples every piece at a few random positions, so that no dip can hide between
 * fixed ones, and moves the corners up the gradient of the samples' soft minimum. One batch gives a
 * sample and its 15 forward differences. Steps follow Adam (Kingma and Ba 2015), which makes them
 * independent of the objective's scale: the protein penalty can be 1e6 bits midway.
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

  /** Large beside the objective's roughness of 1e-7 bits, and small beside its features. */
  private static final double DIFFERENCE = 1e-3;

  private static final double BOX = 40;
  private static final int N = Parameters.COUNT;

  private final Network network;
  private final Lanes lanes;
  private final EvaluatorBatch batch;
  private final double[] theta = new double[Lanes.padded(N)];
  private final double[] positions = new double[PIECES * SAMPLES];
  private final double[] values = new double[PIECES * SAMPLES];
  private final double[][] slopes = new double[PIECES * SAMPLES][N];

  PathBender(Network network, Kernel kernel, Settings settings) {
    this.network = network;
    lanes = kernel.lanes();
    batch = new EvaluatorBatch(kernel, settings);
  }

  /** Returns the corners of the straight path, ends included. */
  double[][] straight(Parameters from, Parameters to) {
    double[] start = Segment.encode(Coordinates.LOG, from);
    double[] end = Segment.encode(Coordinates.LOG, to);
    double[][] corners = new double[PIECES + 1][start.length];
    for (int c = 0; c < PIECES; c++) {
      lanes.step(corners[c], start, (double) c / PIECES, end, start);
    }
    corners[PIECES] = end;
    return corners;
  }

  /** Moves the inner corners. */
  void bend(double[][] corners, UniformRandomProvider random) {
    for (int slot = 0; slot < EvaluatorBatch.SLOTS; slot++) {
      batch.begin(slot, network);
    }
    double[][] momentum = new double[PIECES + 1][N];
    double[][] power = new double[PIECES + 1][N];
    for (int round = 0; round < ROUNDS; round++) {
      double progress = round / (ROUNDS - 1.0);
      for (int s = 0; s < values.length; s++) {
        sample(corners, s, (s % SAMPLES + random.nextDouble()) / SAMPLES);
      }
      double[][] gradient =
          gradient(FIRST_SOFTNESS * StrictMath.pow(LAST_SOFTNESS / FIRST_SOFTNESS, progress));
      double step = FIRST_STEP * StrictMath.pow(LAST_STEP / FIRST_STEP, progress);
      for (int c = 1; c < PIECES; c++) {
        for (int k = 0; k < N; k++) {
          momentum[c][k] += 0.2 * (gradient[c][k] - momentum[c][k]);
          power[c][k] += 0.05 * (gradient[c][k] * gradient[c][k] - power[c][k]);
          double moved = corners[c][k] + step * momentum[c][k] / (Math.sqrt(power[c][k]) + 1e-4);
          corners[c][k] = Math.max(Parameters.lowest(k) == 1 ? 0 : -BOX, Math.min(BOX, moved));
        }
      }
    }
  }

  private void sample(double[][] corners, int s, double position) {
    double[] from = corners[s / SAMPLES];
    lanes.step(theta, from, position, corners[s / SAMPLES + 1], from);
    lanes.exp(theta, theta, Double.POSITIVE_INFINITY);
    batch.load(N, theta);
    for (int k = 0; k < N; k++) {
      double held = theta[k];
      theta[k] *= 1 + DIFFERENCE;
      batch.load(k, theta);
      theta[k] = held;
    }
    batch.evaluate();
    positions[s] = position;
    values[s] = batch.objective(N);
    double squares = 0;
    for (int k = 0; k < N; k++) {
      slopes[s][k] = (batch.objective(k) - values[s]) / DIFFERENCE;
      squares += slopes[s][k] * slopes[s][k];
    }
    // A difference across a fold is a jump and no slope, so none may outweigh the other samples.
    for (int k = 0; k < N && squares > 1; k++) {
      slopes[s][k] /= Math.sqrt(squares);
    }
  }

  private double[][] gradient(double softness) {
    double lowest = Arrays.stream(values).min().orElseThrow();
    // Far below zero the whole valley is raised at once, rather than its deepest point alone.
    double width = softness * (1 + Math.max(0, -lowest));
    double[][] gradient = new double[PIECES + 1][N];
    for (int s = 0; s < values.length; s++) {
      double weight = StrictMath.exp((lowest - values[s]) / width);
      for (int k = 0; k < N; k++) {
        gradient[s / SAMPLES][k] += weight * (1 - positions[s]) * slopes[s][k];
        gradient[s / SAMPLES + 1][k] += weight * positions[s] * slopes[s][k];
      }
    }
    return gradient;
  }
}
