package org.evolv.bench.guard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.evolv.bench.guard.Pairings.Thoroughness;
import org.evolv.bench.host.MarkdownTable;
import org.evolv.bench.pairing.Rival;
import org.evolv.bench.suites.Entry;
import org.evolv.internal.simd.Kernel;

/** The runs through some hot paths. Each saves a table in a folder, and returns the faults. */
public final class Suites {
  private final List<Entry> entries;
  private final Path out;
  private final JmhArguments given;
  private final Floors floors;
  private final Map<Entry, Double> ratios = new LinkedHashMap<>();
  private final List<String> faults = new ArrayList<>();

  /** Takes whether the portable floors stand in for this machine's own. */
  public Suites(List<Entry> entries, Path out, JmhArguments given, boolean portable)
      throws IOException {
    this.entries = entries;
    this.out = out;
    this.given = given;
    floors = Floors.read(portable, given.asksForScalar() ? 0 : Kernel.fastest().vectorBits());
  }

  /** Holds each path to its floor, while it does its work {@code repeat} times. */
  public List<String> guard(Thoroughness effort, int repeat) throws IOException {
    Guard guard = new Guard(floors);
    Pairings pairings = new Pairings(given, repeat);
    MarkdownTable sheet = sheet();
    for (Entry entry : entries) {
      Guard.Clock clock =
          (path, thoroughness) -> pairings.time(path, thoroughness, rivals(floors.gain(path) > 0));
      Timing timing = guard.measure(entry, clock, effort, repeat > 1);
      add(sheet, entry, timing, entry.baseline(), floors.of(entry));
      guard.slowness(entry, timing).ifPresent(faults::add);
    }
    long portable = entries.stream().filter(floors::isPortable).count();
    if (portable > 0) {
      sheet.line(
          "\n"
              + (portable == entries.size() ? "The floors" : portable + " of the floors")
              + " are the portable ones, which catch a fourfold slowdown, and the loss of vectors"
              + " that double a path's speed. `./evolv bench --calibrate` gives this processor"
              + " tighter ones.");
    }
    return save(sheet, pairings);
  }

  private static Rival[] rivals(boolean withTwin) {
    return withTwin ? new Rival[] {Rival.BASELINE, Rival.TWIN} : new Rival[] {Rival.BASELINE};
  }

  /** Judges answers and allocation alone. */
  public List<String> check() throws IOException {
    Pairings pairings = new Pairings(given, 1);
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
  public List<String> calibrate(Thoroughness effort) throws IOException {
    Pairings pairings = new Pairings(given, 1);
    MarkdownTable sheet = sheet();
    Map<Entry, Timing> typical = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Timing timing =
          pairings.time(entry, effort, rivals(floors.calibratesGain() && entry.hasScalarTwin()));
      add(sheet, entry, timing, entry.baseline(), floors.under(timing.ratio()));
      typical.put(entry, timing);
    }
    if (faults.isEmpty()) {
      Files.write(Floors.file(), floors.calibrated(typical));
      System.err.println("Saved " + Floors.file() + ".");
    }
    return save(sheet, pairings);
  }

  /** Times each path that has a twin beside it, which no floor judges. */
  public List<String> twins(Thoroughness effort) throws IOException {
    List<Entry> twinned = entries.stream().filter(entry -> !entry.twin().isEmpty()).toList();
    if (twinned.isEmpty()) {
      throw new IllegalArgumentException(
          entries.get(0).name() + " has no twin; leave out --twins to time it beside its baseline");
    }
    Pairings pairings = new Pairings(given, 1);
    MarkdownTable sheet = sheet();
    for (Entry entry : twinned) {
      add(sheet, entry, pairings.time(entry, effort, Rival.TWIN), entry.twin(), Double.NaN);
    }
    sheet.save(out.resolve("twins.md"));
    pairings.summarize();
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
    pairings.summarize();
    return faults;
  }
}
