package org.evolv.internal.general.lanes;

import java.util.Arrays;
import org.evolv.internal.tape.Registers;

/**
 * Boxes that wait for a lane. A box belongs to a case, which is one point under one input. Its
 * numbers are its lower bounds, its upper bounds, and the radius below which Newton's method may be
 * tried on it. The arrays grow to the most that have waited.
 */
final class BoxStack {
  /** The place of that radius. */
  final int newtonBelow;

  final int stride;
  double[] numbers;
  int[] cases;
  int size;

  BoxStack(int cutGenes) {
    newtonBelow = 2 * cutGenes;
    stride = newtonBelow + 1;
    cases = new int[8 * Registers.LANES];
    numbers = new double[cases.length * stride];
  }

  /** Adds a box, and returns where its numbers are to go. */
  int push(int caseNumber) {
    if (size == cases.length) {
      cases = Arrays.copyOf(cases, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size * stride);
    }
    cases[size] = caseNumber;
    return stride * size++;
  }
}
