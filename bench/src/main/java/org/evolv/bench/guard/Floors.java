package org.evolv.bench.guard;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.evolv.bench.host.Machine;
import org.evolv.bench.host.Revision;
import org.evolv.bench.suites.Entry;

/**
 * The floors of floors.csv for one machine: the lowest ratio to its baseline that each path may
 * have. A column belongs to a processor and a Java, or is portable, and in either case to a width
 * of vectors. Portable floors are too low to notice every lost vector path, so they come with a
 * least gain over the scalar twin.
 */
final class Floors {
  static final String PORTABLE = "portable";
  private static final String GAIN = "gain";

  /** About 1/√2, which is as far from the typical ratio as from that of doubled work. */
  private static final double OWN_SHARE = 0.7;

  /** A fourfold slowdown passes this only where the ratio is 1.4 times that of the calibration. */
  private static final double PORTABLE_SHARE = 0.35;

  /**
   * A path that gains this much from vectors where it is calibrated must gain the least anywhere.
   */
  private static final double CLEAR_GAIN = 2;

  private static final double LEAST_GAIN = 1.25;

  private final List<String> lines;
  private final String machine;
  private final int bits;

  /**
   * Takes a machine's name or {@link #PORTABLE}, and the width, which is 0 for the scalar kernel.
   */
  Floors(List<String> lines, String machine, int bits) {
    this.lines = lines;
    this.machine = machine.replace(',', ' ').replaceAll(" +", " ");
    this.bits = bits;
  }

  static Path file() {
    return Revision.root().resolve("bench/floors.csv");
  }

  static Floors read(boolean portable, int bits) throws IOException {
    return new Floors(
        Files.readAllLines(file()),
        portable ? PORTABLE : Machine.processor() + " Java " + Runtime.version().feature(),
        bits);
  }

  /**
   * Returns the floor for a typical ratio. Where it was calibrated, a path that beats its baseline
   * must go on doing so.
   */
  double under(double typical) {
    return machine.equals(PORTABLE)
        ? PORTABLE_SHARE * typical
        : Math.max(OWN_SHARE * typical, typical > 1 ? 1 : 0);
  }

  /** Returns whether a path is held to a portable floor, for want of one of this machine's. */
  boolean isPortable(Entry entry) {
    return machine.equals(PORTABLE) || cell(entry, machine).isEmpty();
  }

  double of(Entry entry) {
    return positive(entry, isPortable(entry) ? PORTABLE : machine);
  }

  /** Returns how many times as fast as its scalar twin a path must be, or 0. */
  double gain(Entry entry) {
    return isPortable(entry) && !cell(entry, GAIN).isEmpty() ? positive(entry, GAIN) : 0;
  }

  private double positive(Entry entry, String owner) {
    String cell = cell(entry, owner);
    if (!cell.matches("[0-9]*\\.?[0-9]+") || Double.parseDouble(cell) == 0) {
      throw new IllegalStateException(
          String.format(
              "bench/floors.csv has no positive number for %s under '%s'; run './evolv bench %1$s"
                  + " --calibrate%s'",
              entry.name(),
              heading(owner, bits),
              owner.equals(machine) && !isPortable(entry) ? "" : " --portable"));
    }
    return Double.parseDouble(cell);
  }

  private static String heading(String owner, int bits) {
    return owner + (bits == 0 ? " scalar" : " " + bits + " bits");
  }

  private String cell(Entry entry, String owner) {
    int column = cells(lines, "path").indexOf(heading(owner, bits));
    List<String> cells = cells(lines, entry.name());
    return column < 0 || column >= cells.size() ? "" : cells.get(column).strip();
  }

  boolean calibratesGain() {
    return machine.equals(PORTABLE) && bits > 0;
  }

  /** Returns the file's lines with the floors of these typical timings, and all else as it was. */
  List<String> calibrated(Map<Entry, Timing> typical) {
    List<String> changed = new ArrayList<>(lines);
    typical.forEach(
        (entry, timing) -> {
          set(changed, entry, heading(machine, bits), brief(under(timing.ratio())));
          if (calibratesGain()) {
            set(
                changed,
                entry,
                heading(GAIN, bits),
                timing.gain() >= CLEAR_GAIN ? brief(LEAST_GAIN) : "");
          }
        });
    int width = cells(changed, "path").size();
    changed.replaceAll(
        line ->
            line.startsWith("#")
                ? line
                : line + ",".repeat(Math.max(0, width - line.split(",", -1).length)));
    return changed;
  }

  private static String brief(double floor) {
    return new BigDecimal(floor, new MathContext(3)).stripTrailingZeros().toPlainString();
  }

  private static void set(List<String> lines, Entry entry, String heading, String value) {
    if (!cells(lines, "path").contains(heading)) {
      set(lines, "path", Math.max(1, cells(lines, "path").size()), heading);
    }
    set(lines, entry.name(), cells(lines, "path").indexOf(heading), value);
  }

  private static void set(List<String> lines, String name, int column, String value) {
    if (row(lines, name).isEmpty()) {
      lines.add(name);
    }
    List<String> cells = new ArrayList<>(cells(lines, name));
    while (cells.size() <= column) {
      cells.add("");
    }
    cells.set(column, value);
    lines.set(row(lines, name).orElseThrow(), String.join(",", cells));
  }

  private static OptionalInt row(List<String> lines, String name) {
    return IntStream.range(0, lines.size())
        .filter(row -> (lines.get(row) + ",").startsWith(name + ","))
        .findFirst();
  }

  private static List<String> cells(List<String> lines, String name) {
    OptionalInt row = row(lines, name);
    return row.isEmpty() ? List.of() : List.of(lines.get(row.getAsInt()).split(",", -1));
  }
}
