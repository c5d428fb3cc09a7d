package org.evolv.internal.search;

import java.util.Optional;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Response;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;
/**
 * Where one start ended, whether or not that is a solution.
 *
 * @param start which of the network's starts, from 1
 */
public record EndPoint(Network network, int start, Parameters parameters, int evaluations, boolean converged) {
  /** Evaluates the end point at full accuracy, and keeps it if it meets the settings' conditions. */
  public Optional<Solution> asSolution(Evaluator evaluator, Settings settings) {
    Response response = evaluator.respond(network, parameters);
    return response.information() >= settings.get(Setting.THRESHOLD) && response.minCount() >= settings.get(Setting.MIN_COUNT)
        ? Optional.of(new Solution(network, start, parameters, response, evaluations, converged))
        : Optional.empty();
  }
}
