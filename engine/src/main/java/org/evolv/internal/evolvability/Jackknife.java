package org.evolv.internal.evolvability;

import java.util.Arrays;
import java.util.stream.Stream;
import org.evolv.internal.stats.Tally;
import org.evolv.results.Spread;

/**
 * The standard error of E from leaving out one merged site at a time.
 *
 * <p>Leaving one out takes from Kendall's count the terms of each of its pairs with every other
 * pair. That takes the terms between two of its own pairs twice, so they are put back once. One
 * sweep over the pairs gives all of these sums.
 */
final class Jackknife {
  private Jackknife() {}

  static double error(Pairs pairs, int[] levels) {
    int n = pairs.sites.size();
    if (n < 4) {
      return Double.NaN;
    }
    int levelCount = Arrays.stream(levels).max().orElseThrow() + 1;
    Tally all = new Tally(levelCount);
    Arrays.stream(levels).forEach(all::add);
    Tally before = new Tally(levelCount);
    Tally[] own = Stream.generate(() -> new Tally(levelCount)).limit(n).toArray(Tally[]::new);
    long[] removed = new long[n];
    int[] degree = new int[n];
    long count = 0;
    for (int start = 0, end; start < levels.length; start = end) {
      end = pairs.tied.nextClearBit(start + 1);
      for (int p = start; p < end; p++) {
        int earlier = before.balance(levels[p]);
        count += earlier;
        for (int side = 0; side < 2; side++) {
          int i = member(pairs, p, side);
          removed[i] += earlier - own[i].balance(levels[p]);
        }
      }
      for (int p = start; p < end; p++) {
        before.add(levels[p]);
        own[member(pairs, p, 0)].add(levels[p]);
        own[member(pairs, p, 1)].add(levels[p]);
      }
      for (int p = start; p < end; p++) {
        int later = before.balance(levels[p]) - all.balance(levels[p]);
        for (int side = 0; side < 2; side++) {
          removed[member(pairs, p, side)] += later;
          degree[member(pairs, p, side)]++;
        }
      }
    }
    double[] without = new double[n];
    for (int i = 0; i < n; i++) {
      without[i] = Pairs.evolvability(count - removed[i], pairs.size() - degree[i]);
    }
    return Spread.of(without).deviation() * (n - 1) / Math.sqrt(n);
  }

  private static int member(Pairs pairs, int place, int side) {
    return side == 0 ? Pairs.first(pairs.members[place]) : Pairs.second(pairs.members[place]);
  }
}
