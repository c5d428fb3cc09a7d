package org.evolv.results;

import org.evolv.model.Network;
import org.evolv.model.Parameters;

/**
 * Where one start ended, whether or not that is a solution.
 *
 * @param start which of the network's starts, from 1
 */
public record EndPoint(
    Network network, int start, Parameters parameters, int evaluations, boolean converged) {}
