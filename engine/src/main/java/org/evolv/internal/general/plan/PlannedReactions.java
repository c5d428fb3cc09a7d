package org.evolv.internal.general.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.evolv.internal.problem.Reactions;
import org.evolv.internal.tape.Tape;
import org.evolv.model.Mode;

/** The reactions of a network or a circuit. */
public record PlannedReactions(Plan plan, double reporterDecay) implements Reactions {
  @Override
  public int genes() {
    return plan.genes;
  }

  @Override
  public int reporter() {
    return plan.reporter;
  }

  @Override
  public boolean reporterRegulates() {
    return Arrays.stream(plan.source).anyMatch(gene -> gene == plan.reporter);
  }

  @Override
  public Rates record(Tape tape, int[] copies) {
    RecordedKinetics kinetics = new RecordedKinetics(plan, tape);
    int[] levels = new int[plan.genes];
    Arrays.setAll(levels, gene -> kinetics.gate(gene, copies, copies).level());
    int[] constants =
        Stream.of(kinetics.floor, kinetics.range, kinetics.decay, kinetics.strength)
            .flatMapToInt(Arrays::stream)
            .toArray();
    return new Rates(constants, kinetics.decay, levels);
  }

  private Kinetics at(double[] theta, int input) {
    Kinetics kinetics = new Kinetics(plan, reporterDecay);
    kinetics.load(theta);
    kinetics.induce(input);
    return kinetics;
  }

  @Override
  public double[] constants(double[] theta, int input) {
    double[] values = at(theta, input).values;
    int ofGenes = Kinetics.decayAt(plan, plan.genes);
    double[] constants = Arrays.copyOf(values, ofGenes + plan.edges);
    for (int e = 0; e < plan.edges; e++) {
      constants[ofGenes + e] = values[Kinetics.strengthAt(plan, e, input)];
    }
    return constants;
  }

  @Override
  public double[] decay(double[] theta) {
    double[] decay = new double[plan.genes];
    Arrays.setAll(decay, at(theta, 0)::decay);
    return decay;
  }

  /**
   * The first cells take the stable states. The others go in pairs to opposite corners of the cut
   * genes' range, with the other genes at the levels that go with those.
   */
  @Override
  public double[] start(double[] theta, int input, List<Mode> modes, int cell) {
    if (cell < modes.size()) {
      return modes.get(cell).levels().stream().mapToDouble(level -> level).toArray();
    }
    Kinetics kinetics = at(theta, input);
    Gate.Factors factors = new Gate.Factors(plan);
    double[] x = new double[plan.genes];
    for (int c = 0; c < plan.cut.length; c++) {
      boolean high = isHigh(cell / 2, c) == (cell % 2 == 1);
      x[plan.cut[c]] = high ? highStart(kinetics, modes, plan.cut[c]) : 0;
    }
    for (int gene : plan.rest) {
      x[gene] = Math.min(highStart(kinetics, modes, gene), kinetics.level(gene, x, x, factors));
    }
    return x;
  }

  /** Eight pairs reach every corner of four cut genes, and scattered ones of more. */
  private static boolean isHigh(int pair, int place) {
    return place == 0
        || (place <= 3 ? (pair >> (place - 1) & 1) == 0 : Plan.scattered(pair, place) > 0.5);
  }

  /**
   * Noise can hold a cell where the rate equations have no state, so a gene's high side is its
   * highest steady level, unless no budget would bring a cell down from there to a stable state.
   */
  private static double highStart(Kinetics kinetics, List<Mode> modes, int gene) {
    double ceiling = kinetics.ceiling(gene);
    double highest = modes.stream().mapToDouble(mode -> mode.levels().get(gene)).max().orElse(0);
    return Math.min(ceiling + 3 * Math.sqrt(ceiling), Math.max(1000, 10 * highest));
  }
}
