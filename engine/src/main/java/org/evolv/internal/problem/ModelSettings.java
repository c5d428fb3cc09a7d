package org.evolv.internal.problem;

import org.evolv.model.Lyapunov;
import org.evolv.model.Setting;
import org.evolv.model.Settings;

/**
 * The settings that a model depends on.
 *
 * @param reporterDecay per second
 */
public record ModelSettings(double reporterDecay, Lyapunov lyapunov) {
  /** Picks them out. */
  public static ModelSettings of(Settings settings) {
    return new ModelSettings(settings.get(Setting.REPORTER_DECAY), settings.get(Setting.LYAPUNOV));
  }
}
