package org.evolv.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.evolv.bench.suites.Entry;
import org.junit.jupiter.api.Test;

class GuardTest {
  private static final Entry CUBIC = Main.matching("cubic").get(0);

  @Test
  void aRatioBelowTheFloorOfItsWidthIsNamed() {
    List<String> floors = List.of("path,128,256,512", "cubic,2,4,8");
    assertThat(new Guard(floors, 256).slowness(CUBIC, 5)).isEmpty();
    assertThat(new Guard(floors, 512).slowness(CUBIC, 5).orElseThrow()).startsWith("cubic is 5");
    assertThat(new Guard(floors, 128).slowness(CUBIC, Double.NaN)).isPresent();
  }

  @Test
  void oneSmallObjectInAHundredOperationsIsCaught() {
    assertThat(Guard.allocation(CUBIC, new Jmh.Timing(100, 1, 0.16))).isPresent();
    assertThat(Guard.allocation(CUBIC, new Jmh.Timing(100, 1, 0.001))).isEmpty();
  }

  @Test
  void everyBenchmarkHasAFloor() throws IOException {
    Guard guard = new Guard(Files.readAllLines(Path.of("floors.csv")), 256);
    assertThat(Entry.all())
        .filteredOn(entry -> !entry.name().equals("multistart"))
        .allSatisfy(entry -> assertThat(guard.floor(entry)).isPositive());
  }

  @Test
  void onlyAConsistentChangeIsReal() {
    double[] before = {5.0, 5.3, 4.9, 5.1, 5.2};
    assertThat(Against.verdict(before, new double[] {4.8, 5.11, 4.69, 4.9, 5.01}))
        .isEqualTo("faster");
    assertThat(Against.verdict(before, new double[] {5.2, 5.51, 5.09, 5.3, 5.41}))
        .isEqualTo("slower");
    assertThat(Against.verdict(before, new double[] {5.4, 5.0, 5.3, 5.0, 5.3}))
        .isEqualTo("within noise");
  }
}
