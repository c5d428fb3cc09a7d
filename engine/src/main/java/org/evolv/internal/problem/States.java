package org.evolv.internal.problem;

import java.util.Arrays;
import org.evolv.internal.quadrature.Channel;

/**
 * What crosses the seam: for each input its stable states, with a point per lane. A model fills in
 * the values, an objective adds its derivatives by them, and the model pulls those back.
 */
public final class States {
  public final int lanes;
  public final int inputs;
  public final int genes;
  public final Needs needs;

  /** The reporter's level and variance, and the sum of all genes' levels. */
  public final Column mean;

  public final Column variance;
  public final Column total;

  /** By gene. An objective may use them only if its needs have the levels. */
  public final Column[] levels;

  /** By formula, in the order of the needs. */
  public final Column[] formulas;

  /** By lane, the sum of the decay rates other than the reporter's, and the derivative by it. */
  public final double[] decay;

  public final double[] byDecay;
  public final double reporterDecay;

  /** By lane, a number that changes wherever an input gains or loses a state. */
  public final int[] regimes;

  /** A bit for each lane whose point has results, among those last solved. */
  public int solved;

  /**
   * A bit for each lane whose point the model may leave without results if rounding decides its
   * states. A search loses nothing by staying 1e-12 from a fold, where proof would cost it dearly.
   */
  public int declinable;

  /**
   * A bit for each lane whose value may be rough only at 1e-10 bits, rather than at 1e-7. Its
   * levels must be good to 1e-13, rather than to 1e-9.
   */
  public int smooth;

  /** A bit for each lane whose climb is in its first stage, in which a term may be milder. */
  public int eased;

  /** A bit for each lane, among those last solved, whose states or noise rounding decides. */
  public int undecided;

  private final Channel[] channels;
  private final Column[] columns;

  /** How many states of an input there is room for so far. */
  private int room;

  /** Makes the arrays of some lanes, in which an input may come to have this many states. */
  public States(
      int lanes, int inputs, int genes, int mostStates, double reporterDecay, Needs needs) {
    this.lanes = lanes;
    this.inputs = inputs;
    this.genes = genes;
    this.needs = needs;
    this.reporterDecay = reporterDecay;
    columns = new Column[3 + genes + needs.formulas().size()];
    Arrays.setAll(columns, k -> new Column(mostStates));
    mean = columns[0];
    variance = columns[1];
    total = columns[2];
    levels = Arrays.copyOfRange(columns, 3, 3 + genes);
    formulas = Arrays.copyOfRange(columns, 3 + genes, columns.length);
    decay = new double[lanes];
    byDecay = new double[lanes];
    regimes = new int[lanes];
    makeRoom(Math.min(2, mostStates));
    channels = Channel.lanes(mean.values, variance.values, lanes);
  }

  /** Lets every input have this many states. The arrays grow to the most that have been met. */
  public void makeRoom(int count) {
    for (; room < count; room++) {
      for (Column column : columns) {
        column.values[room] = new double[inputs * lanes];
        column.derivatives[room] = new double[needs.gradient() ? inputs * lanes : 0];
      }
    }
  }

  /** Returns how many states of an input the arrays have room for. */
  public int room() {
    return room;
  }

  /** Returns where a lane's states under an input lie in a column. */
  public int at(int lane, int input) {
    return input * lanes + lane;
  }

  /**
   * Returns the reporter's distributions in a lane. The model says there how many each input has.
   */
  public Channel channel(int lane) {
    return channels[lane];
  }

  /** Returns how many stable states an input has in a solved lane. */
  public int count(int lane, int input) {
    return channels[lane].modes(input);
  }

  /** Sets the derivatives that the needs have to zero. */
  public void clearDerivatives() {
    Arrays.fill(byDecay, 0);
    for (int k = 0; k != columns.length; k++) {
      for (int state = 0; state != room && (k < 3 || k >= 3 + genes || needs.levels()); state++) {
        Arrays.fill(columns[k].derivatives[state], 0);
      }
    }
  }
}
