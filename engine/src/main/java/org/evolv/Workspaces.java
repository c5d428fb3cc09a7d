package org.evolv;

import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import org.evolv.internal.assembly.Assembly;
import org.evolv.internal.objective.Describer;
import org.evolv.internal.objective.Evaluator;
import org.evolv.internal.objective.GuardedObjective;
import org.evolv.model.Behaviour;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Wiring;
import org.evolv.results.EndPoint;
import org.evolv.results.Guarded;
import org.evolv.results.Outcome;

/**
 * Careful evaluation on any thread. Making a workspace costs as much as using it, so each call
 * borrows one. There are only as many sets of them as calls have been made at once.
 */
final class Workspaces {
  /** A program may go through any number of circuits, and a set forgets them at this many. */
  private static final int MOST_KEPT = 64;

  private final Assembly assembly;

  /** The sets that are not in use. */
  private final Deque<Map<Wiring, Describer>> describers = new ConcurrentLinkedDeque<>();

  private final Deque<Map<Wiring, Evaluator>> evaluators = new ConcurrentLinkedDeque<>();
  private final Deque<Map<Wiring, GuardedObjective.Assessor>> assessors =
      new ConcurrentLinkedDeque<>();
  private final Deque<Map<Wiring, Evaluator>> guardedEvaluators = new ConcurrentLinkedDeque<>();

  Workspaces(Assembly assembly) {
    this.assembly = assembly;
  }

  Behaviour evaluate(Wiring network, double[] theta) {
    return borrow(describers, network, assembly::describer, describer -> describer.describe(theta));
  }

  Guarded guarded(Wiring network, double[] theta, List<Integer> target) {
    return borrow(
        assessors,
        network,
        key -> assembly.guard().new Assessor(assembly.problem(key), assembly.kernel),
        assessor -> assessor.assess(theta, target));
  }

  /** Evaluates an end point, with the guard if its search had it. */
  Outcome outcome(EndPoint end) {
    double[] theta = end.parameters().toArray();
    return new Outcome(
        end.parameters(),
        end.start(),
        evaluate(end.network(), theta),
        end.evaluations(),
        end.stop(),
        assembly.settings.get(Setting.GUARD)
            ? Optional.of(guarded(end.network(), theta, assembly.target(end.network())))
            : Optional.empty());
  }

  boolean isSolution(Outcome outcome) {
    Settings settings = assembly.settings;
    Behaviour response = outcome.response();
    boolean enough =
        outcome.fit().isPresent()
            ? outcome.fit().get().fidelity() >= settings.get(Setting.FIDELITY)
            : outcome.claim() >= settings.resolved(outcome.network()).get(Setting.THRESHOLD);
    return enough && response.minCount() >= settings.get(Setting.MIN_COUNT);
  }

  List<Double> gradient(Wiring network, double[] theta, boolean guarded) {
    return borrow(
        guarded ? guardedEvaluators : evaluators,
        network,
        key ->
            new Evaluator(
                assembly.problem(key),
                guarded ? assembly.guarded(key) : assembly.objective(),
                assembly.kernel,
                true),
        evaluator -> {
          boolean known = Double.isFinite(evaluator.value(theta));
          return Arrays.stream(evaluator.gradient())
              .mapToObj(derivative -> known ? derivative + 0.0 : Double.NaN)
              .toList();
        });
  }

  private static <W, R> R borrow(
      Deque<Map<Wiring, W>> spare, Wiring network, Function<Wiring, W> make, Function<W, R> use) {
    Map<Wiring, W> set = spare.pollFirst();
    if (set == null || set.size() > MOST_KEPT) {
      set = new HashMap<>();
    }
    R result = use.apply(set.computeIfAbsent(network, make));
    spare.addFirst(set);
    return result;
  }
}
