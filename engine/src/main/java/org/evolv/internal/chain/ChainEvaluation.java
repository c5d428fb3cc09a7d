package org.evolv.internal.chain;

import java.util.List;
import org.evolv.internal.problem.Evaluation;
import org.evolv.model.Response;

/** A network's response, as the studies see it. */
public record ChainEvaluation(Response response) implements Evaluation {
  @Override
  public double information() {
    return response.information();
  }

  @Override
  public double objective() {
    return response.objective();
  }

  @Override
  public double minCount() {
    return response.minCount();
  }

  @Override
  public int[] function() {
    return response.function().toArray();
  }

  @Override
  public List<Mode> modes(int input) {
    return response.states().get(input).stream()
        .map(s -> new Mode(new double[] {s.a(), s.b(), s.c(), s.g()}, s.variance()))
        .toList();
  }
}
