package org.evolv.bench.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.evolv.bench.suites.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloorsTest {
  private static final Entry CUBIC = Entry.named("cubic");

  private static final String ZEN = "AMD EPYC, family 26 Java 17";

  private static Timing timing(double ratio, double gain) {
    return new Timing(1, 0, 0, ratio, ratio, gain);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 128, 256, 512})
  void everyPathHasAPortableFloor(int bits) throws IOException {
    Floors floors = new Floors(Files.readAllLines(Path.of("floors.csv")), "never seen", bits);
    assertThat(Entry.all()).allSatisfy(entry -> assertThat(floors.of(entry)).isPositive());
    assertThat(floors.gain(Entry.named("objective/3")) > 1).isEqualTo(bits > 0);
  }

  /** A baseline called a reference does another job. */
  @Test
  void noProcessorsOwnFloorLetsAPathLoseToABaselineOfTheSameJob() throws IOException {
    List<String> lines = Files.readAllLines(Path.of("floors.csv"));
    List<Floors> own =
        Pattern.compile(",([^,]* Java \\d+) (\\d+) bits")
            .matcher(String.join("\n", lines))
            .results()
            .map(found -> new Floors(lines, found.group(1), Integer.parseInt(found.group(2))))
            .toList();
    assertThat(own)
        .isNotEmpty()
        .allSatisfy(
            floors ->
                assertThat(Entry.all())
                    .filteredOn(entry -> !entry.baseline().equals("reference"))
                    .allMatch(entry -> !floors.isPortable(entry) && floors.of(entry) >= 1));
  }

  @Test
  void calibrationWritesOneColumnOfThePathsMeasured() {
    List<String> lines = List.of("# A note", "path,portable 256 bits", "cubic,2", "simplex,3");
    Map<Entry, Timing> typical = new LinkedHashMap<>();
    typical.put(CUBIC, timing(1000, 2));
    typical.put(Entry.named("kendall"), timing(1.3, 1.9));
    assertThat(new Floors(lines, ZEN, 256).calibrated(typical))
        .containsExactly(
            "# A note",
            "path,portable 256 bits,AMD EPYC family 26 Java 17 256 bits",
            "cubic,2,700",
            "simplex,3,",
            "kendall,,1");
    assertThat(new Floors(lines, Floors.PORTABLE, 256).calibrated(typical))
        .containsExactly(
            "# A note",
            "path,portable 256 bits,gain 256 bits",
            "cubic,350,1.25",
            "simplex,3,",
            "kendall,0.455,");
  }

  @Property(seed = "1", tries = 200)
  void aProcessorsFloorCatchesDoubledWorkAndAPortableOneFourfoldWork(
      @ForAll @DoubleRange(min = 0.01, max = 1e4) double typical, @ForAll boolean portable) {
    String machine = portable ? Floors.PORTABLE : ZEN;
    List<String> lines =
        new Floors(List.of(), machine, 256).calibrated(Map.of(CUBIC, timing(typical, 1)));
    assertThat(new Floors(lines, machine, 256).of(CUBIC))
        .isBetween(1.3 * typical / (portable ? 4 : 2), portable ? typical / 2 : typical);
  }

  @ParameterizedTest
  @CsvSource({
    "own, 256, 7, false",
    "own, 512, 3, true",
    "other, 256, 2, true",
    "portable, 256, 2, true"
  })
  void anUnknownProcessorOrWidthTakesThePortableFloor(
      String machine, int bits, double floor, boolean portable) {
    Floors floors =
        new Floors(
            List.of("path,portable 256 bits,portable 512 bits,own 256 bits", "cubic,2,3,7"),
            machine,
            bits);
    assertThat(floors.of(CUBIC)).isEqualTo(floor);
    assertThat(floors.isPortable(CUBIC)).isEqualTo(portable);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplex,1,1", "cubic,", "cubic,,1", "cubic,NaN,1", "cubic,0,1"})
  void aMissingFloorNamesTheRemedy(String line) {
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                new Floors(List.of("path,portable 256 bits,portable 512 bits", line), ZEN, 256)
                    .of(CUBIC))
        .withMessageContainingAll(
            "cubic under 'portable 256 bits'", "bench cubic --calibrate --portable");
  }
}
