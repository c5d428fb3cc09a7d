package org.evolv.internal.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The ascending order of some numbers, and where they tie. */
public final class Ordering {
  /** The numbers' indices, in ascending order of the numbers. */
  public final int[] indices;

  /** Bit p is set if the number at place p equals the one before it. */
  public final BitSet tied = new BitSet();

  /** Sorts some numbers, leaving them as they are. */
  public Ordering(double[] numbers) {
    indices = IntStream.range(0, numbers.length).toArray();
    DoubleArrays.radixSortIndirect(indices, numbers, false);
    for (int place = 1; place < indices.length; place++) {
      if (numbers[indices[place]] == numbers[indices[place - 1]]) {
        tied.set(place);
      }
    }
  }

  /** Returns each number's rank among the distinct numbers, from 0. */
  public int[] levels() {
    int[] levels = new int[indices.length];
    for (int place = 1; place < indices.length; place++) {
      levels[indices[place]] = levels[indices[place - 1]] + (tied.get(place) ? 0 : 1);
    }
    return levels;
  }

  /** Returns the sum of a function of the size of each group of equal numbers. */
  double sumOverTies(DoubleUnaryOperator ofSize) {
    double sum = 0;
    for (int start = 0; start < indices.length; start = tied.nextClearBit(start + 1)) {
      sum += ofSize.applyAsDouble(tied.nextClearBit(start + 1) - start);
    }
    return sum;
  }
}
