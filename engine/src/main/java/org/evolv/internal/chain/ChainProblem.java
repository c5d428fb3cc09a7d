package org.evolv.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.evolv.internal.problem.Batch;
import org.evolv.internal.problem.Feature;
import org.evolv.internal.problem.Gradient;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.ParameterSet;
import org.evolv.model.Parameters;
import org.evolv.model.RankFunction;
import org.evolv.model.Settings;

/** One of the paper's 24 networks under a protocol. */
@SuppressWarnings("deprecation")
public record ChainProblem(Network network, Kernel kernel, Settings settings) implements Problem {
  @Override
  public String name() {
    return network.name();
  }

  @Override
  public int key() {
    return network.index();
  }

  @Override
  public List<Parameter> parameters() {
    return Parameter.of(Parameters.NAMES, settings);
  }

  @Override
  public int inputs() {
    return Input.COUNT;
  }

  @Override
  public List<int[]> directFunctions() {
    return RankFunction.direct(network).stream().map(RankFunction::toArray).toList();
  }

  @Override
  public List<Feature> features() {
    int loop = network.loopLength();
    int all = Gene.values().length;
    return List.of(
        presence("sign into A", network.isActivated(Gene.A)),
        presence("sign into B", network.isActivated(Gene.B)),
        presence("sign into C", network.isActivated(Gene.C)),
        presence("loop sign", network.loopSign() > 0),
        new Feature("loop length", Feature.Level.GROUP, loop),
        edges("activators", true, 0, all),
        edges("activators inside the loop", true, 0, loop),
        edges("activators outside the loop", true, loop, all),
        edges("repressors inside the loop", false, 0, loop),
        edges("repressors outside the loop", false, loop, all));
  }

  private static Feature presence(String name, boolean present) {
    return new Feature(name, Feature.Level.PRESENCE, present ? 1 : 0);
  }

  /** Counts the edges of one sign into a stretch of the chain. */
  private Feature edges(String name, boolean activating, int from, int to) {
    long count =
        Arrays.stream(Gene.values(), from, to)
            .filter(gene -> network.isActivated(gene) == activating)
            .count();
    return new Feature(name, Feature.Level.COUNT, (int) count);
  }

  @Override
  public ChainEvaluator evaluator() {
    return new ChainEvaluator(network, kernel, settings);
  }

  @Override
  public Batch batch() {
    return new ChainBatch(kernel, settings);
  }

  @Override
  public Gradient gradient() {
    return new ChainGradient(network, kernel, settings);
  }

  @Override
  public List<double[]> starts() {
    return settings.steering().from(network).stream().map(ParameterSet::toArray).toList();
  }

  @Override
  public Reactions reactions(double[] theta, int input) {
    return new ChainReactions(network, theta, Input.all().get(input), settings);
  }
}
