package org.evolv.internal.general.noise;

import org.evolv.internal.general.plan.Kinetics;
import org.evolv.internal.general.plan.Plan;
import org.evolv.internal.general.plan.RecordedKinetics;
import org.evolv.internal.problem.States;
import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.Registers;

/** Runs a program of a {@link StateTape} on the stable states of some points, a state per lane. */
abstract class StatePass {
  final Plan plan;
  final States states;
  final Registers registers;

  /** Each lane's point, its input, and the state's place within that. */
  final int[] pointOf = new int[Registers.LANES];

  final int[] inputOf = new int[Registers.LANES];
  final int[] placeOf = new int[Registers.LANES];
  final double[][] cutLevels;

  private final RecordedKinetics.Loader loader;
  private final Kinetics[] points;
  private int filled;

  StatePass(StateTape tape, Program program, Kernel kernel, States states, Kinetics[] points) {
    plan = tape.plan;
    this.states = states;
    this.points = points;
    registers = new Registers(program, kernel);
    loader = tape.kinetics.loader(registers);
    cutLevels = registers.rows(tape.cutLevels);
  }

  /** Runs the program on the first so many lanes, and takes their results. */
  abstract void process(int lanes);

  /** Returns the next free lane, with a point's kinetics. The caller adds the cut genes' levels. */
  final int enter(int point, int input, int place) {
    if (filled == Registers.LANES) {
      flush();
    }
    loader.load(filled, points[point], input);
    pointOf[filled] = point;
    inputOf[filled] = input;
    placeOf[filled] = place;
    return filled++;
  }

  /** Processes the lanes that have been entered. */
  final void flush() {
    if (filled != 0) {
      process(filled);
    }
    filled = 0;
  }

  /** Processes every state that the points in a bit mask have in the states. */
  final void revisit(int lanes) {
    for (int rest = lanes; rest != 0; rest &= rest - 1) {
      int point = Integer.numberOfTrailingZeros(rest);
      for (int input = 0; input != plan.inputs; input++) {
        int at = states.at(point, input);
        for (int place = 0, count = states.count(point, input); place != count; place++) {
          int lane = enter(point, input, place);
          for (int c = 0; c != cutLevels.length; c++) {
            cutLevels[c][lane] = states.levels[plan.cut[c]].values[place][at];
          }
        }
      }
    }
    flush();
  }
}
