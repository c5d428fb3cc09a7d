package org.evolv.internal.chain;

import java.util.Arrays;
import java.util.List;
import org.evolv.circuit.Loop;
import org.evolv.internal.general.noise.AdjointPrograms;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.PlannedReactions;
import org.evolv.internal.problem.Feature;
import org.evolv.internal.problem.Model;
import org.evolv.internal.problem.ModelSettings;
import org.evolv.internal.problem.Needs;
import org.evolv.internal.problem.Parameter;
import org.evolv.internal.problem.Problem;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Gene;
import org.evolv.model.Input;
import org.evolv.model.Network;
import org.evolv.model.RankFunction;
import org.evolv.model.Settings;
import org.jspecify.annotations.Nullable;

/** One of the paper's 24 networks under a protocol. */
@SuppressWarnings("deprecation")
public final class ChainProblem implements Problem {
  private final Network network;
  private final Kernel kernel;
  private final ModelSettings settings;
  private final List<Parameter> parameters;

  /** Made when first needed, which the paper's own search never does. */
  private @Nullable AdjointPrograms adjoints;

  /** Takes a network. */
  public ChainProblem(Network network, Kernel kernel, Settings settings) {
    this.network = network;
    this.kernel = kernel;
    this.settings = ModelSettings.of(settings);
    parameters = Parameter.of(network.parameterNames(), settings);
  }

  Network network() {
    return network;
  }

  synchronized AdjointPrograms adjoints() {
    if (adjoints == null) {
      Loop loop = new Loop(network.edges().subList(0, network.loopLength()));
      adjoints = new AdjointPrograms(new Plan(network, List.of(loop)));
    }
    return adjoints;
  }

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
    return parameters;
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
  public Model model(Needs needs) {
    return new ChainModel(kernel, settings, needs);
  }

  @Override
  public CarefulChainModel carefulModel(Needs needs) {
    return new CarefulChainModel(this, kernel, settings, needs);
  }

  @Override
  public boolean sharesModelWith(Problem other) {
    return other instanceof ChainProblem chain && chain.settings.equals(settings);
  }

  @Override
  public Reactions reactions() {
    return new PlannedReactions(adjoints().plan, settings.reporterDecay());
  }
}
