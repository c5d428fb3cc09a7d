package org.evolv.internal.multistart;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.evolv.model.Optimizer;

/**
 * The order of all starts, each of which is named by its job. Neighbouring searches that can share
 * a batch form a group, within which they take {@link Turns}. The groups follow one another.
 */
final class Jobs {
  /** Starts per turn. Long gradient climbs outlast a short turn, and keep a batch mixed. */
  private static final int SIMPLEX_TURN = 128;

  private static final int GRADIENT_TURN = 1024;

  private final List<SearchPlan> searches;

  /** By group, and one beyond the last: the place of its first search, and its first job. */
  private final int[] firstPlace;

  private final int[] firstJob;

  Jobs(List<SearchPlan> searches) {
    this.searches = searches;
    firstPlace =
        IntStream.rangeClosed(0, searches.size())
            .filter(
                k ->
                    k == 0
                        || k == searches.size()
                        || !searches.get(k - 1).sharesBatchWith(searches.get(k)))
            .toArray();
    firstJob = new int[firstPlace.length];
    for (int group = 0; group + 1 < firstPlace.length; group++) {
      int most =
          searches.subList(firstPlace[group], firstPlace[group + 1]).stream()
              .mapToInt(search -> search.starts().count())
              .max()
              .orElseThrow();
      firstJob[group + 1] = Math.addExact(firstJob[group], turns(group).end(Math.max(1, most)));
    }
  }

  private Turns turns(int group) {
    boolean gradient = searches.get(firstPlace[group]).protocol().optimizer() == Optimizer.GRADIENT;
    return new Turns(
        firstPlace[group + 1] - firstPlace[group], gradient ? GRADIENT_TURN : SIMPLEX_TURN);
  }

  private static int groupAt(int[] firsts, int value) {
    int found = Arrays.binarySearch(firsts, value);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the job of a search's start, which is counted from 1. */
  int of(int place, int start) {
    int group = groupAt(firstPlace, place);
    return firstJob[group] + turns(group).of(place - firstPlace[group], start);
  }

  int group(int job) {
    return groupAt(firstJob, job);
  }

  int place(int job) {
    int group = group(job);
    return firstPlace[group] + turns(group).place(job - firstJob[group]);
  }

  int start(int job) {
    int group = group(job);
    return turns(group).start(job - firstJob[group]);
  }
}
