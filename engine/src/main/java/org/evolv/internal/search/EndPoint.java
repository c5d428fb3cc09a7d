package org.evolv.internal.search;

import java.util.Comparator;
import java.util.List;
import org.evolv.internal.kernel.Evaluator;
import org.evolv.internal.kernel.Kernel;
import org.evolv.model.Network;
import org.evolv.model.Parameters;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Solution;

/**
 * Where one start ended, whether or not that is a solution.
 *
 * @param start which of the network's starts, from 1
 */
public record EndPoint(
    Network network, int start, Parameters parameters, int evaluations, boolean converged) {
  /** By network, then by start. */
  public static final Comparator<EndPoint> ORDER =
      Comparator.comparingInt((EndPoint end) -> end.network.index())
          .thenComparingInt(EndPoint::start);

  private static final int CHUNK = 256;

  /** Evaluates end points at full accuracy, and keeps those that meet the settings' conditions. */
  public static List<Solution> solutions(
      List<EndPoint> ends, Kernel kernel, Settings settings, Parallel parallel) {
    return parallel
        .map(
            (ends.size() + CHUNK - 1) / CHUNK,
            chunk -> {
              Evaluator evaluator = new Evaluator(kernel, settings);
              return ends
                  .subList(chunk * CHUNK, Math.min(ends.size(), (chunk + 1) * CHUNK))
                  .stream()
                  .map(
                      end ->
                          new Solution(
                              end.network,
                              end.start,
                              end.parameters,
                              evaluator.respond(end.network, end.parameters),
                              end.evaluations,
                              end.converged))
                  .filter(
                      solution ->
                          solution.response().information() >= settings.get(Setting.THRESHOLD)
                              && solution.response().minCount() >= settings.get(Setting.MIN_COUNT))
                  .toList();
            })
        .stream()
        .flatMap(List::stream)
        .toList();
  }
}
