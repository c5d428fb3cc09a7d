package org.evolv.internal.tape;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * The arithmetic of a {@link Tape} as instructions on the rows of {@link Registers}. Any thread may
 * run it on registers of its own.
 *
 * <p>A result is slow to read back at once. So the instructions are put into runs of one operation
 * that do not depend on each other, which also spares each its own dispatch.
 */
public final class Program {
  /** The numbers of an instruction: the rows of its result and of a, b and c. */
  static final int STRIDE = 4;

  static final int UNUSED = -1;

  /** How far ahead a run looks for members. Farther keeps too many rows alive for the cache. */
  private static final int WINDOW = 96;

  final int[] code;

  /** Each run's operation, and where it ends in the code. */
  final Operation[] operations;

  final int[] ends;

  /** Each value's row. */
  final int[] rows;

  final Map<Double, Integer> constants;
  int rowCount;

  /** The rows that the caller reads. */
  final BitSet outputRows = new BitSet();

  final Compilation compilation = new Compilation(this);

  Program(Tape tape, int[] outputs) {
    constants = Map.copyOf(tape.constants);
    int[] original = new int[tape.size()];
    Arrays.setAll(
        original, v -> tape.operation(v) == Operation.HELD ? original[tape.operand(v, 0)] : v);
    int[] uses = countUses(tape, original, outputs);
    rows = new int[tape.size()];
    IntArrayList waiting = new IntArrayList();
    for (int value = 0; value < rows.length; value++) {
      boolean given = tape.operation(value) == Operation.GIVEN;
      rows[value] = given && uses[value] > 0 ? rowCount++ : UNUSED;
      if (!given && uses[value] > 0) {
        waiting.add(value);
      }
    }
    code = new int[STRIDE * waiting.size()];
    List<Operation> runs = new ArrayList<>();
    ends = schedule(tape, original, waiting.toIntArray(), uses, runs);
    operations = runs.toArray(Operation[]::new);
    Arrays.setAll(rows, value -> rows[original[value]]);
    Arrays.stream(outputs).forEach(value -> outputRows.set(rows[value]));
  }

  private static int[] countUses(Tape tape, int[] original, int[] outputs) {
    int[] uses = new int[tape.size()];
    for (int value : outputs) {
      uses[original[value]]++;
    }
    for (int value = uses.length - 1; value > Tape.ONE; value--) {
      for (int place = 0; place < 3 && uses[value] > 0; place++) {
        uses[original[tape.operand(value, place)]]++;
      }
    }
    return uses;
  }

  /**
   * A result takes the row of a value that is no longer needed, so the registers stay in the cache.
   */
  private int[] schedule(
      Tape tape, int[] original, int[] waiting, int[] uses, List<Operation> runs) {
    IntArrayList runEnds = new IntArrayList();
    IntArrayList free = new IntArrayList();
    for (int done = 0; done < waiting.length; ) {
      runs.add(tape.operation(waiting[done]));
      for (int end = gatherRun(tape, original, waiting, done); done < end; done++) {
        for (int place = 0; place < 3; place++) {
          int operand = original[tape.operand(waiting[done], place)];
          code[STRIDE * done + 1 + place] = rows[operand];
          if (--uses[operand] == 0 && tape.operation(operand) != Operation.GIVEN) {
            free.add(rows[operand]);
          }
        }
        code[STRIDE * done] = rows[waiting[done]] = free.isEmpty() ? rowCount++ : free.popInt();
      }
      runEnds.add(STRIDE * done);
    }
    return runEnds.toIntArray();
  }

  /**
   * Moves the values that can join a waiting one's run up behind it, and returns where they end.
   */
  private int gatherRun(Tape tape, int[] original, int[] waiting, int first) {
    int end = first + 1;
    for (int at = end; at < Math.min(waiting.length, first + WINDOW); at++) {
      int value = waiting[at];
      boolean joins = tape.operation(value) == tape.operation(waiting[first]);
      for (int place = 0; place < 3 && joins; place++) {
        joins = rows[original[tape.operand(value, place)]] != UNUSED;
      }
      if (joins) {
        System.arraycopy(waiting, end, waiting, end + 1, at - end);
        waiting[end++] = value;
      }
    }
    return end;
  }

  /** Makes its rows, with the constants in place and 1 everywhere else. */
  double[][] newRows() {
    double[][] fresh = new double[rowCount][Registers.LANES];
    for (double[] row : fresh) {
      Arrays.fill(row, 1);
    }
    constants.forEach(
        (constant, value) -> {
          if (rows[value] != UNUSED) {
            Arrays.fill(fresh[rows[value]], constant);
          }
        });
    return fresh;
  }

  /** Returns how many instructions it has. */
  public int length() {
    return code.length / STRIDE;
  }
}
