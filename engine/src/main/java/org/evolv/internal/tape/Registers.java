package org.evolv.internal.tape;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/** One thread's rows for a {@link Program}. A row holds a value for each lane. */
public final class Registers {
  /** The length of a row: enough vectors to outweigh the reading of an instruction. */
  public static final int LANES = 8 * Lanes.WIDTH;

  private final Program program;
  private final Runner runner;
  private final Lanes functions;
  private final double[][] rows;

  /** Makes the rows, with the constants in place and 1 everywhere else. */
  public Registers(Program program, Kernel kernel) {
    this.program = program;
    runner = Runner.of(kernel);
    functions = Lanes.of(kernel);
    rows = new double[program.rowCount][LANES];
    for (double[] row : rows) {
      Arrays.fill(row, 1);
    }
    program.constants.forEach((constant, value) -> Arrays.fill(row(value), constant));
  }

  /** Returns whether any output depends on an input. */
  public boolean uses(int input) {
    return input < program.rows.length && program.rows[input] != Program.UNUSED;
  }

  /** Returns the row of an input or an output. That of an unused input is a spare one. */
  public double[] row(int value) {
    return uses(value) ? rows[program.rows[value]] : new double[LANES];
  }

  /** Returns the rows of some. */
  public double[][] rows(int[] values) {
    double[][] some = new double[values.length][];
    Arrays.setAll(some, k -> row(values[k]));
    return some;
  }

  /** Computes the outputs in the first so many lanes, and perhaps in further ones. */
  public void run(int lanes) {
    int[] code = program.code;
    for (int run = 0, from = 0; run != program.ends.length; from = program.ends[run++]) {
      int to = program.ends[run];
      switch (program.operations[run]) {
        case LOG -> {
          for (int at = from; at != to; at += Program.STRIDE) {
            functions.log(rows[code[at + 1]], rows[code[at]]);
          }
        }
        case EXP -> {
          for (int at = from; at != to; at += Program.STRIDE) {
            functions.exp(rows[code[at + 1]], rows[code[at]], Double.POSITIVE_INFINITY);
          }
        }
        default -> runner.run(program.operations[run], code, from, to, rows, lanes);
      }
    }
  }
}
