package org.evolv.internal.exact;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.simd.Lanes;
import org.evolv.internal.tape.Registers;

/**
 * Simulates cells exactly, a cell per lane, for one thread and without allocating. A cell has its
 * own random stream and takes one step in each turn, so its history depends on no other cell. One
 * that has all its samples leaves its lane to the next.
 */
public final class CellLanes {
  /** Steps between two questions whether to go on: under a millisecond. */
  private static final int PATIENCE = 1024;

  private final EventProgram events;
  private final Registers registers;
  private final Chances chances;
  private final double[][] constants;
  private final double[] when;
  private final double[] which;
  private final int genes;
  private final int reporter;

  /** By lane: the cell, its stream, and the turn up to which its steps have been counted. */
  private final Cell[] cells = new Cell[Registers.LANES];

  private final long[] first = new long[Registers.LANES];
  private final long[] second = new long[Registers.LANES];
  private final long[] counted = new long[Registers.LANES];

  /** The cells have the first so many lanes. */
  private int busy;

  private long turn;

  /** The next turn after which the cells' steps are counted. */
  private long pause;

  /** Makes a workspace. */
  public CellLanes(EventProgram events, Kernel kernel) {
    this.events = events;
    registers = new Registers(events.program, kernel);
    chances = Chances.of(kernel);
    constants = registers.rows(events.constants);
    when = registers.row(events.when);
    which = registers.row(events.which);
    genes = events.reactions.genes();
    reporter = events.reactions.reporter();
  }

  /**
   * Takes each cell through its plan, or as far as its steps allow.
   *
   * @param goOn is asked now and then, when every cell's steps are up to date
   * @return false if that has ended it
   */
  public boolean run(List<Cell> planned, BooleanSupplier goOn) {
    busy = 0;
    pause = turn + PATIENCE;
    for (int next = 0; busy != 0 || next != planned.size(); ) {
      while (busy != Registers.LANES && next != planned.size()) {
        Cell cell = planned.get(next++);
        enter(busy++, cell, cell.spacing);
      }
      step();
      if (turn == pause && !count(goOn)) {
        return false;
      }
    }
    return true;
  }

  private void step() {
    int width = Lanes.padded(busy);
    chances.draw(first, second, when, width);
    chances.draw(first, second, which, width);
    registers.run(busy);
    for (int k = 0; k <= genes; k++) {
      registers.feedBack(events.next[k], events.state[k]);
    }
    turn++;
    double[] left = registers.row(events.state[genes]);
    // From the top, since the highest cell moves into a lane that falls free.
    long due = chances.nearZeros(left, width) & -1L >>> (Long.SIZE - busy);
    for (; due != 0; due ^= Long.highestOneBit(due)) {
      int lane = Long.SIZE - 1 - Long.numberOfLeadingZeros(due);
      if (left[lane] == 0) {
        sample(lane, left);
      }
    }
  }

  private void sample(int lane, double[] left) {
    Cell cell = cells[lane];
    cell.samples[cell.taken++] = registers.row(events.state[reporter])[lane];
    left[lane] = cell.spacing;
    if (cell.taken == cell.samples.length) {
      release(lane);
    }
  }

  private boolean count(BooleanSupplier goOn) {
    pause = turn + PATIENCE;
    for (int lane = busy - 1; lane >= 0; lane--) {
      count(lane);
      if (cells[lane].steps == cells[lane].mostSteps) {
        release(lane);
      } else {
        pauseInTime(cells[lane]);
      }
    }
    return goOn.getAsBoolean();
  }

  private void count(int lane) {
    Cell cell = cells[lane];
    cell.steps += turn - counted[lane];
    cell.events = cell.steps - cell.taken;
    counted[lane] = turn;
  }

  private void pauseInTime(Cell cell) {
    long allowed = cell.mostSteps - cell.steps;
    pause = allowed > 0 && allowed < pause - turn ? turn + allowed : pause;
  }

  private void release(int lane) {
    leave(lane);
    if (lane != --busy) {
      leave(busy);
      enter(lane, cells[busy], registers.row(events.state[genes])[busy]);
    }
  }

  private void enter(int lane, Cell cell, double left) {
    cells[lane] = cell;
    first[lane] = cell.first;
    second[lane] = cell.second;
    counted[lane] = turn;
    for (int k = 0; k != constants.length; k++) {
      constants[k][lane] = cell.constants[k];
    }
    for (int j = 0; j != genes; j++) {
      registers.row(events.state[j])[lane] = cell.copies[j];
    }
    registers.row(events.state[genes])[lane] = left;
    pauseInTime(cell);
  }

  private void leave(int lane) {
    Cell cell = cells[lane];
    count(lane);
    cell.first = first[lane];
    cell.second = second[lane];
    for (int j = 0; j != genes; j++) {
      cell.copies[j] = registers.row(events.state[j])[lane];
    }
  }
}
