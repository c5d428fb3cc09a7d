package org.evolv.internal.simd;

import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/** The shape of every vector: the machine's own, up to the 512 bits that arrays are padded to. */
public final class VectorWidth {
  private static final VectorShape SHAPE =
      VectorShape.forBitSize(
          Math.min(
              Lanes.WIDTH * Double.SIZE,
              Integer.highestOneBit(VectorShape.preferredShape().vectorBitSize())));

  public static final VectorSpecies<Double> DOUBLES = VectorSpecies.of(double.class, SHAPE);
  public static final VectorSpecies<Float> FLOATS = VectorSpecies.of(float.class, SHAPE);

  private VectorWidth() {}

  static int bits() {
    return SHAPE.vectorBitSize();
  }
}
