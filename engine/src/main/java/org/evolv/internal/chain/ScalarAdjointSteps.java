package org.evolv.internal.chain;

import static org.evolv.internal.chain.ChainAdjoint.A;
import static org.evolv.internal.chain.ChainAdjoint.B;
import static org.evolv.internal.chain.ChainAdjoint.BY_FLOOR;
import static org.evolv.internal.chain.ChainAdjoint.BY_LEVEL;
import static org.evolv.internal.chain.ChainAdjoint.BY_PLAIN;
import static org.evolv.internal.chain.ChainAdjoint.BY_SIZE;
import static org.evolv.internal.chain.ChainAdjoint.BY_SLOPE;
import static org.evolv.internal.chain.ChainAdjoint.BY_TOTAL;
import static org.evolv.internal.chain.ChainAdjoint.C;
import static org.evolv.internal.chain.ChainAdjoint.FROM_REPORTER;
import static org.evolv.internal.chain.ChainAdjoint.G;
import static org.evolv.internal.chain.ChainAdjoint.GAIN;
import static org.evolv.internal.chain.ChainAdjoint.LEAST_MARGIN;
import static org.evolv.internal.chain.ChainAdjoint.LEVEL;
import static org.evolv.internal.chain.ChainAdjoint.LEVEL_BY_AFFINITY;
import static org.evolv.internal.chain.ChainAdjoint.ONES;
import static org.evolv.internal.chain.ChainAdjoint.SLOPE;
import static org.evolv.internal.chain.ChainAdjoint.SLOPE_BY_AFFINITY;
import static org.evolv.internal.chain.ChainAdjoint.SLOPE_BY_REGULATOR;
import static org.evolv.internal.chain.ChainAdjoint.block;
import static org.evolv.internal.lyapunov.Cascade.LANES;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_FIRST;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_GAIN;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_SECOND;
import static org.evolv.internal.lyapunov.CascadeGradient.BY_THIRD;
import static org.evolv.internal.lyapunov.CascadeGradient.DELTA;
import static org.evolv.internal.lyapunov.CascadeGradient.FIRST;
import static org.evolv.internal.lyapunov.CascadeGradient.SECOND;
import static org.evolv.internal.lyapunov.CascadeGradient.THIRD;
import static org.evolv.internal.lyapunov.CascadeGradient.WEIGHT;

import org.evolv.internal.lyapunov.CascadeGradient;

/** The steps in one lane after another. */
final class ScalarAdjointSteps implements ChainAdjoint.Steps {
  private final Workspace points;
  private final CascadeGradient gradient;
  private final double[] rows;

  ScalarAdjointSteps(Workspace points, CascadeGradient gradient, double[] rows) {
    this.points = points;
    this.gradient = gradient;
    this.rows = rows;
  }

