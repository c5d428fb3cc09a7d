package org.evolv.cli.evolution;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.evolv.Evolution;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.files.RecordWriter;
import org.evolv.cli.run.Provenance;
import org.evolv.cli.run.RunFileWriter;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Shard;
import org.evolv.cli.run.ShardLock;
import org.evolv.cli.text.BadInput;
import org.evolv.cli.text.Catalog;
import org.evolv.cli.text.Text;
import org.evolv.model.Experiment;
import org.evolv.model.Wiring;
import org.evolv.results.Lineage;

/**
 * An experiment's folder, locked for one shard or as a whole. The journals are the record of the
 * lineages, and every table can be made again from them.
 */
public final class ExperimentFolder implements Closeable {
  private final Path folder;
  private final Shard shard;
  private final Console console;
  private final ShardLock lock;
  private final Experiment experiment;
  private final LineageJournal journal;

  /**
   * Opens a folder in which to begin, resume or extend an experiment.
   *
   * @param counted whether the number of lineages was asked for, and is not left to the folder
   */
  public ExperimentFolder(
      Path folder,
      Ancestors ancestors,
      Experiment wanted,
      boolean counted,
      Shard shard,
      Console console)
      throws IOException {
    this.folder = folder;
    this.shard = shard;
    this.console = console;
    Outputs.checkFolder(folder);
    ExperimentFile asked = new ExperimentFile(wanted, ancestors.fingerprint());
    Path file = folder.resolve(ExperimentFile.NAME);
    Path journals = folder.resolve(RunFolder.JOURNALS);
    if (Files.exists(folder.resolve("run.toml"))) {
      throw new BadInput(
          "--out "
              + folder
              + " is a run's own folder; name a new one, or leave --out out for one inside the"
              + " run");
    } else if (List.of(RunFolder.JOURNALS, "figures")
            .contains(String.valueOf(folder.toAbsolutePath().normalize().getFileName()))
        && Files.exists(folder.toAbsolutePath().normalize().resolveSibling("run.toml"))) {
      throw new BadInput("--out " + folder + " belongs to the run itself; name a new folder");
    } else if (Files.exists(file)) {
      int held = asked.checkSame(file);
      if (counted && wanted.lineages() < held) {
        throw new BadInput(
            folder
                + " holds "
                + held
                + " lineages per network, not "
                + wanted.lineages()
                + "; leave --lineages out, or choose another --out");
      }
      experiment = counted ? wanted : wanted.withLineages(held);
    } else {
      for (String name : ExperimentResults.FILES) {
        if (Files.exists(folder.resolve(name))) {
          throw new BadInput(
              folder.resolve(name)
                  + " is not from this experiment and would be overwritten; move it, or choose"
                  + " another --out");
        }
      }
      experiment = wanted;
    }
    lock = ShardLock.take(journals, shard, console::warn);
    try {
      ExperimentFile own = new ExperimentFile(experiment, asked.source());
      journal =
          new LineageJournal(
              journals, own.protocol(), Catalog.of(ancestors.search().settings()), shard);
      RunFileWriter writer =
          new RunFileWriter(outputs(), ExperimentFile.NAME, shard.draft(journals));
      if (!writer.createIfAbsent(own.text()) && own.checkSame(file) < experiment.lineages()) {
        for (String name : ExperimentResults.FILES) {
          outputs().retract(name);
        }
        writer.replace(own.text());
      }
    } catch (IOException | RuntimeException failure) {
      lock.close();
      throw failure;
    }
  }

  /** Returns the experiment, with the number of lineages that the folder has now. */
  public Experiment experiment() {
    return experiment;
  }

  public Outputs outputs() {
    return new Outputs(folder, console::warn);
  }

  /** Runs the shard's lineages that have not ended. */
  public void evolve(Evolution evolution, Provenance ran) throws IOException {
    List<Wiring> networks = evolution.networks();
    BiPredicate<Wiring, Integer> own =
        (network, number) -> shard.takes(networks.indexOf(network), number);
    BiPredicate<Wiring, Integer> open = own.and((network, number) -> !journal.has(network, number));
    int all = count(networks, own);
    int left = count(networks, open);
    if (left == 0) {
      return;
    } else if (left < all) {
      console.note(
          "Resuming: " + (all - left) + " lineages are finished, and " + left + " remain.");
    }
    AtomicLong mutations = new AtomicLong();
    double seconds;
    try (RecordWriter writer = journal.files.open(shard, ran, "lineages", console::warn);
        Progress progress =
            console.progress("Evolution", "lineages", all - left, all).resumable()) {
      evolution.run(
          open,
          lineage -> {
            journal.append(writer, lineage);
            mutations.addAndGet(lineage.mutations());
          },
          progress);
      seconds = progress.seconds();
    }
    console.note(
        String.format(
            Locale.ROOT,
            "Evolved %s through %d mutations in %.1f s.",
            Text.count(left, "lineage"),
            mutations.get(),
            seconds));
  }

  private int count(List<Wiring> networks, BiPredicate<Wiring, Integer> counted) {
    return networks.stream()
        .mapToInt(
            network ->
                (int)
                    IntStream.rangeClosed(1, experiment.lineages())
                        .filter(number -> counted.test(network, number))
                        .count())
        .sum();
  }

  /** Returns a network's finished lineages in order. */
  List<Lineage> lineages(Wiring network) {
    return journal.of(network, experiment.lineages());
  }

  List<String> ran() {
    return journal.files.ran();
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
