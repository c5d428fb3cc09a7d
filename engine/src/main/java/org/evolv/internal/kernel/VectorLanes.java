package org.evolv.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;
import org.evolv.model.Input;

/**
 * The vector kernel. No vector crosses a call that C2 might not inline, or a join of two branches:
 * either would box it.
 */
final class VectorLanes extends Lanes {
  /** The machine's own width, up to the eight doubles or sixteen floats that the arrays offer. */
  static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Math.min(512, Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize())));

  static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, SHAPE);
  static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);

  /** JDK 17 boxes every mask of two lanes, so at that width the scalar twins do the comparing. */
  private static final boolean MASKS = DOUBLES.length() > 2;

  static int bits() {
    return SHAPE.vectorBitSize();
  }

  @Override
  public void step(double[] out, double[] base, double t, double[] to, double[] from) {
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, to, i)
          .sub(DoubleVector.fromArray(DOUBLES, from, i))
          .mul(t)
          .add(DoubleVector.fromArray(DOUBLES, base, i))
          .intoArray(out, i);
    }
  }

  @Override
  public boolean exp(double[] in, double[] out, double limit) {
    boolean within = true;
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
      within &=
          MASKS
              ? x.abs().compare(VectorOperators.LE, limit).allTrue()
              : Math.abs(in[i]) <= limit && Math.abs(in[i + 1]) <= limit;
      DoubleVector rounded = x.mul(Elementary.LOG2_E).add(Elementary.ROUND);
      DoubleVector n = rounded.sub(Elementary.ROUND);
      DoubleVector r = x.sub(n.mul(Elementary.LN2_HIGH)).sub(n.mul(Elementary.LN2_LOW));
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Elementary.EXP[0]);
      for (int k = 1; k < Elementary.EXP.length; k++) {
        p = p.mul(r).add(Elementary.EXP[k]);
      }
      p.reinterpretAsLongs()
          .add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
          .reinterpretAsDoubles()
          .intoArray(out, i);
    }
    return within;
  }

  @Override
  void log2(double[] in, double[] out) {
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      LongVector bits = DoubleVector.fromArray(DOUBLES, in, i).reinterpretAsLongs();
      LongVector n = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, 52);
      DoubleVector m = bits.sub(n.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
      DoubleVector s = m.sub(1).div(m.add(1));
      DoubleVector square = s.mul(s);
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Elementary.LOG[0]);
      for (int k = 1; k < Elementary.LOG.length; k++) {
        p = p.mul(square).add(Elementary.LOG[k]);
      }
      DoubleVector exponent =
          n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND);
      p.mul(s).add(exponent).intoArray(out, i);
    }
  }

  @Override
  boolean newton(Circuit circuit) {
    return MASKS ? VectorTracking.newton(circuit) : ScalarTracking.advance(circuit, false);
  }

  @Override
  void launchProbes(Circuit circuit) {
    if (MASKS) {
      VectorTracking.launchProbes(circuit);
    } else {
      ScalarTracking.launchProbes(circuit);
    }
  }

  @Override
  boolean probe(Circuit circuit) {
    return MASKS ? VectorTracking.probe(circuit) : ScalarTracking.advance(circuit, true);
  }

  @Override
  void regulate(Hill gene, double[] regulator, double[] level, double[] slope) {
    for (int i = 0; i < Input.COUNT; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, regulator, i);
      DoubleVector kx = DoubleVector.fromArray(DOUBLES, gene.affinity, i).mul(x);
      DoubleVector u = kx.mul(x);
      DoubleVector r = DoubleVector.broadcast(DOUBLES, 1.0).div(u.add(1));
      u.mul(gene.bound).add(gene.bare).mul(r).intoArray(level, i);
      kx.mul(gene.swing).mul(r).mul(r).intoArray(slope, i);
    }
  }

  @Override
  void variance(Circuit circuit, Branch branch) {
    VectorNoise.variance(circuit, branch);
  }

  @Override
  void addPanel(Mixture mixture, double left, double width, int active) {
    for (int i = 0; i < PanelRule.ORDER; i += DOUBLES.length()) {
      addPanel(mixture, left, width, active, i);
    }
  }

  private static void addPanel(Mixture mixture, double left, double width, int active, int i) {
    DoubleVector offset = DoubleVector.fromArray(DOUBLES, mixture.rule.nodes, i).mul(width);
    DoubleVector density = DoubleVector.zero(DOUBLES);
    DoubleVector ownEntropy = density;
    double[] c = Elementary.EXP2;
    int rest = active;
    do {
      int k = Integer.numberOfTrailingZeros(rest);
      DoubleVector z = offset.add(left - mixture.mean[k]).mul(mixture.scale[k]);
      DoubleVector q = z.mul(z).add(mixture.depth[k]);
      DoubleVector rounded = q.add(Elementary.ROUND);
      DoubleVector r = q.sub(rounded.sub(Elementary.ROUND));
      // JDK 17 boxes a vector that is carried through two nested loops, so Horner's is written out.
      DoubleVector p =
          Kernel.FUSED
              ? r.fma(c[0], c[1])
                  .fma(r, r.broadcast(c[2]))
                  .fma(r, r.broadcast(c[3]))
                  .fma(r, r.broadcast(c[4]))
                  .fma(r, r.broadcast(c[5]))
                  .fma(r, r.broadcast(c[6]))
                  .fma(r, r.broadcast(c[7]))
                  .fma(r, r.broadcast(c[8]))
                  .fma(r, r.broadcast(c[9]))
              : r.mul(c[0])
                  .add(c[1])
                  .mul(r)
                  .add(c[2])
                  .mul(r)
                  .add(c[3])
                  .mul(r)
                  .add(c[4])
                  .mul(r)
                  .add(c[5])
                  .mul(r)
                  .add(c[6])
                  .mul(r)
                  .add(c[7])
                  .mul(r)
                  .add(c[8])
                  .mul(r)
                  .add(c[9]);
      p =
          p.reinterpretAsLongs()
              .sub(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
              .reinterpretAsDoubles();
      density = density.add(p);
      ownEntropy = ownEntropy.add(p.mul(q));
      rest &= rest - 1;
    } while (rest != 0);
    LongVector bits = density.reinterpretAsLongs();
    LongVector n = bits.sub(Elementary.SQRT_HALF_BITS).lanewise(VectorOperators.ASHR, 52);
    DoubleVector m = bits.sub(n.lanewise(VectorOperators.LSHL, 52)).reinterpretAsDoubles();
    DoubleVector s = m.sub(1).div(m.add(1));
    DoubleVector series = DoubleVector.broadcast(DOUBLES, Elementary.LOG[0]);
    for (int k = 1; k < Elementary.LOG.length; k++) {
      series = series.mul(s.mul(s)).add(Elementary.LOG[k]);
    }
    DoubleVector log =
        series
            .mul(s)
            .add(n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND));
    density
        .mul(log)
        .add(ownEntropy)
        .mul(DoubleVector.fromArray(DOUBLES, mixture.rule.weights, i).mul(width))
        .add(DoubleVector.fromArray(DOUBLES, mixture.sums, i))
        .intoArray(mixture.sums, i);
  }

  @Override
  void layOut(Mixtures mixtures) {
    VectorPanels.layOut(mixtures);
  }

  @Override
  void integrate(Mixtures mixtures, int mixture, float[] sums) {
    VectorPanels.integrate(mixtures, mixture, sums);
  }
}
