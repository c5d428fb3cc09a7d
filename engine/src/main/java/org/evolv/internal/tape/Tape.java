package org.evolv.internal.tape;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Records arithmetic once, for a {@link Program} to repeat on many lanes. A value is named by a
 * number. Whatever is multiplied by {@link #ZERO}, recorded twice or never used costs nothing, so
 * dense formulas give sparse programs.
 */
public final class Tape {
  /** The constant 0. */
  public static final int ZERO = 0;

  /** The constant 1. */
  public static final int ONE = 1;

  /** The bits of a value's number, so that an operation and its operands make one long. */
  private static final int BITS = 20;

  /** An exponential's argument is kept within this. */
  private static final double LARGEST_EXPONENT = 600;

  final Map<Double, Integer> constants = new HashMap<>();

  /** For each value, its operation and three operands. */
  private final IntArrayList steps = new IntArrayList();

  private final Map<Long, Integer> recorded = new HashMap<>();

  /** Makes an empty tape. */
  public Tape() {
    constant(0);
    constant(1);
  }

  private int append(Operation operation, int a, int b, int c) {
    if (size() == 1 << BITS) {
      throw new IllegalStateException("the tape is full");
    }
    steps.add(Operation.ALL.indexOf(operation));
    steps.add(a);
    steps.add(b);
    steps.add(c);
    return size() - 1;
  }

  private int record(Operation operation, int a, int b, int c) {
    long key = (((long) Operation.ALL.indexOf(operation) << BITS | a) << BITS | b) << BITS | c;
    return recorded.computeIfAbsent(HashCommon.mix(key), fresh -> append(operation, a, b, c));
  }

  private int recordSymmetric(Operation operation, int a, int b, int c) {
    return record(operation, Math.min(a, b), Math.max(a, b), c);
  }

  Operation operation(int value) {
    return Operation.ALL.get(steps.getInt(4 * value));
  }

  /** Returns a value's a, b or c, for 0, 1 or 2. One that it lacks is {@link #ZERO}. */
  int operand(int value, int place) {
    return steps.getInt(4 * value + 1 + place);
  }

  /** Returns how many values there are. */
  public int size() {
    return steps.size() / 4;
  }

  /** Returns a value that the caller fills in. No program overwrites it. */
  public int input() {
    return append(Operation.GIVEN, ZERO, ZERO, ZERO);
  }

  /** Returns this many inputs. */
  public int[] inputs(int count) {
    int[] inputs = new int[count];
    Arrays.setAll(inputs, k -> input());
    return inputs;
  }

  /** Returns a value that is the same in every lane. */
  public int constant(double value) {
    return constants.computeIfAbsent(value, key -> input());
  }

  /** Returns a copy of a value, at which {@link ReverseSweep} stop as at an input. */
  public int hold(int a) {
    return append(Operation.HELD, a, ZERO, ZERO);
  }

  /** Returns a + b. */
  public int add(int a, int b) {
    return a == ZERO ? b : b == ZERO ? a : recordSymmetric(Operation.ADD, a, b, ZERO);
  }

  /** Returns a − b. */
  public int subtract(int a, int b) {
    return b == ZERO ? a : record(Operation.SUBTRACT, a, b, ZERO);
  }

  /** Returns a b. */
  public int times(int a, int b) {
    if (a == ZERO || b == ZERO) {
      return ZERO;
    }
    return a == ONE ? b : b == ONE ? a : recordSymmetric(Operation.MULTIPLY, a, b, ZERO);
  }

  /** Returns c + a b. */
  public int plus(int c, int a, int b) {
    return c == ZERO || Math.min(a, b) <= ONE
        ? add(c, times(a, b))
        : recordSymmetric(Operation.ADD_PRODUCT, a, b, c);
  }

  /** Returns c − a b. */
  public int minus(int c, int a, int b) {
    return Math.min(a, b) <= ONE
        ? subtract(c, times(a, b))
        : recordSymmetric(Operation.SUBTRACT_PRODUCT, a, b, c);
  }

  /** Returns a / b. */
  public int over(int a, int b) {
    return a == ZERO || b == ONE ? a : record(Operation.DIVIDE, a, b, ZERO);
  }

  /** Returns a / (1 + b c), where b c is finite and not negative. */
  public int damp(int a, int b, int c) {
    return a == ZERO ? ZERO : record(Operation.DAMP, a, b, c);
  }

  /** Returns a b c / (1 + b c), likewise. */
  public int saturate(int a, int b, int c) {
    return a == ZERO ? ZERO : record(Operation.SATURATE, a, b, c);
  }

  /** Returns b if a is positive, and otherwise c. */
  public int select(int a, int b, int c) {
    return b == c ? b : record(Operation.SELECT, a, b, c);
  }

  /** Returns the lesser of two values, or NaN if either is. */
  public int min(int a, int b) {
    return a == b ? a : recordSymmetric(Operation.MIN, a, b, ZERO);
  }

  /** Returns the greater of two values, or NaN if either is. */
  public int max(int a, int b) {
    return a == b ? a : recordSymmetric(Operation.MAX, a, b, ZERO);
  }

  /** Returns |a|. */
  public int abs(int a) {
    return a <= ONE ? a : record(Operation.ABS, a, ZERO, ZERO);
  }

  /** Returns √a. */
  public int sqrt(int a) {
    return record(Operation.SQRT, a, ZERO, ZERO);
  }

  /** Returns ln a for a positive normal a, −709 for zero, and otherwise any number. */
  public int log(int a) {
    return record(Operation.LOG, a, ZERO, ZERO);
  }

  /** Returns exp(a), kept between e^−600 and e^600; and any number for NaN. */
  public int exp(int a) {
    int within = max(min(a, constant(LARGEST_EXPONENT)), constant(-LARGEST_EXPONENT));
    return record(Operation.EXP, within, ZERO, ZERO);
  }

  /**
   * Returns a^n for an a that is not negative and an n of at least 1. Whole and half powers need no
   * logarithm.
   */
  public int power(int a, double n) {
    if (2 * n != Math.rint(2 * n)) {
      return exp(times(log(a), constant(n)));
    } else if (n != Math.rint(n)) {
      return times(sqrt(a), power(a, n - 0.5));
    } else if (n % 2 == 1) {
      return n == 1 ? a : times(a, power(a, n - 1));
    }
    int root = power(a, n / 2);
    return times(root, root);
  }

  /** Returns the program that computes some values. */
  public Program compile(int[]... outputs) {
    IntArrayList all = new IntArrayList();
    for (int[] some : outputs) {
      all.addElements(all.size(), some);
    }
    return new Program(this, all.toIntArray());
  }
}
