package org.evolv.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.evolv.internal.simd.Kernel;
import org.evolv.results.FunctionDistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KendallLanesTest {
  private static final List<Kernel> KERNELS = List.of(Kernel.scalar(), Kernel.fastest());

  private static long bruteForce(List<Integer> sequence) {
    int[] levels = sequence.stream().mapToInt(level -> level).toArray();
    long count = 0;
    for (int i = 0; i < levels.length; i++) {
      for (int j = 0; j < i; j++) {
        count += Integer.signum(levels[i] - levels[j]);
      }
    }
    return count;
  }

  @Property(seed = "21", tries = 50)
  void lanesMatchBruteForceEachTimeTheyAreUsed(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 1023) int most, @ForAll boolean few) {
    int levels = few ? 1 + most % 60 : most;
    Random random = new Random(seed);
    for (Kernel kernel : KERNELS) {
      int lanes = KendallLanes.lanes(kernel);
      KendallLanes kendall = new KendallLanes(kernel, levels);
      for (int use = 0; use < 2; use++) {
        List<List<Integer>> sequences =
            IntStream.range(0, lanes).<List<Integer>>mapToObj(lane -> new ArrayList<>()).toList();
        for (int sheet = 0; sheet < 3; sheet++) {
          int rows = random.nextInt(130);
          for (int lane = 0; lane < lanes; lane++) {
            for (int row = 0; row < rows; row++) {
              sequences.get(lane).add(random.nextInt(levels));
              kendall.sheet[row * lanes + lane] =
                  sequences.get(lane).get(sequences.get(lane).size() - 1).shortValue();
            }
          }
          kendall.append(rows);
        }
        for (int lane = 0; lane < lanes; lane++) {
          assertThat(kendall.take(lane)).isEqualTo(bruteForce(sequences.get(lane)));
        }
      }
    }
  }

  /**
   * The last block of a sheet falls and lies below all the rest, which is the most that it adds.
   */
  @ParameterizedTest
  @ValueSource(ints = {34, 85})
  void theWorstSheetsOverflowNeitherAShortNorAnInt(int levels) {
    long high = KendallLanes.ROWS;
    for (Kernel kernel : KERNELS) {
      int lanes = KendallLanes.lanes(kernel);
      KendallLanes kendall = new KendallLanes(kernel, levels);
      int rows = KendallLanes.ROWS;
      for (int at = 0; at < kendall.sheet.length; at++) {
        kendall.sheet[at] = (short) Math.min(33, KendallLanes.ROWS - at / lanes);
      }
      kendall.append(rows);
      for (int lane = 0; lane < lanes; lane++) {
        assertThat(kendall.take(lane)).isEqualTo(-(32 * (high - 32) + 32 * 31 / 2));
      }
      for (int sheet = 0; sheet < 48; sheet++) {
        Arrays.fill(kendall.sheet, (short) (sheet < 24 ? 1 : 0));
        kendall.append(rows);
      }
      assertThat(kendall.take(1)).isEqualTo(-24 * high * 24 * high).isLessThan(Integer.MIN_VALUE);
    }
  }

  @Property(seed = "22", tries = 60)
  void distancesInLanesAreHalfTheSquaredDistances(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 16) int ranks) {
    Random random = new Random(seed);
    int[][] rankings = new int[9][];
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, ranks).boxed().toList());
    rankings[0] = IntStream.rangeClosed(1, ranks).toArray();
    Collections.reverse(order);
    for (int f = 1; f < rankings.length; f++, Collections.shuffle(order, random)) {
      rankings[f] = order.stream().mapToInt(rank -> rank).toArray();
    }
    assertThat(FunctionDistance.SQUARED.between(rankings[0], rankings[1]))
        .isEqualTo(RankDistances.levels(ranks) - 1);
    long[] packed = Arrays.stream(rankings).mapToLong(RankDistances::pack).toArray();
    int[] pairs = random.ints(80, 0, 49).map(k -> ((k / 7) << 16) | (k % 7)).toArray();
    for (Kernel kernel : KERNELS) {
      int lanes = KendallLanes.lanes(kernel);
      RankDistances distances = RankDistances.of(kernel, 7, ranks);
      int[][] picks = new int[lanes][];
      for (int lane = 0; lane < lanes; lane++) {
        picks[lane] = random.ints(7, 0, rankings.length).toArray();
        distances.assign(lane, packed, picks[lane]);
      }
      short[] sheet = new short[75 * lanes];
      distances.write(pairs, 5, 80, sheet);
      for (int at = 0; at < sheet.length; at++) {
        int[] pick = picks[at % lanes];
        int pair = pairs[5 + at / lanes];
        assertThat((int) sheet[at])
            .isEqualTo(
                FunctionDistance.SQUARED.between(
                    rankings[pick[pair >>> 16]], rankings[pick[pair & 0xffff]]));
      }
    }
  }

  /** A subset of every site has the largest sums that a stretch of rows can have. */
  @Property(seed = "23", tries = 30)
  void aSubsetCountsOnlyThePairsWithinIt(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int levelCount) {
    Random random = new Random(seed);
    int[] pairs = random.ints(700, 0, 100).map(k -> ((k / 10) << 16) | (k % 10)).toArray();
    short[] levels = new short[pairs.length];
    IntStream.range(0, levels.length).forEach(p -> levels[p] = (short) random.nextInt(levelCount));
    for (Kernel kernel : KERNELS) {
      Subsets subsets = new Subsets(kernel, 10, pairs, levels, levelCount);
      int[] members = random.ints(KendallLanes.lanes(kernel), 0, 1024).toArray();
      members[0] = 1023;
      for (int lane = 0; lane < members.length; lane++) {
        int own = members[lane];
        subsets.add(lane, IntStream.range(0, 10).filter(site -> (own >> site & 1) != 0).toArray());
      }
      KendallLanes kendall = new KendallLanes(kernel, levelCount + 1);
      subsets.write(3, pairs.length, kendall.sheet);
      kendall.append(pairs.length - 3);
      for (int lane = 0; lane < members.length; lane++) {
        int own = members[lane];
        List<Integer> kept =
            IntStream.range(3, pairs.length)
                .filter(p -> ((own >> (pairs[p] >>> 16)) & (own >> (pairs[p] & 0xffff)) & 1) != 0)
                .mapToObj(p -> (int) levels[p])
                .toList();
        assertThat(subsets.size(lane)).isEqualTo(kept.size());
        assertThat(kendall.take(lane) - subsets.take(lane)).isEqualTo(bruteForce(kept));
      }
    }
  }

  @Test
  void tooManyInputsOrLevelsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RankDistances.of(Kernel.scalar(), 3, 17))
        .withMessage("17 inputs are more than 16");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new KendallLanes(Kernel.scalar(), 1024))
        .withMessage("1024 levels are more than 1023");
  }
}
