package org.evolv.internal.problem;

import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/** One dimension of a problem. */
public record Parameter(String name, Kind kind) {
  /** In a search, a parameter's natural logarithm stays within ±BOX. */
  public static final double BOX = 40;

  /** What a parameter means, which decides its range and where it starts. */
  public enum Kind {
    BASAL_RATE,
    MAXIMAL_RATE,
    BINDING_CONSTANT,
    DECAY_RATE,
    SCALE_FACTOR
  }

  /** Returns the lowest natural logarithm: an inducer never strengthens its regulator. */
  public double lowestLog() {
    return kind == Kind.SCALE_FACTOR ? 0 : -BOX;
  }

  /** Returns the range that starts are drawn from. */
  public Range startRange(Settings settings) {
    return settings.get(
        switch (kind) {
          case BASAL_RATE -> Setting.START_A0;
          case MAXIMAL_RATE -> Setting.START_A;
          case BINDING_CONSTANT -> Setting.START_K;
          case DECAY_RATE -> Setting.START_R;
          case SCALE_FACTOR -> Setting.START_S;
        });
  }
}
