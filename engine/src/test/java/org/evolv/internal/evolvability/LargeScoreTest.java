package org.evolv.internal.evolvability;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.evolv.Jvms;
import org.evolv.Points;
import org.evolv.internal.parallel.Parallel;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Score;
import org.junit.jupiter.api.Test;

class LargeScoreTest {
  /** Prints the score of this many solutions, of which only so many differ. */
  @SuppressWarnings("deprecation")
  public static void main(String[] arguments) {
    Random random = new Random(19);
    List<RankFunction> functions = RankFunction.direct(new Network(0));
    List<Site> distinct =
        Stream.generate(
                () ->
                    Site.of(
                        0,
                        Points.start(random).toArray(),
                        IntArrayList.wrap(functions.get(random.nextInt(3)).toArray())))
            .limit(Integer.parseInt(arguments[1]))
            .toList();
    Score score =
        new Scoring(
                IntStream.range(0, Integer.parseInt(arguments[0]))
                    .mapToObj(i -> distinct.get(i % distinct.size()))
                    .toList(),
                new Parallel(2))
            .score();
    System.out.print(score.unmergedPairsSampled() + " " + score.pairsSampled());
  }

  /** Among three functions, merging takes 5,700 solutions well below the 5,658 that are sampled. */
  @Test
  void theMostPairsFitASmallHeapAndOnlyTheMergedOnesDecideWhetherEIsSampled() throws Exception {
    assertThat(Jvms.run("-Xmx200m", LargeScoreTest.class, "5700", "3000")).isEqualTo("true false");
  }
}
