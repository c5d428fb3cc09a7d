package org.evolv.internal.multistart;

import org.evolv.model.Coordinates;
import org.evolv.model.Optimizer;

/** How a start climbs. Each value is that of the setting with its name. */
public record Protocol(
    Optimizer optimizer,
    Coordinates coordinates,
    int budget,
    double toleranceX,
    double toleranceF,
    double toleranceG,
    int restarts,
    double restartGain,
    double firstStep) {}
