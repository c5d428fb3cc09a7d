package org.evolv.cli.derived;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.evolv.Evolv;
import org.evolv.Monitor;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.cli.files.Outputs;
import org.evolv.cli.run.RunFingerprint;
import org.evolv.cli.run.RunFolder;
import org.evolv.cli.run.Search;
import org.evolv.cli.table.Columns;
import org.evolv.cli.table.Table;
import org.evolv.cli.text.Text;
import org.evolv.model.Setting;
import org.evolv.results.Confirmation;
import org.evolv.results.Outcome;
import org.evolv.results.SimulatedFidelity;
import org.jspecify.annotations.Nullable;

/**
 * A run's confirmed.csv. The experiments are saved in the journal's folder as they end, and the
 * table is written once every solution has a verdict.
 */
public final class ConfirmedFile {
  private static final String NAME = DerivedTable.CONFIRMED.file();
  private static final String UNFINISHED = RunFolder.JOURNALS + "/" + NAME;

  /** An interruption loses the experiments of this long at most. */
  private static final long SAVE_NANOS = 1_000_000_000L;

  private final Outputs outputs;
  private final Search search;
  private final Columns<Confirmation> columns;
  private final SortedMap<Outcome, Confirmation> known;
  private long saved = System.nanoTime();

  /** Reads nothing yet. */
  public ConfirmedFile(Outputs outputs, Search search) {
    this.outputs = outputs;
    this.search = search;
    RunFingerprint source = RunFingerprint.of(search.settings());
    columns =
        new Columns<Confirmation>()
            .add(search.columns().confirmation(), each -> each)
            .add(RunFingerprint.COLUMN, each -> source);
    known = new TreeMap<>(Search.order(search.settings()));
  }

  /** Returns whether the folder has this run's verdicts, or some of them. */
  public boolean wasBegun() {
    return List.of(NAME, UNFINISHED).stream()
        .anyMatch(
            name -> DerivedTable.CONFIRMED.read(outputs.path(name), search, why -> {}).isPresent());
  }

  /** Begins, resumes or extends the confirming, and returns the verdict on every solution. */
  public List<Confirmation> complete(Evolv engine, Console console) throws IOException {
    // An edited table is kept under another name, and its numbers are not believed.
    if (!outputs.isEdited(NAME)) {
      load(NAME);
    }
    load(UNFINISHED);
    List<Confirmation> all;
    try (Counting counting = new Counting(console, known.size())) {
      all =
          engine.confirm(search.solutions(), new ArrayList<>(known.values()), this::add, counting);
    }
    outputs.write(NAME, out -> columns.write(all, out));
    Files.deleteIfExists(outputs.path(UNFINISHED));
    return all;
  }

  private void load(String name) throws IOException {
    for (Map<String, String> row : DerivedTable.CONFIRMED.adopt(outputs, name, search)) {
      Confirmation read = confirmation(row);
      if (read.simulatedStart() == read.solution().start()) {
        known.put(read.solution(), read);
      }
    }
  }

  /**
   * Returns the verdicts that the table has, if it is the run's own and has one for every solution.
   * It changes nothing.
   */
  public Optional<List<Confirmation>> stored() throws IOException {
    return outputs.isEdited(NAME)
        ? Optional.empty()
        : DerivedTable.CONFIRMED
            .read(outputs.path(NAME), search, why -> {})
            .filter(table -> table.rows().size() == search.solutions().size())
            .map(table -> table.rows().stream().map(this::confirmation).toList());
  }

  private Confirmation confirmation(Map<String, String> row) {
    Outcome solution =
        search
            .find(Table.network(row, search.settings()), (int) Table.number(row, "start"))
            .orElseThrow();
    return new Confirmation(
        solution,
        (int) Table.number(row, "simulated_start"),
        Table.number(row, "simulated_information"),
        Table.number(row, "simulated_error"),
        solution
            .fit()
            .map(
                fit ->
                    new SimulatedFidelity(
                        Table.number(row, "simulated_fidelity"),
                        Table.number(row, "simulated_fidelity_error"),
                        search.settings().get(Setting.FIDELITY))));
  }

  private void add(Confirmation made) {
    known.put(made.solution(), made);
    if (System.nanoTime() - saved > SAVE_NANOS) {
      Path draft = outputs.path(UNFINISHED + ".draft");
      try {
        Outputs.draft(draft, out -> columns.write(List.copyOf(known.values()), out));
        Files.move(draft, outputs.path(UNFINISHED), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException failure) {
        throw Outputs.unwritable(outputs.path(UNFINISHED), failure);
      }
      saved = System.nanoTime();
    }
  }

  /** Only the engine knows how many experiments are left, so this begins when the first ends. */
  private static final class Counting implements Monitor, AutoCloseable {
    private final Console console;
    private final int before;
    private @Nullable Progress progress;

    Counting(Console console, int before) {
      this.console = console;
      this.before = before;
    }

    @Override
    public void progress(int finished, int total) {
      if (progress == null) {
        console.note(
            "Confirming the solutions with "
                + Text.count(before + total, "overnight experiment")
                + (before == 0
                    ? "."
                    : ", of which " + Text.whole(before) + " were saved earlier."));
        progress = console.progress("Confirming", "experiments", before, before + total);
      }
      progress.step();
    }

    @Override
    public void close() {
      if (progress != null) {
        progress.close();
      }
    }
  }
}
