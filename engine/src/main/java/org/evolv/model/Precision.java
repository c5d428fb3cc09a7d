package org.evolv.model;

/**
 * When an exact simulation stops: at a standard error, or before it has spent its events.
 *
 * @param error in bits, from 0.001 to 1
 * @param events about the most reactions to simulate, from 1e6 to 1e15
 */
public record Precision(double error, long events) {
  /** An error of 0.01 bits, within 1e9 events. */
  public static final Precision DEFAULT = new Precision(0.01, 1_000_000_000L);

  /** Rejects a value outside its range. The message begins with the value's name. */
  public Precision {
    if (!(error >= 0.001 && error <= 1)) {
      throw new IllegalArgumentException("error must be from 0.001 to 1 bit, but is " + error);
    } else if (events < 1_000_000L || events > 1_000_000_000_000_000L) {
      throw new IllegalArgumentException("events must be from 1e6 to 1e15, but is " + events);
    }
  }
}
