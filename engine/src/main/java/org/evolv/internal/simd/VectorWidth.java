package org.evolv.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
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
  public static final VectorSpecies<Long> LONGS = VectorSpecies.of(long.class, SHAPE);

  /** Whether doubles may be compared in lanes. JDK 17 boxes every mask of two lanes. */
  public static final boolean MASKS = DOUBLES.length() > 2;

  /**
   * The API's classes that the twins use, so that all are loaded before any routine runs. C1 may
   * compile a routine at its first call. It then leaves no profile of calls to a class that is not
   * loaded, and C2 boxes that class's vectors for good.
   */
  @SuppressWarnings("UnusedVariable")
  private static final Class<?>[] LOADED = {
    DoubleVector.class,
    FloatVector.class,
    IntVector.class,
    LongVector.class,
    ShortVector.class,
    Vector.class,
    VectorMask.class,
    VectorOperators.class,
    VectorOperators.Associative.class,
    VectorOperators.Binary.class,
    VectorOperators.Comparison.class,
    VectorOperators.Conversion.class,
    VectorShape.class,
    VectorSpecies.class
  };

  private static final int FIRST_LANES = Integer.divideUnsigned(-1, (1 << DOUBLES.length()) - 1);

  private VectorWidth() {}

  /**
   * Returns, of a bit mask over lanes of doubles, the first lane of each vector that has a bit set.
   */
  public static int firstLanes(int lanes) {
    int any = lanes | lanes >>> 1;
    any |= DOUBLES.length() > 2 ? any >>> 2 : 0;
    any |= DOUBLES.length() > 4 ? any >>> 4 : 0;
    return any & FIRST_LANES;
  }

  static int bits() {
    return SHAPE.vectorBitSize();
  }
}
