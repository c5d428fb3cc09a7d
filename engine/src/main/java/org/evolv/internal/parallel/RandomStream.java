package org.evolv.internal.parallel;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/** Random streams that depend only on the seed, their purpose and two indices. */
public enum RandomStream {
  START(1),
  SUBSAMPLE(2),
  PERMUTED_NULL(3),
  DIRECT_NULL(4),
  PATHS(5),
  PAIR_SAMPLE(6),
  SIMULATION(7),
  AUDIT(8),
  BEST_PATHS(9),
  OVERNIGHT(10),
  SHUFFLED_NULL(11),
  LINEAGE(12);

  /** Part of every result, so it never changes. */
  private final int key;

  RandomStream(int key) {
    this.key = key;
  }

  /** Returns the stream of one piece of work, such as a problem's key and a start's number. */
  public UniformRandomProvider of(long seed, long first, long second) {
    SplitMix64 seeder = new SplitMix64(mix(mix(mix(mix(seed) + key) + first) + second));
    return new XoRoShiRo128PlusPlus(seeder.nextLong(), seeder.nextLong());
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }

  /** Returns {@code count} distinct indices below {@code size}, in random order. */
  public static int[] choose(UniformRandomProvider random, int size, int count) {
    int[] indices = new int[size];
    for (int i = 0; i < size; i++) {
      indices[i] = i;
    }
    for (int i = 0; i < count; i++) {
      int other = i + random.nextInt(size - i);
      int held = indices[other];
      indices[other] = indices[i];
      indices[i] = held;
    }
    return Arrays.copyOf(indices, count);
  }
}
