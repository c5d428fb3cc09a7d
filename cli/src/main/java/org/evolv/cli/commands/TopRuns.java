package org.evolv.cli.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.evolv.Evolv;
import org.evolv.circuit.Circuit;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.options.ConfirmOptions;
import org.evolv.cli.options.MachineOptions;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import org.evolv.cli.run.Shard;
import org.evolv.cli.run.Standing;
import org.evolv.cli.screen.Candidate;
import org.evolv.cli.screen.Finalist;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Range;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.model.Steering;

/**
 * Gives a screen's best topologies what {@code reproduce} gives a circuit, each in a run folder of
 * its own.
 *
 * @param settings the screen's
 */
record TopRuns(
    Settings settings, int starts, Outputs outputs, MachineOptions machine, Console console) {
  List<Finalist> of(List<Candidate> best) throws IOException {
    List<Finalist> finalists = new ArrayList<>();
    if (best.isEmpty()) {
      return finalists;
    }
    console.note(
        "Making %s from %s each, with exact simulation."
            .formatted(Text.count(best.size(), "whole run"), Text.count(starts, "start")));
    try (Progress progress =
        console.progress("Whole runs", "topologies", 0, best.size()).resumable()) {
      for (Candidate candidate : best) {
        finalists.add(attempt(candidate));
        progress.step();
      }
    }
    return finalists;
  }

  /**
   * One run's failure must not cost the report. A disk that cannot be written would cost it anyway.
   */
  private Finalist attempt(Candidate candidate) throws IOException {
    try {
      return run(candidate);
    } catch (UncheckedIOException unwritable) {
      throw unwritable;
    } catch (RuntimeException thrown) {
      Finalist failed =
          Finalist.of(
              candidate,
              thrown instanceof BadInput ? String.valueOf(thrown.getMessage()) : thrown.toString());
      console.warn(failed.failed());
      return failed;
    }
  }

  private Finalist run(Candidate candidate) throws IOException {
    Circuit circuit = candidate.circuit();
    Path path = outputs.path(Finalist.folder(circuit));
    // A user may have extended the run since.
    int held =
        Files.exists(path.resolve(RunFile.NAME))
            ? RunFile.of(path).settings().get(Setting.STARTS)
            : 0;
    Settings own =
        settings
            .withCircuits(List.of(circuit))
            .withSteering(steering(circuit))
            .with(Setting.STARTS, Math.max(starts, held));
    Evolv engine = machine.engine(own);
    Console quiet = console.quiet();
    try (RunFolder folder = RunFolder.forSearch(path, own, Shard.WHOLE, console::warn)) {
      folder.search(
          Provenance.of(engine.kernelChoice()),
          (open, journal) -> SearchCommand.climb(quiet, engine, open, journal));
      Search search = folder.gather(engine, quiet);
      AnalyzeCommand.checkSize(search);
      Standing run = new ConfirmOptions().applyTo(search, engine, folder.outputs(), quiet);
      return Finalist.of(
          candidate,
          run,
          AnalyzeCommand.analyze(quiet, path, folder, run, engine).networks().get(0));
    }
  }

  /** Leaves out the bounds and values of the edges that a topology lacks. */
  private Steering steering(Circuit circuit) {
    Steering all = settings.steering();
    Map<String, Range> bounds = new HashMap<>(all.bounds());
    Map<String, Double> fixed = new HashMap<>(all.fixed());
    for (String unknown : all.unknownTo(List.of(circuit))) {
      bounds.remove(unknown);
      fixed.remove(unknown);
    }
    return new Steering(bounds, fixed, List.of());
  }
}