  @Override
  public void regulate(int gene, int input, int lanes) {
    double[] hill = points.rows;
    int own = block(gene);
    int regulator = block(points.cascade.driver(gene)) + LEVEL;
    int affinity = points.affinity(gene, input);
    int bare = points.hill(gene) + Hill.BARE;
    int bound = points.hill(gene) + Hill.BOUND;
    int swing = points.hill(gene) + Hill.SWING;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double x = rows[regulator + i];
      double kx = hill[affinity + i] * x;
      double u = kx * x;
      double inverse = 1 / ((u + 1) * x);
      double r = inverse * x;
      double slope = kx * hill[swing + i] * r * r;
      rows[own + LEVEL + i] = (u * hill[bound + i] + hill[bare + i]) * r;
      rows[own + SLOPE + i] = slope;
      rows[own + LEVEL_BY_AFFINITY + i] = slope * x * 0.5;
      rows[own + SLOPE_BY_AFFINITY + i] = r + r - 1;
      rows[own + SLOPE_BY_REGULATOR + i] = (u * -3.0 + 1) * inverse;
    }
  }

  @Override
  public void seed(int branch, int input, int lanes) {
    int at = input * LANES;
    double[] mean = points.mean[branch];
    double[] variance = points.variance[branch];
    double[] byMeans = points.states.mean.derivatives[branch];
    double[] byVariances = points.states.variance.derivatives[branch];
    double[] byTotals = points.states.total.derivatives[branch];
    double[] noise = gradient.rows;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      // The reporter's variance is m_G² y + X_G.
      double byVariance = byVariances[at + i];
      double byTotal = byTotals[at + i];
      double slope = rows[G + SLOPE + i];
      double byLevel = byMeans[at + i] + byVariance + byTotal;
      double bySlope = (byVariance + byVariance) * (variance[at + i] - mean[at + i]);
      rows[G + BY_LEVEL + i] = byLevel;
      rows[G + BY_SLOPE + i] = bySlope;
      rows[FROM_REPORTER + i] += slope * byLevel + rows[G + SLOPE_BY_REGULATOR + i] * bySlope;
      rows[BY_TOTAL + i] += byTotal;
      noise[WEIGHT + i] += byVariance * slope * slope;
    }
  }

  @Override
  public void weigh(int lanes) {
    double[] noise = gradient.rows;
    int second = points.loopLength > 1 ? B + SLOPE : ONES;
    int third = points.loopLength > 2 ? C + SLOPE : ONES;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double gain = rows[A + SLOPE + i] * rows[second + i] * rows[third + i];
      double slopeB = rows[B + SLOPE + i];
      double slopeC = rows[C + SLOPE + i];
      double pastC = slopeC * slopeC;
      rows[GAIN + i] = gain;
      noise[DELTA + i] = Math.max(1 - gain, LEAST_MARGIN);
      noise[FIRST + i] = slopeB * slopeB * pastC * rows[A + LEVEL + i];
      noise[SECOND + i] = pastC * rows[B + LEVEL + i];
      noise[THIRD + i] = rows[C + LEVEL + i];
    }
  }

  @Override
  public void throughLoop(int lanes) {
    double[] noise = gradient.rows;
    double ifOne = points.loopLength == 1 ? 1 : 0;
    double ifTwo = points.loopLength == 2 ? 1 : 0;
    double ifThree = points.loopLength == 3 ? 1 : 0;
    double ifLonger = 1 - ifOne;
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double slopeB = rows[B + SLOPE + i];
      double slopeC = rows[C + SLOPE + i];
      double pastC = slopeC * slopeC;
      double byTotal = rows[BY_TOTAL + i];
      double byFirst = noise[BY_FIRST + i];
      double bySecond = noise[BY_SECOND + i];
      double bySlopeA = noise[BY_GAIN + i] * rows[GAIN + i];
      double byPastB = (byFirst + byFirst) * noise[FIRST + i];
      double bySlopeB = bySlopeA * ifLonger + byPastB;
      double bySlopeC = (bySecond + bySecond) * noise[SECOND + i] + bySlopeA * ifThree + byPastB;
      double toDriver = rows[A + SLOPE_BY_REGULATOR + i] * bySlopeA;
      double byC = toDriver * ifThree + byTotal + noise[BY_THIRD + i] + rows[FROM_REPORTER + i];
      double byB =
          toDriver * ifTwo
              + byTotal
              + bySecond * pastC
              + rows[C + SLOPE_BY_REGULATOR + i] * bySlopeC
              + slopeC * byC;
      double byA =
          (toDriver * ifOne
                  + byTotal
                  + slopeB * slopeB * pastC * byFirst
                  + rows[B + SLOPE_BY_REGULATOR + i] * bySlopeB
                  + slopeB * byB)
              / noise[DELTA + i];
      double feedback = rows[A + SLOPE + i] * byA;
      rows[A + BY_LEVEL + i] = byA;
      rows[B + BY_LEVEL + i] = (slopeC * ifThree + ifTwo) * feedback + byB;
      rows[C + BY_LEVEL + i] = feedback * ifThree + byC;
      rows[A + BY_SLOPE + i] = bySlopeA;
      rows[B + BY_SLOPE + i] = bySlopeB;
      rows[C + BY_SLOPE + i] = bySlopeC;
    }
  }

  @Override
  public void add(int gene, int input, int lanes) {
    int own = block(gene);
    int byAffinity = own + BY_PLAIN + points.affinity(gene, input) - points.affinity(gene, 0);
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      double byLevel = rows[own + BY_LEVEL + i];
      double bySlope = rows[own + BY_SLOPE + i];
      rows[own + BY_FLOOR + i] += byLevel;
      rows[own + BY_SIZE + i] += byLevel * rows[own + LEVEL + i] + bySlope;
      rows[byAffinity + i] +=
          byLevel * rows[own + LEVEL_BY_AFFINITY + i] + bySlope * rows[own + SLOPE_BY_AFFINITY + i];
    }
  }
}
