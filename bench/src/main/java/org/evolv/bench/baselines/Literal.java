package org.evolv.bench.baselines;

import static org.evolv.bench.inputs.Answers.check;

import java.util.List;
import org.evolv.bench.inputs.Trial;
import org.evolv.internal.literal.LiteralCircuit;
import org.evolv.internal.literal.LiteralModel;
import org.evolv.model.Input;
import org.evolv.model.ParameterSet;
import org.evolv.model.Settings;
import org.evolv.model.SteadyState;

/** The information as the literal evaluator finds it, checked against the recorded value. */
public final class Literal {
  /** Only the last digits of exp and log differ between JVMs. */
  private static final double BITS = 1e-9;

  private Literal() {}

  /** Goes from each trial's parameters to its information. */
  public static Baseline evaluation(List<Trial> trials) {
    return checked(trials, new Baseline(trials.size(), i -> trials.get(i).literal().information()));
  }

  /** Goes from each of a circuit's points to its information. */
  public static Baseline circuit(List<ParameterSet> points) {
    return new Baseline(
        points.size(), i -> new LiteralCircuit(points.get(i), Settings.defaults()).information());
  }

  /** Goes from each trial's modes to its information. */
  @SuppressWarnings("deprecation")
  public static Baseline quadrature(List<Trial> trials) {
    List<List<List<SteadyState>>> modes =
        trials.stream()
            .map(trial -> Input.all().stream().map(trial.literal()::states).toList())
            .toList();
    return checked(
        trials, new Baseline(trials.size(), i -> LiteralModel.information(modes.get(i))));
  }

  private static Baseline checked(List<Trial> trials, Baseline baseline) {
    for (int i = 0; i < trials.size(); i++) {
      check("the baseline's input " + i, baseline.answer(i), trials.get(i).information(), BITS);
    }
    return baseline;
  }
}
