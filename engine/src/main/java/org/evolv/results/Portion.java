package org.evolv.results;

import java.util.Optional;

/**
 * A stretch of one topology's starts in a screen, and how it ended.
 *
 * @param topology the topology's place in the screen's list
 * @param first the first start, from 1, and {@code last} the last
 * @param found {@link Screened#NOTHING} after a failure
 * @param failure why the starts were given up, if they were
 */
public record Portion(int topology, int first, int last, Screened found, Optional<String> failure) {
  /** The most starts of a portion. Fewer would leave more lanes empty, more lose more to a kill. */
  public static final int MAX_STARTS = 128;
}
