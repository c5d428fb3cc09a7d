package org.evolv.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.evolv.Jvms;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher's options compile a routine at its first call, when the JVM has loaded least. */
class FirstRoutineTest {
  /** Far more than C2 waits for. The caller waits for C2 in turn, so the count is no race. */
  private static final int CALLS = 5_000;

  /** Prints the bytes that a routine allocates per call, once it is warm. */
  public static void main(String[] arguments) {
    Lanes lanes = Lanes.of(Kernel.fastest());
    double[][] in = {{1, 2, 3, 4, 5, 6, 7, 8}};
    double[][] out = new double[1][Lanes.WIDTH];
    double[] low = new double[Lanes.WIDTH];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long bytes = 0;
    for (int round = 0; round < 2; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int call = 0; call < CALLS; call++) {
        switch (arguments[0]) {
          case "exp" -> lanes.exp(in[0], out[0], Lanes.WIDTH);
          case "rows" -> lanes.exp(in, out, 1, low, 700);
          default -> lanes.log(in[0], out[0], Lanes.WIDTH);
        }
      }
      bytes = threads.getCurrentThreadAllocatedBytes() - before;
    }
    System.out.print(lanes.getClass().getSimpleName() + " " + bytes / CALLS);
  }

  @ParameterizedTest
  @CsvSource({"exp, +", "rows, +", "log, +", "exp, -", "rows, -", "log, -"})
  void keepsItsVectorsInRegisters(String routine, String fused)
      throws IOException, InterruptedException {
    assumeTrue(Kernel.fastest().vectorBits() > 0);
    String options =
        "--add-modules jdk.incubator.vector @../cli/src/dist/lib/hotspot.options -XX:"
            + fused
            + "UseFMA";
    assertThat(Jvms.run(options, FirstRoutineTest.class, routine)).endsWith("VectorLanes 0");
  }
}
