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
import static org.evolv.internal.simd.VectorWidth.DOUBLES;

import jdk.incubator.vector.DoubleVector;
import org.evolv.internal.lyapunov.CascadeGradient;

/** The vector twin of {@link ScalarAdjointSteps}. It takes all lanes. */
final class VectorAdjointSteps implements ChainAdjoint.Steps {
  private final Workspace points;
  private final CascadeGradient gradient;
  private final double[] rows;

  VectorAdjointSteps(Workspace points, CascadeGradient gradient, double[] rows) {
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
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, rows, regulator + i);
      DoubleVector kx = DoubleVector.fromArray(DOUBLES, hill, affinity + i).mul(x);
      DoubleVector u = kx.mul(x);
      DoubleVector inverse = DoubleVector.broadcast(DOUBLES, 1.0).div(u.add(1.0).mul(x));
      DoubleVector r = inverse.mul(x);
      DoubleVector slope = kx.mul(DoubleVector.fromArray(DOUBLES, hill, swing + i)).mul(r).mul(r);
      u.mul(DoubleVector.fromArray(DOUBLES, hill, bound + i))
          .add(DoubleVector.fromArray(DOUBLES, hill, bare + i))
          .mul(r)
          .intoArray(rows, own + LEVEL + i);
      slope.intoArray(rows, own + SLOPE + i);
      slope.mul(x).mul(0.5).intoArray(rows, own + LEVEL_BY_AFFINITY + i);
      r.add(r).sub(1.0).intoArray(rows, own + SLOPE_BY_AFFINITY + i);
      u.mul(-3.0).add(1.0).mul(inverse).intoArray(rows, own + SLOPE_BY_REGULATOR + i);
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
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector byVariance = DoubleVector.fromArray(DOUBLES, byVariances, at + i);
      DoubleVector byTotal = DoubleVector.fromArray(DOUBLES, byTotals, at + i);
      DoubleVector slope = DoubleVector.fromArray(DOUBLES, rows, G + SLOPE + i);
      DoubleVector byLevel =
          DoubleVector.fromArray(DOUBLES, byMeans, at + i).add(byVariance).add(byTotal);
      DoubleVector bySlope =
          byVariance
              .add(byVariance)
              .mul(
                  DoubleVector.fromArray(DOUBLES, variance, at + i)
                      .sub(DoubleVector.fromArray(DOUBLES, mean, at + i)));
      byLevel.intoArray(rows, G + BY_LEVEL + i);
      bySlope.intoArray(rows, G + BY_SLOPE + i);
      slope
          .mul(byLevel)
          .add(DoubleVector.fromArray(DOUBLES, rows, G + SLOPE_BY_REGULATOR + i).mul(bySlope))
          .add(DoubleVector.fromArray(DOUBLES, rows, FROM_REPORTER + i))
          .intoArray(rows, FROM_REPORTER + i);
      byTotal
          .add(DoubleVector.fromArray(DOUBLES, rows, BY_TOTAL + i))
          .intoArray(rows, BY_TOTAL + i);
      byVariance
          .mul(slope)
          .mul(slope)
          .add(DoubleVector.fromArray(DOUBLES, noise, WEIGHT + i))
          .intoArray(noise, WEIGHT + i);
    }
  }

  @Override
  public void weigh(int lanes) {
    double[] noise = gradient.rows;
    int second = points.loopLength > 1 ? B + SLOPE : ONES;
    int third = points.loopLength > 2 ? C + SLOPE : ONES;
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector gain =
          DoubleVector.fromArray(DOUBLES, rows, A + SLOPE + i)
              .mul(DoubleVector.fromArray(DOUBLES, rows, second + i))
              .mul(DoubleVector.fromArray(DOUBLES, rows, third + i));
      DoubleVector slopeB = DoubleVector.fromArray(DOUBLES, rows, B + SLOPE + i);
      DoubleVector slopeC = DoubleVector.fromArray(DOUBLES, rows, C + SLOPE + i);
      DoubleVector pastC = slopeC.mul(slopeC);
      gain.intoArray(rows, GAIN + i);
      DoubleVector.broadcast(DOUBLES, 1.0).sub(gain).max(LEAST_MARGIN).intoArray(noise, DELTA + i);
      slopeB
          .mul(slopeB)
          .mul(pastC)
          .mul(DoubleVector.fromArray(DOUBLES, rows, A + LEVEL + i))
          .intoArray(noise, FIRST + i);
      pastC.mul(DoubleVector.fromArray(DOUBLES, rows, B + LEVEL + i)).intoArray(noise, SECOND + i);
      DoubleVector.fromArray(DOUBLES, rows, C + LEVEL + i).intoArray(noise, THIRD + i);
    }
  }

  @Override
  public void throughLoop(int lanes) {
    double[] noise = gradient.rows;
    double ifOne = points.loopLength == 1 ? 1 : 0;
    double ifTwo = points.loopLength == 2 ? 1 : 0;
    double ifThree = points.loopLength == 3 ? 1 : 0;
    double ifLonger = 1 - ifOne;
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector slopeB = DoubleVector.fromArray(DOUBLES, rows, B + SLOPE + i);
      DoubleVector slopeC = DoubleVector.fromArray(DOUBLES, rows, C + SLOPE + i);
      DoubleVector pastC = slopeC.mul(slopeC);
      DoubleVector byTotal = DoubleVector.fromArray(DOUBLES, rows, BY_TOTAL + i);
      DoubleVector byFirst = DoubleVector.fromArray(DOUBLES, noise, BY_FIRST + i);
      DoubleVector bySecond = DoubleVector.fromArray(DOUBLES, noise, BY_SECOND + i);
      DoubleVector bySlopeA =
          DoubleVector.fromArray(DOUBLES, noise, BY_GAIN + i)
              .mul(DoubleVector.fromArray(DOUBLES, rows, GAIN + i));
      DoubleVector byPastB =
          byFirst.add(byFirst).mul(DoubleVector.fromArray(DOUBLES, noise, FIRST + i));
      DoubleVector bySlopeB = bySlopeA.mul(ifLonger).add(byPastB);
      DoubleVector bySlopeC =
          bySecond
              .add(bySecond)
              .mul(DoubleVector.fromArray(DOUBLES, noise, SECOND + i))
              .add(bySlopeA.mul(ifThree))
              .add(byPastB);
      DoubleVector toDriver =
          DoubleVector.fromArray(DOUBLES, rows, A + SLOPE_BY_REGULATOR + i).mul(bySlopeA);
      DoubleVector byC =
          toDriver
              .mul(ifThree)
              .add(byTotal)
              .add(DoubleVector.fromArray(DOUBLES, noise, BY_THIRD + i))
              .add(DoubleVector.fromArray(DOUBLES, rows, FROM_REPORTER + i));
      DoubleVector byB =
          toDriver
              .mul(ifTwo)
              .add(byTotal)
              .add(bySecond.mul(pastC))
              .add(DoubleVector.fromArray(DOUBLES, rows, C + SLOPE_BY_REGULATOR + i).mul(bySlopeC))
              .add(slopeC.mul(byC));
      DoubleVector byA =
          toDriver
              .mul(ifOne)
              .add(byTotal)
              .add(slopeB.mul(slopeB).mul(pastC).mul(byFirst))
              .add(DoubleVector.fromArray(DOUBLES, rows, B + SLOPE_BY_REGULATOR + i).mul(bySlopeB))
              .add(slopeB.mul(byB))
              .div(DoubleVector.fromArray(DOUBLES, noise, DELTA + i));
      DoubleVector feedback = DoubleVector.fromArray(DOUBLES, rows, A + SLOPE + i).mul(byA);
      byA.intoArray(rows, A + BY_LEVEL + i);
      slopeC.mul(ifThree).add(ifTwo).mul(feedback).add(byB).intoArray(rows, B + BY_LEVEL + i);
      feedback.mul(ifThree).add(byC).intoArray(rows, C + BY_LEVEL + i);
      bySlopeA.intoArray(rows, A + BY_SLOPE + i);
      bySlopeB.intoArray(rows, B + BY_SLOPE + i);
      bySlopeC.intoArray(rows, C + BY_SLOPE + i);
    }
  }

  @Override
  public void add(int gene, int input, int lanes) {
    int own = block(gene);
    int byAffinity = own + BY_PLAIN + points.affinity(gene, input) - points.affinity(gene, 0);
    for (int i = 0; i != LANES; i += DOUBLES.length()) {
      DoubleVector byLevel = DoubleVector.fromArray(DOUBLES, rows, own + BY_LEVEL + i);
      DoubleVector bySlope = DoubleVector.fromArray(DOUBLES, rows, own + BY_SLOPE + i);
      byLevel
          .add(DoubleVector.fromArray(DOUBLES, rows, own + BY_FLOOR + i))
          .intoArray(rows, own + BY_FLOOR + i);
      byLevel
          .mul(DoubleVector.fromArray(DOUBLES, rows, own + LEVEL + i))
          .add(bySlope)
          .add(DoubleVector.fromArray(DOUBLES, rows, own + BY_SIZE + i))
          .intoArray(rows, own + BY_SIZE + i);
      byLevel
          .mul(DoubleVector.fromArray(DOUBLES, rows, own + LEVEL_BY_AFFINITY + i))
          .add(bySlope.mul(DoubleVector.fromArray(DOUBLES, rows, own + SLOPE_BY_AFFINITY + i)))
          .add(DoubleVector.fromArray(DOUBLES, rows, byAffinity + i))
          .intoArray(rows, byAffinity + i);
    }
  }
}
