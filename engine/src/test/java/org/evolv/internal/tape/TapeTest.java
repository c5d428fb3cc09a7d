package org.evolv.internal.tape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.evolv.internal.simd.Kernel;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;

class TapeTest {
  /** Has every operation. */
  private static double formula(double x, double y, double n) {
    double u = Math.pow(x, n);
    return u / (1 + u * y)
        - y * Math.log(x)
        + Math.max(x, y) * Math.exp(-Math.min(x, y))
        + Math.abs(Math.sqrt(y) - x)
        + y / (1 + u * x)
        + (x > y ? y * (u * y) / (1 + u * y) : x * x);
  }

  private static int formula(Tape tape, int x, int y, double n) {
    int u = tape.power(x, n);
    int sum = tape.minus(tape.over(u, tape.plus(Tape.ONE, u, y)), y, tape.log(x));
    sum = tape.plus(sum, tape.max(x, y), tape.exp(tape.subtract(Tape.ZERO, tape.min(x, y))));
    sum = tape.add(sum, tape.damp(y, u, x));
    sum = tape.add(sum, tape.select(tape.subtract(x, y), tape.saturate(y, u, y), tape.times(x, x)));
    return tape.add(sum, tape.abs(tape.subtract(tape.sqrt(y), x)));
  }

  @Property(seed = "46", tries = 50)
  void aProgramComputesWhatItsTapeRecordedAndItsDerivativeWithTheSameBitsOnBothTwins(
      @ForAll long seed) {
    Random random = new Random(seed);
    double n = random.nextBoolean() ? 1 + random.nextInt(15) / 2.0 : 1 + 7 * random.nextDouble();
    Tape tape = new Tape();
    int x = tape.input();
    int y = tape.input();
    int unused = tape.input();
    int result = tape.plus(formula(tape, x, y, n), unused, Tape.ZERO);
    ReverseSweep derivatives = new ReverseSweep(tape);
    derivatives.add(result, Tape.ONE);
    derivatives.propagate();
    int[] outputs = {result, derivatives.by(x)};
    Program program = tape.compile(outputs);
    Registers fastest = new Registers(program, Kernel.fastest());
    Registers scalar = new Registers(program, Kernel.scalar());
    assertThat(fastest.uses(unused)).isFalse();
    for (int lane = 0; lane < Registers.LANES; lane++) {
      scalar.row(x)[lane] = fastest.row(x)[lane] = Math.exp(2 * random.nextGaussian());
      scalar.row(y)[lane] = fastest.row(y)[lane] = 0.1 + random.nextDouble();
    }
    fastest.run(Registers.LANES);
    scalar.run(Registers.LANES);
    assertThat(fastest.rows(outputs)).isDeepEqualTo(scalar.rows(outputs));
    for (int lane = 0; lane < Registers.LANES; lane++) {
      double a = fastest.row(x)[lane];
      double b = fastest.row(y)[lane];
      assertThat(fastest.row(result)[lane]).isCloseTo(formula(a, b, n), withinPercentage(1e-10));
      assertThat(a * fastest.row(outputs[1])[lane])
          .isCloseTo(
              (formula(a * (1 + 1e-6), b, n) - formula(a * (1 - 1e-6), b, n)) / 2e-6,
              within(1e-7 * (1 + a)));
    }
  }

  @Test
  void aCompiledProgramGivesTheBitsOfTheScalarTwin() {
    Kernel kernel = Kernel.fastest().warmed();
    Assumptions.assumeTrue(kernel.vectorBits() > 0, "only vector code is compiled");
    Tape tape = new Tape();
    int x = tape.input();
    int y = tape.input();
    int result = formula(tape, x, y, 2.5);
    ReverseSweep derivatives = new ReverseSweep(tape);
    derivatives.add(result, Tape.ONE);
    derivatives.propagate();
    int[] outputs = {result, derivatives.by(x), derivatives.by(y), tape.power(x, 2.5), y};
    Program program = tape.compile(outputs);
    Registers compiled = new Registers(program, kernel);
    Registers scalar = new Registers(program, Kernel.scalar());
    compiled.run(1);
    assertThat(program.compilation.routine).isNotNull();
    Random random = new Random(48);
    for (int lane = 0; lane < Registers.LANES; lane++) {
      scalar.row(x)[lane] = compiled.row(x)[lane] = Math.exp(2 * random.nextGaussian());
      scalar.row(y)[lane] = compiled.row(y)[lane] = 0.1 + random.nextDouble();
    }
    compiled.run(Registers.LANES - 3);
    scalar.run(Registers.LANES);
    assertThat(compiled.rows(outputs)).isDeepEqualTo(scalar.rows(outputs));
  }

  @Test
  void aHeldValueStopsADerivativeAndARepeatedOneCostsNothing() {
    Tape tape = new Tape();
    int x = tape.input();
    int held = tape.hold(tape.times(x, x));
    int product = tape.times(held, x);
    assertThat(tape.times(x, held)).isEqualTo(product);
    ReverseSweep derivatives = new ReverseSweep(tape);
    derivatives.add(product, Tape.ONE);
    derivatives.propagate();
    int[] outputs = {product, derivatives.by(x), derivatives.by(held)};
    Program program = tape.compile(outputs);
    Registers registers = new Registers(program, Kernel.fastest());
    registers.row(x)[0] = 3;
    registers.run(1);
    assertThat(Arrays.stream(registers.rows(outputs)).map(row -> row[0]))
        .containsExactly(27.0, 9.0, 3.0);
    assertThat(program.length()).isEqualTo(2);
  }

  @Property(seed = "47", tries = 50)
  void recordedFactorsSolveASparseSystemAndItsTranspose(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(7);
    Tape tape = new Tape();
    double[][] a = new double[n][n];
    int[][] matrix = new int[n][n];
    for (int at = 0; at < n * n; at++) {
      a[at / n][at % n] =
          at % (n + 1) == 0
              ? n + random.nextDouble()
              : random.nextInt(3) == 0 ? random.nextDouble() : 0;
      matrix[at / n][at % n] = tape.constant(a[at / n][at % n]);
    }
    double[] b = random.doubles(n).toArray();
    int[] right = Arrays.stream(b).mapToInt(tape::constant).toArray();
    RecordedLu factors = RecordedLu.of(tape, matrix);
    int[] plain = factors.solve(right);
    int[] transposed = factors.solveTransposed(right);
    Registers registers = new Registers(tape.compile(plain, transposed), Kernel.fastest());
    registers.run(1);
    for (int i = 0; i < n; i++) {
      double row = 0;
      double column = 0;
      for (int k = 0; k < n; k++) {
        row += a[i][k] * registers.row(plain[k])[0];
        column += a[k][i] * registers.row(transposed[k])[0];
      }
      assertThat(new double[] {row, column}).containsOnly(new double[] {b[i]}, within(1e-13));
    }
  }
}
