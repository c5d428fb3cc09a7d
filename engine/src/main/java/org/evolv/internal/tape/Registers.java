package org.evolv.internal.tape;

import java.util.Arrays;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;

/** One thread's rows for a {@link Program}. A row holds a value for each lane. */
public final class Registers {
  /** The length of a row: enough vectors to outweigh the reading of an instruction. */
  public static final int LANES = 8 * Lanes.WIDTH;

  /** Threads share a program's count, so each adds to it seldom. */
  private static final int COUNTED_TOGETHER = 1 << 14;

  private final Program program;
  private final Runner runner;
  private final Lanes functions;
  private final double[][] rows;

  private final Kernel kernel;

  /** Whether the program may be compiled on that kernel. */
  private final boolean compiles;

  /** The lanes interpreted since the last count, and what reading the instructions cost. */
  private int interpreted;

  /** Makes the rows, with the constants in place and 1 everywhere else. */
  public Registers(Program program, Kernel kernel) {
    this.program = program;
    runner = Runner.of(kernel);
    functions = Lanes.of(kernel);
    rows = program.newRows();
    this.kernel = kernel;
    compiles = kernel.choose(() -> true, () -> false);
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

  /**
   * Makes an output the next run's input, by exchanging their rows. Whoever holds either row must
   * ask for it again.
   */
  public void feedBack(int output, int input) {
    double[] results = rows[program.rows[output]];
    rows[program.rows[output]] = rows[program.rows[input]];
    rows[program.rows[input]] = results;
  }

  /** Computes the outputs in the first so many lanes, and perhaps in further ones. */
  public void run(int lanes) {
    Routine routine = compiles ? program.compilation.routine : null;
    if (routine != null) {
      routine.run(rows, Lanes.padded(lanes), functions);
      return;
    }
    interpret(lanes);
    interpreted += compiles ? lanes + Compilation.READING : 0;
    if (interpreted >= (kernel.eager() ? 1 : COUNTED_TOGETHER)) {
      program.compilation.count(interpreted, kernel);
      interpreted = 0;
    }
  }

  private void interpret(int lanes) {
    int[] code = program.code;
    for (int run = 0, from = 0; run != program.ends.length; from = program.ends[run++]) {
      int to = program.ends[run];
      switch (program.operations[run]) {
        case LOG -> {
          for (int at = from; at != to; at += Program.STRIDE) {
            functions.log(rows[code[at + 1]], rows[code[at]], Lanes.padded(lanes));
          }
        }
        case EXP -> {
          for (int at = from; at != to; at += Program.STRIDE) {
            functions.exp(rows[code[at + 1]], rows[code[at]], Lanes.padded(lanes));
          }
        }
        default -> runner.run(program.operations[run], code, from, to, rows, lanes);
      }
    }
  }
}
