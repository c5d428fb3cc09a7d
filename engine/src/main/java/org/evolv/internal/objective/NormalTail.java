package org.evolv.internal.objective;

import org.evolv.internal.simd.Kernel;
import org.evolv.internal.tape.Program;
import org.evolv.internal.tape.Registers;
import org.evolv.internal.tape.Tape;

/**
 * ln Φ(gap / √spread) and its derivatives, in lanes and to 1e-13 however far out in either tail.
 * With a = |z| and x = (a − 5) / (a + 5),
 *
 * <pre>Φ(−a) = exp(−a² / 2) f(x) / (a + 5)</pre>
 *
 * where f is smooth from x = −1 to 1. Below zero the exponential is never formed, so it cannot
 * underflow.
 */
final class NormalTail {
  private static final double MIDDLE = 5;

  /** f through Chebyshev points, from the highest power down; error 3e-14. */
  private static final double[] SERIES = {
    -3.362013639530091e-08,
    1.8573902232434926e-08,
    3.726453325420202e-07,
    -3.009167847031576e-07,
    -2.705966224851016e-06,
    3.947253619767018e-06,
    1.664132400342751e-05,
    -4.974271570020725e-05,
    -5.9360397414322914e-05,
    0.0005448915602174113,
    -0.0007978728822090995,
    -0.0029933750925500093,
    0.02079506723085145,
    -0.06911863891198118,
    0.1650203661460516,
    -0.3135331566597505,
    0.49530561597038086,
    -0.6653825028902484,
    0.769193049750063
  };

  private static final Recording VALUES = record(false);
  private static final Recording WITH_DERIVATIVES = record(true);

  /** What the caller fills in: a difference of two means, and the sum of the two variances. */
  final double[] gap;

  final double[] spread;

  /** The results, of which the derivatives only if they were asked for. */
  final double[] log;

  final double[] byGap;
  final double[] bySpread;

  private final Registers registers;

  private record Recording(
      Program program, int gap, int spread, int log, int byGap, int bySpread) {}

  NormalTail(Kernel kernel, boolean derivatives) {
    Recording recording = derivatives ? WITH_DERIVATIVES : VALUES;
    registers = new Registers(recording.program, kernel);
    gap = registers.row(recording.gap);
    spread = registers.row(recording.spread);
    log = registers.row(recording.log);
    byGap = registers.row(recording.byGap);
    bySpread = registers.row(recording.bySpread);
  }

  private static Recording record(boolean derivatives) {
    Tape tape = new Tape();
    int gap = tape.input();
    int spread = tape.input();
    int perDeviation = tape.over(Tape.ONE, tape.sqrt(spread));
    int z = tape.times(gap, perDeviation);
    int inverse = tape.over(Tape.ONE, tape.add(tape.abs(z), tape.constant(MIDDLE)));
    int x = tape.minus(Tape.ONE, tape.constant(2 * MIDDLE), inverse);
    int series = Tape.ZERO;
    for (double coefficient : SERIES) {
      series = tape.plus(tape.constant(coefficient), series, x);
    }
    int scaled = tape.times(series, inverse);
    int exponent = tape.times(tape.times(z, z), tape.constant(-0.5));
    int bell = tape.exp(exponent);
    int argument = tape.select(z, tape.minus(Tape.ONE, scaled, bell), scaled);
    int log = tape.add(tape.log(argument), tape.select(z, Tape.ZERO, exponent));
    if (!derivatives) {
      return new Recording(tape.compile(new int[] {log}), gap, spread, log, log, log);
    }
    int density =
        tape.times(tape.select(z, bell, Tape.ONE), tape.constant(1 / Math.sqrt(2 * Math.PI)));
    int byGap = tape.times(tape.over(density, argument), perDeviation);
    int bySpread = tape.times(tape.times(byGap, z), tape.times(perDeviation, tape.constant(-0.5)));
    return new Recording(
        tape.compile(new int[] {log, byGap, bySpread}), gap, spread, log, byGap, bySpread);
  }

  /** Computes the results in the first so many lanes. */
  void run(int lanes) {
    registers.run(lanes);
  }
}
