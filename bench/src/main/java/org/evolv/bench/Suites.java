package org.evolv.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evolv.bench.Pairings.Thoroughness;
import org.evolv.bench.pairing.Rival;
import org.evolv.bench.suites.Entry;

/** The runs through some hot paths. Each saves a table in a folder, and returns the faults. */
final class Suites {
  private final List<Entry> entries;
  private final Path out;
  private final Map<Entry, Double> ratios = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  Suites(List<Entry> entries, Path out) {
    this.entries = entries;
    this.out = out;
  }

  /** Holds each path to its floor, while it does its work {@code repeat} times. */
  List<String> guard(Thoroughness effort, int repeat) throws IOException {
    Floors floors = Floors.ofThisMachine();
    Guard guard = new Guard(floors);
    Pairings pairings = new Pairings(Rival.BASELINE, repeat);
    MarkdownTable sheet = sheet();
    for (Entry entry : entries) {
      Timing timing = guard.measure(entry, pairings::time, effort, repeat > 1);
      add(sheet, entry, timing, entry.baseline(), floors.of(entry));
      guard.slowness(entry, timing.ratio()).ifPresent(faults::add);
    }
    return save(sheet, pairings);
  }

  /** Judges answers and allocation alone. */
  List<String> check() throws IOException {
    Floors floors = Floors.ofThisMachine();
    Pairings pairings = new Pairings(Rival.NONE, 1);
    MarkdownTable sheet = sheet();
    for (Entry entry : entries) {
      add(
          sheet,
          entry,
          pairings.time(entry, Thoroughness.CHECK),
          entry.baseline(),
          floors.of(entry));
    }
    return save(sheet, pairings);
  }

  /** Takes the paths' ratios as typical, and writes their floors unless there is a fault. */
  List<String> calibrate(Thoroughness effort) throws IOException {
    Main.vectorBits("floors are for vectors");
    Pairings pairings = new Pairings(Rival.BASELINE, 1);
    MarkdownTable sheet = sheet();
    for (Entry entry : entries) {
      Timing timing = pairings.time(entry, effort);
      add(sheet, entry, timing, entry.baseline(), Floors.under(timing.ratio()));
    }
    if (faults.isEmpty()) {
      Files.write(Floors.file(), Floors.ofThisMachine().calibrated(ratios));
      System.err.println("Saved " + Floors.file() + ".");
    }
    return save(sheet, pairings);
  }

  /** Times each path that has a twin beside it, which no floor judges. */
  List<String> twins(Thoroughness effort) throws IOException {
    List<Entry> twinned = entries.stream().filter(entry -> !entry.twin().isEmpty()).toList();
    if (twinned.isEmpty()) {
      throw new IllegalArgumentException(
          entries.get(0).name() + " has no twin; leave out --twins to time it beside its baseline");
    }
    Pairings pairings = new Pairings(Rival.TWIN, 1);
    MarkdownTable sheet = sheet();
    for (Entry entry : twinned) {
      add(sheet, entry, pairings.time(entry, effort), entry.twin(), Double.NaN);
    }
    sheet.save(out.resolve("twins.md"));
    return faults;
  }

  private static MarkdownTable sheet() throws IOException {
    return new MarkdownTable(
        "path                         ",
        "per    ",
        "      ns",
        "  ± error",
        " bytes",
        "baseline  ",
        "      ns",
        " ratio",
        " floor");
  }

  private void add(MarkdownTable sheet, Entry entry, Timing timing, String rival, double floor) {
    sheet.row(
        entry.name(),
        entry.operation(),
        timing.nanos(),
        timing.error(),
        timing.bytes(),
        rival,
        timing.rivalNanos(),
        timing.ratio(),
        floor);
    Guard.allocation(entry, timing).ifPresent(faults::add);
    if (!Double.isNaN(timing.ratio())) {
      ratios.put(entry, timing.ratio());
    }
  }

  private List<String> save(MarkdownTable sheet, Pairings pairings) throws IOException {
    pairings.save(out.resolve("jmh.json"));
    Files.writeString(out.resolve("chart.svg"), Chart.of(ratios));
    sheet.save(out.resolve("suites.md"));
    return faults;
  }
}
