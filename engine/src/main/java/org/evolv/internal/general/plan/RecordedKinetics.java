package org.evolv.internal.general.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.evolv.internal.tape.Registers;
import org.evolv.internal.tape.Tape;

/** The {@link Kinetics} of one input as the inputs of a new tape, with a point in each lane. */
public final class RecordedKinetics {
  public final Plan plan;
  public final Tape tape;

  /** By gene. */
  public final int[] floor;

  public final int[] range;
  public final int[] decay;

  /** By edge, its affinity to its {@link Gate#outerExponent}. */
  public final int[] strength;

  /** Begins the tape. */
  public RecordedKinetics(Plan plan) {
    this(plan, new Tape());
  }

  RecordedKinetics(Plan plan, Tape tape) {
    this.tape = tape;
    this.plan = plan;
    floor = tape.inputs(plan.genes);
    range = tape.inputs(plan.genes);
    decay = tape.inputs(plan.genes);
    strength = tape.inputs(plan.edges);
  }

  /** Records a gene's steady level, where its activators and its repressors have these levels. */
  public Gate.Recorded gate(int gene, int[] activators, int[] repressors) {
    return Gate.record(this, gene, activators, repressors);
  }

  /**
   * Records every gene's gate, given the levels of the cut genes, and sets the levels of the
   * others.
   *
   * @param level takes a gate's level to the value that stands for it downstream
   */
  public Gate.Recorded[] gates(int[] levels, IntUnaryOperator level) {
    Gate.Recorded[] gates = new Gate.Recorded[plan.genes];
    for (int j : plan.rest) {
      gates[j] = gate(j, levels, levels);
      levels[j] = level.applyAsInt(gates[j].level());
    }
    for (int j : plan.cut) {
      gates[j] = gate(j, levels, levels);
    }
    return gates;
  }

  /** Returns an array by gene that has these values for the cut genes. */
  public int[] atCut(int[] values) {
    int[] byGene = new int[plan.genes];
    for (int c = 0; c < values.length; c++) {
      byGene[plan.cut[c]] = values[c];
    }
    return byGene;
  }

  /** Returns what puts points into the lanes of registers of this tape. */
  public Loader loader(Registers registers) {
    IntArrayList used = new IntArrayList();
    IntArrayList[] places = new IntArrayList[plan.inputs];
    for (int input = 0; input < plan.inputs; input++) {
      places[input] = new IntArrayList();
      used.clear();
      for (int j = 0; j < plan.genes; j++) {
        place(registers, floor[j], j, used, places[input]);
        place(registers, range[j], Kinetics.rangeAt(plan, j), used, places[input]);
        place(registers, decay[j], Kinetics.decayAt(plan, j), used, places[input]);
      }
      for (int e = 0; e < plan.edges; e++) {
        place(registers, strength[e], Kinetics.strengthAt(plan, e, input), used, places[input]);
      }
    }
    return new Loader(
        registers.rows(used.toIntArray()),
        Arrays.stream(places).map(IntArrayList::toIntArray).toArray(int[][]::new));
  }

  private static void place(
      Registers registers, int input, int place, IntArrayList used, IntArrayList places) {
    if (registers.uses(input)) {
      used.add(input);
      places.add(place);
    }
  }

  /** Fills the rows that a program uses. */
  public static final class Loader {
    private final double[][] rows;

    /** By input, the place in the kinetics of what goes into each row. */
    private final int[][] places;

    private Loader(double[][] rows, int[][] places) {
      this.rows = rows;
      this.places = places;
    }

    /** Puts a point under an input into a lane. */
    public void load(int lane, Kinetics kinetics, int input) {
      int[] own = places[input];
      double[] values = kinetics.values;
      for (int i = 0; i != rows.length; i++) {
        rows[i][lane] = values[own[i]];
      }
    }
  }
}
