package org.evolv.cli.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.evolv.Evolv;
import org.evolv.cli.config.StartsTable;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.text.BadInput;
import org.evolv.model.Setting;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;
import org.jspecify.annotations.Nullable;

/**
 * A run folder, locked for one shard or as a whole. The journals are the record of the search;
 * every other file can be made again from them and run.toml.
 */
public final class RunFolder implements Closeable {
  public static final String JOURNALS = "journal";

  private final Path folder;
  private final Path journals;
  private final Settings settings;
  private final Shard shard;
  private final ShardLock lock;
  private final Consumer<String> warnings;

  private boolean toldOfVersions;

  /** Whether this process wrote run.toml, and so need not parse it. */
  private boolean created;

  /** A search that this process has done from first to last, so that no journal need be read. */
  private record WholeSearch(List<EndPoint> ends, Provenance ran) {}

  private @Nullable WholeSearch own;

  private RunFolder(Path folder, Settings settings, Shard shard, Consumer<String> warnings)
      throws IOException {
    this.folder = folder;
    this.settings = settings;
    this.shard = shard;
    this.warnings = warnings;

    journals = folder.resolve(JOURNALS);
    lock = ShardLock.take(journals, shard, warnings);
  }

  /** Leaves the guard off where it is only the default, and the folder's run began without it. */
  public static Settings keepingItsObjective(Path folder, Settings wanted, Consumer<String> notes) {
    if (wanted.isGiven(Setting.GUARD)
        || !wanted.get(Setting.TARGET).isNone()
        || !wanted.get(Setting.GUARD)
        || !Files.isRegularFile(folder.resolve(RunFile.NAME))) {
      return wanted;
    }
    Settings present = RunFile.of(folder).settings();
    if (present.get(Setting.GUARD) || !present.circuits().equals(wanted.circuits())) {
      return wanted;
    }
    notes.accept(
        folder
            + " began without the guard, and goes on so; for a guarded search choose another"
            + " --out.");
    return wanted.with(Setting.GUARD, false);
  }

  /** Opens a folder in which to begin, resume or extend a search. */
  public static RunFolder forSearch(
      Path folder, Settings settings, Shard shard, Consumer<String> warnings) throws IOException {
    Outputs.checkFolder(folder);
    Optional<Path> inTheWay = RunResults.inTheWay(folder);
    if (Files.exists(folder.resolve(RunFile.NAME))) {
      RecordedSettings recorded = RecordedSettings.of(folder);
      recorded.checkUnedited(warnings);
      recorded.checkSame(settings);
    } else if (inTheWay.isPresent()) {
      throw new BadInput(
          inTheWay.get()
              + " is not from an evolv run and would be overwritten; move it, or choose another"
              + " --out");
    }
    return new RunFolder(folder, settings, shard, warnings);
  }

  /** Opens a folder whose search should be finished. */
  public static RunFolder forAnalysis(Path folder, Consumer<String> warnings) throws IOException {
    RecordedSettings recorded = RecordedSettings.of(folder);
    recorded.checkUnedited(warnings);
    Settings settings = recorded.present();
    try {
      return new RunFolder(folder, settings, Shard.WHOLE, warnings);
    } catch (BadInput busy) {
      // The list of unfinished shards says more than the name of one that is running.
      new JournalReader(folder.resolve(JOURNALS), settings, Shard.WHOLE, end -> {})
          .checkWhole(folder);
      throw busy;
    }
  }

  /** Returns the folder's settings. */
  public Settings settings() {
    return settings;
  }

  /** Returns the writer of its final files. */
  public Outputs outputs() {
    return new Outputs(folder, warnings);
  }

  /** Does a search's remaining jobs. */
  @FunctionalInterface
  public interface Work {
    /** Runs the starts into a journal. */
    void run(OpenStarts starts, JournalWriter journal);
  }

  /** Records the settings, and has the shard's unfinished jobs done if there are any. */
  public void search(Provenance ran, Work work) throws IOException {
    JournalReader found = new JournalReader(journals, settings, shard, end -> {});
    OpenStarts starts = new OpenStarts(settings, shard, found.done);
    if (starts.count() > 0 && Files.exists(folder.resolve(RunFile.NAME))) {
      noteOtherVersions(found, starts);
    }
    recordSettings();
    if (starts.count() > 0) {
      try (JournalWriter journal =
          new JournalWriter(
              shard.journal(journals), found.wholeBytes.getOrDefault(shard, 0L), settings, ran)) {
        work.run(starts, journal);
        if (shard.equals(Shard.WHOLE) && found.wholeBytes.isEmpty()) {
          own = new WholeSearch(journal.appended(), ran);
        }
      }
    }
  }

