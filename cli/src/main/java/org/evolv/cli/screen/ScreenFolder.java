package org.evolv.cli.screen;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.evolv.Screen;
import org.evolv.circuit.Topology;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.RunFile;
import org.evolv.cli.run.RunFileWriter;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Shard;
import org.evolv.cli.run.ShardLock;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;

/**
 * A screen's folder, locked for one shard or as a whole. The journals are the record of the search,
 * and every table can be made again from them and run.toml.
 */
public final class ScreenFolder implements Closeable {
  private final Path folder;
  private final ScreenFile file;
  private final Shard shard;
  private final Console console;
  private final List<Topology> topologies;
  private final ShardLock lock;
  private final PortionJournal journal;

  /**
   * Refuses a folder that holds other work, and returns the screen with its number of starts: the
   * one given, or else the folder's, or else the default.
   */
  public static ScreenFile fitted(Path folder, ScreenFile wanted) {
    Outputs.checkFolder(folder);
    boolean counted = wanted.settings().isGiven(Setting.STARTS);
    if (!Files.exists(folder.resolve(RunFile.NAME))) {
      for (String name : ScreenResults.FILES) {
        if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
          throw new BadInput(
              folder.resolve(name)
                  + " is not from this screen and would be overwritten; move it, or choose another"
                  + " --out");
        }
      }
      return counted ? wanted : wanted.withStarts(ScreenFile.STARTS);
    }
    ScreenFile held = ScreenFile.of(folder);
    wanted.checkSame(held, folder);
    if (counted && wanted.starts() < held.starts()) {
      throw new BadInput(
          "%s holds %s starts per topology, not %s; ask for at least as many, or choose another --out"
              .formatted(folder, held.starts(), wanted.starts()));
    }
    return counted ? wanted : wanted.withStarts(held.starts());
  }

  /** Opens a folder in which to begin, resume or extend a {@link #fitted} screen. */
  public ScreenFolder(
      Path folder, ScreenFile file, List<Topology> topologies, Shard shard, Console console)
      throws IOException {
    this.folder = folder;
    this.file = file;
    this.topologies = topologies;
    this.shard = shard;
    this.console = console;
    Path journals = folder.resolve(RunFolder.JOURNALS);
    lock = ShardLock.take(journals, shard, console::warn);
    try {
      journal = new PortionJournal(journals, file, topologies.size(), shard);
      RunFileWriter writer = new RunFileWriter(outputs(), RunFile.NAME, shard.draft(journals));
      if (!writer.createIfAbsent(file.text())) {
        ScreenFile held = ScreenFile.of(folder);
        file.checkSame(held, folder);
        if (held.starts() < file.starts()) {
          for (String name : ScreenResults.FILES) {
            outputs().retract(name);
          }
          writer.replace(file.text());
        }
      }
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  public Outputs outputs() {
    return new Outputs(folder, console::warn);
  }

  /**
   * Runs the shard's starts that have not ended.
   *
   * @param limit the seconds that a start may take. Those given up under a lower one run again.
   */
  public void search(Screen screen, double limit, Provenance ran) throws IOException {
    int all = (int) own().count();
    int left =
        (int)
            own()
                .filter(
                    place ->
                        IntStream.rangeClosed(1, file.starts())
                            .anyMatch(start -> journal.isOpen(place, start, limit)))
                .count();
    if (left == 0) {
      return;
    } else if (left < all) {
      console.note(
          "Resuming with " + Text.whole(left) + " of " + League.topologies(all) + " left.");
    }
    AtomicLong starts = new AtomicLong();
    AtomicLong evaluations = new AtomicLong();
    double seconds;
    try (RecordWriter writer = journal.files.open(shard, ran, "topologies", console::warn);
        Progress progress = console.progress("Screen", "topologies", all - left, all).resumable()) {
      screen.run(
          (place, start) -> shard.takes(place, 1) && journal.isOpen(place, start, limit),
          limit,
          portion -> {
            journal.append(writer, portion, limit);
            starts.addAndGet(portion.found().starts());
            evaluations.addAndGet(portion.found().evaluations());
          },
          progress);
      seconds = progress.seconds();
    }
    console.note(
        String.format(
            Locale.ROOT,
            "Screened %d starts with %d evaluations in %.1f s.",
            starts.get(),
            evaluations.get(),
            seconds));
  }

  private IntStream own() {
    return IntStream.range(0, topologies.size()).filter(place -> shard.takes(place, 1));
  }

  /** Returns the whole screen's topologies, best first. */
  public League league() {
    return new League(
        file,
        IntStream.range(0, topologies.size())
            .mapToObj(
                place ->
                    new Candidate(topologies, place, journal.found(place), journal.failure(place)))
            .sorted(Comparator.comparingDouble(each -> -each.found().objective()))
            .toList(),
        journal.files.ran());
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
