package org.evolv.bench.suites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** The same draws from random rankings, whose many distances a circuit can have. */
public class WideNullDrawSuite extends NullDrawSuite {
  private static final int RANKINGS = 100;

  public WideNullDrawSuite() {
    super(rankings());
  }

  private static int[][] rankings() {
    Random random = new Random(3);
    List<Integer> ranks = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7, 8));
    int[][] rankings = new int[RANKINGS][];
    for (int k = 0; k < RANKINGS; k++) {
      Collections.shuffle(ranks, random);
      rankings[k] = ranks.stream().mapToInt(Integer::intValue).toArray();
    }
    return rankings;
  }
}