  /** A shard does not read the others' journals, so run.toml speaks for those. */
  private void noteOtherVersions(JournalReader found, OpenStarts starts) {
    RunFile run = RunFile.of(folder);
    List<String> versions = new ArrayList<>(run.versions());
    versions.addAll(found.startsByVersion.keySet());
    boolean repeats =
        run.isFinished()
            && found.wholeBytes.isEmpty()
            && Files.exists(folder.resolve(SolutionsFile.NAME));
    Optional<String> notice =
        repeats
            ? SearchVersions.beforeRepeating(versions)
            : SearchVersions.beforeAdding(versions, starts.count());
    notice.ifPresent(warnings);
    toldOfVersions = notice.isPresent();
  }

  private void recordSettings() throws IOException {
    if (!settings.steering().from().isEmpty() && !Files.exists(folder.resolve(RunFile.NAME))) {
      outputs().createListed(StartsTable.COPY, StartsTable.write(settings));
    }
    created = runFile().createIfAbsent(RunFile.unfinished(settings));
    if (!created
        && RecordedSettings.of(folder).checkSame(settings) < settings.get(Setting.STARTS)) {
      new RunResults(outputs(), warnings).retract(draft());
      runFile().replace(RunFile.unfinished(settings));
    }
  }

  private RunFileWriter runFile() {
    return new RunFileWriter(outputs(), RunFile.NAME, draft());
  }

  private Path draft() {
    return shard.draft(journals);
  }

  private Search withoutJournal(Path table, Evolv engine, Console console) throws IOException {
    RunFile run = RunFile.of(folder);
    new RecordedSettings(folder, settings).checkStarts(run, outputs());
    ChangedRows changed = new ChangedRows(settings);
    Search search = SolutionsFile.read(table, run, engine, changed, console);
    if (!changed.isEmpty()) {
      changed.publish(outputs(), RunFingerprint.of(settings), warnings);
    } else {
      new RunResults(outputs(), warnings).retractOutdatedChanges(search);
    }
    return search;
  }

  /** Collects the whole search, and writes solutions.csv and the finished run.toml. */
  public Search gather(Evolv engine, Console console) throws IOException {
    if (own != null) {
      return record(own.ends(), List.of(Map.entry(shard, own.ran())), engine, console);
    }
    List<EndPoint> ends = new ArrayList<>();
    JournalReader found = new JournalReader(journals, settings, Shard.WHOLE, ends::add);
    Path table = folder.resolve(SolutionsFile.NAME);
    if (found.wholeBytes.isEmpty() && RunFile.of(folder).isFinished() && Files.exists(table)) {
      return withoutJournal(table, engine, console);
    }
    found.checkWhole(folder);

    if (!toldOfVersions) {
      SearchVersions.ofMixture(found.startsByVersion).ifPresent(warnings);
    }
    return record(
        ends,
        found.provenance.entrySet().stream()
            .flatMap(each -> each.getValue().stream().map(ran -> Map.entry(each.getKey(), ran)))
            .toList(),
        engine,
        console);
  }

  private Search record(
      List<EndPoint> ends,
      List<Map.Entry<Shard, Provenance>> provenance,
      Evolv engine,
      Console console)
      throws IOException {
    Search search;
    try (Progress progress = console.progress("Evaluation", "end points", 0, ends.size())) {
      search = Search.of(settings, engine, ends, progress, provenance);
    }
    if (search.provenance().stream().map(ran -> ran.getValue().fused()).distinct().count() > 1) {
      warnings.accept(
          "some starts ran with fused multiply-add and some without; all are valid, but one machine"
              + " would not repeat them bit for bit");
    }
    new RunResults(outputs(), warnings).writeCircuits(settings);
    new RunResults(outputs(), warnings).writeSolutions(search);
    if (created || !RunFile.of(folder).describes(search)) {
      runFile().replace(RunFile.finished(search));
    }
    return search;
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
