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
  static final VectorShape SHAPE = VectorShape.forBitSize(Math.min(512, Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize())));

  static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, SHAPE);
  static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);

  static int bits() { return SHAPE.vectorBitSize(); }

  @Override
  public void step(double[] out, double[] base, double t, double[] to, double[] from) {
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, to, i).sub(DoubleVector.fromArray(DOUBLES, from, i)).mul(t)
          .add(DoubleVector.fromArray(DOUBLES, base, i)).intoArray(out, i);
    }
  }

  @Override
  public boolean exp(double[] in, double[] out, double limit) {
    boolean within = true;
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector x = DoubleVector.fromArray(DOUBLES, in, i);
      within &= x.abs().compare(VectorOperators.LE, limit).allTrue();
      DoubleVector rounded = x.mul(Elementary.LOG2_E).add(Elementary.ROUND);
      DoubleVector n = rounded.sub(Elementary.ROUND);
      DoubleVector r = x.sub(n.mul(Elementary.LN2_HIGH)).sub(n.mul(Elementary.LN2_LOW));
      DoubleVector p = DoubleVector.broadcast(DOUBLES, Elementary.EXP[0]);
      for (int k = 1; k < Elementary.EXP.length; k++) {
        p = p.mul(r).add(Elementary.EXP[k]);
      }
      p.reinterpretAsLongs().add(rounded.reinterpretAsLongs().lanewise(VectorOperators.LSHL, 52))
          .reinterpretAsDoubles().intoArray(out, i);
    }
    return within;
  }

  @Override
  void log(double[] in, double[] out) {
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
      DoubleVector exponent = n.add(Elementary.ROUND_BITS).reinterpretAsDoubles().sub(Elementary.ROUND);
      p.mul(s).add(exponent.mul(Elementary.LN2)).intoArray(out, i);
    }
  }

  @Override
  boolean newton(Circuit circuit) { return VectorTracking.newton(circuit); }

  @Override
  void launchProbes(Circuit circuit) { VectorTracking.launchProbes(circuit); }

  @Override
  boolean probe(Circuit circuit) { return VectorTracking.probe(circuit); }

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
  void variance(Circuit circuit, Branch branch) { VectorNoise.variance(circuit, branch); }

  @Override
  void parabola(double[] nodes, double offset, double scale, double height, double[] out) {
    for (int i = 0; i < out.length; i += DOUBLES.length()) {
      DoubleVector z = DoubleVector.fromArray(DOUBLES, nodes, i).mul(scale).add(offset);
      DoubleVector.broadcast(DOUBLES, height).sub(z.mul(z)).intoArray(out, i);
    }
  }

  @Override
  void addProduct(double[] sum, double[] x, double[] y) {
    for (int i = 0; i < sum.length; i += DOUBLES.length()) {
      DoubleVector.fromArray(DOUBLES, x, i).mul(DoubleVector.fromArray(DOUBLES, y, i))
          .add(DoubleVector.fromArray(DOUBLES, sum, i)).intoArray(sum, i);
    }
  }

  @Override
  void layOut(Mixtures mixtures) { VectorPanels.layOut(mixtures); }

  @Override
  void integrate(Mixtures mixtures, int mixture, float[] sums) { VectorPanels.integrate(mixtures, mixture, sums); }
}
