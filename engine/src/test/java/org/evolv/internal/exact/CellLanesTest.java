package org.evolv.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.evolv.Circuits;
import org.evolv.circuit.Circuit;
import org.evolv.internal.general.CircuitProblem;
import org.evolv.internal.parallel.RandomStream;
import org.evolv.internal.simd.Kernel;
import org.evolv.model.Settings;
import org.evolv.results.Spread;
import org.junit.jupiter.api.Test;

class CellLanesTest {
  private static EventProgram program(Circuit circuit) {
    return new EventProgram(new CircuitProblem(circuit, Kernel.scalar(), Settings.defaults()));
  }

  /** Returns cells that start without any copies. */
  private static List<Cell> cells(
      EventProgram events, double[] theta, int count, int samples, double spacing, long most) {
    return IntStream.range(0, count)
        .mapToObj(
            k -> {
              Cell cell =
                  new Cell(
                      events.reactions.constants(theta, k % 2),
                      new double[events.reactions.genes()],
                      RandomStream.SIMULATION.of(1, 0, k));
              cell.plan(new double[samples], spacing, most);
              return cell;
            })
        .toList();
  }

  @Property(seed = "82", tries = 20)
  void bothTwinsDrawWhatTheLibrarysGeneratorDoes(@ForAll long seed, @ForAll boolean scalar) {
    Random random = new Random(seed);
    long[] first = random.longs(16).toArray();
    long[] second = random.longs(16).toArray();
    List<XoRoShiRo128PlusPlus> library =
        IntStream.range(0, 16)
            .mapToObj(i -> new XoRoShiRo128PlusPlus(first[i], second[i]))
            .toList();
    Chances chances = Chances.of(scalar ? Kernel.scalar() : Kernel.fastest());
    double[] out = new double[16];
    for (int turn = 0; turn < 5; turn++) {
      chances.draw(first, second, out, 16);
      assertThat(out)
          .containsExactly(
              library.stream()
                  .mapToDouble(each -> ((double) (each.nextLong() >>> 12) + 0.5) * 0x1p-52)
                  .toArray());
    }
  }

  @Property(seed = "83", tries = 12)
  void aCellHasTheSameHistoryOnEitherKernelAloneOrAmongOthers(@ForAll long seed) {
    Random random = new Random(seed);
    Circuit circuit = Circuits.random(4, random);
    EventProgram events = program(circuit);
    double[] theta = Circuits.point(circuit, 1, random).toArray();
    // Some run out of steps, and there are more than the lanes hold.
    long most = 200L + random.nextInt(3000);
    List<Cell> together = cells(events, theta, 90, 6, 200, most);
    List<Cell> alone = cells(events, theta, 90, 6, 200, most);
    assertThat(new CellLanes(events, Kernel.fastest()).run(together, () -> true)).isTrue();
    CellLanes scalar = new CellLanes(events, Kernel.scalar());
    for (int k = 0; k < 90; k += 7) {
      scalar.run(List.of(alone.get(k)), () -> true);
      assertThat(together.get(k)).usingRecursiveComparison().isEqualTo(alone.get(k));
      assertThat(alone.get(k).steps).isLessThanOrEqualTo(most);
      assertThat(alone.get(k).taken == 6 || alone.get(k).steps == most).isTrue();
    }
  }

  /**
   * A gene that starts at zero and is made at a constant rate is Poisson at all times, with the
   * mean 20 (1 − exp(−R t)). This one represses itself only in name, so it has events.
   */
  @Test
  void anUnregulatedGeneFillsUpAsAPoissonLaw() {
    EventProgram events = program(Circuits.of("A-|A^2.3", "A", "A", ""));
    List<Cell> cells =
        cells(events, new double[] {1e-18, 8e-3, 1e18, 1}, 20_000, 3, 1250, Long.MAX_VALUE);
    new CellLanes(events, Kernel.fastest()).run(cells, () -> true);
    for (int k = 0; k < 3; k++) {
      int sample = k;
      double mean = 20 * (1 - Math.exp(-0.5 * (k + 1)));
      Spread spread = Spread.of(cells.stream().mapToDouble(cell -> cell.samples[sample]).toArray());
      assertThat(spread.mean()).isCloseTo(mean, within(4 * Math.sqrt(mean / 20_000)));
      assertThat(spread.deviation()).isCloseTo(Math.sqrt(mean), within(0.02 * Math.sqrt(mean)));
    }
  }

  /** An activator without copies does nothing, whatever its exponent. */
  @Property(seed = "84", tries = 15)
  void aReporterWithoutEventsRelaxesToItsLevel(@ForAll long seed) {
    double exponent = 1 + new Random(seed).nextInt(29) / 4.0;
    EventProgram events = program(Circuits.of("A->G^" + exponent, "G", "A", ""));
    double[] constants = events.reactions.constants(new double[] {1e-18, 1e-18, 1, 1e-9, 1, 1}, 0);
    Cell cell = new Cell(constants, new double[] {0, 50}, RandomStream.SIMULATION.of(seed, 0, 0));
    cell.plan(new double[2], 2500, Long.MAX_VALUE);
    new CellLanes(events, Kernel.fastest()).run(List.of(cell), () -> true);
    assertThat(cell.samples)
        .containsExactly(new double[] {50 / Math.E, 50 / Math.E / Math.E}, within(1e-9));
    assertThat(cell.events).isZero();
  }

  @Test
  void itEndsWhenItIsToldTo() {
    EventProgram events = program(Circuits.of("A-|A", "A", "A", ""));
    List<Cell> cells = cells(events, new double[] {1, 1, 1, 1}, 3, 1, 1e300, Long.MAX_VALUE);
    assertThat(new CellLanes(events, Kernel.fastest()).run(cells, () -> cells.get(0).events < 5000))
        .isFalse();
    assertThat(cells).allMatch(cell -> cell.events >= 5000 && cell.events < 10_000);
  }
}
