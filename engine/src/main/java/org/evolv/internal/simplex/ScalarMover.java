package org.evolv.internal.simplex;

/** Moves a coordinate at a time. */
final class ScalarMover implements Mover {
  @Override
  public void step(double[] out, double[] base, double t, double[] to, double[] from) {
    for (int i = 0; i < out.length; i++) {
      out[i] = (to[i] - from[i]) * t + base[i];
    }
  }
}
