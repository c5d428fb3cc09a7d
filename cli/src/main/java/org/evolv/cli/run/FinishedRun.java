package org.evolv.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.evolv.Evolv;
import org.evolv.cli.console.Console;
import org.evolv.cli.console.Progress;
import org.evolv.model.Settings;
import org.evolv.results.EndPoint;

/**
 * A run folder that is only read. It is neither locked nor changed, so many processes can share it.
 */
public final class FinishedRun {
  private final Path folder;
  private final RecordedSettings recorded;

  public FinishedRun(Path folder, Console console) throws IOException {
    this.folder = folder;
    recorded = RecordedSettings.of(folder);
    recorded.checkUnedited(console::warn);
  }

  public Settings settings() {
    return recorded.present();
  }

  /** Returns its search, from its journals or else from its solutions. */
  public Search search(Evolv engine, Console console) throws IOException {
    List<EndPoint> ends = new ArrayList<>();
    JournalReader found =
        new JournalReader(folder.resolve(RunFolder.JOURNALS), settings(), Shard.WHOLE, ends::add);
    Path table = folder.resolve(SolutionsFile.NAME);
    RunFile run = RunFile.of(folder);
    if (found.wholeBytes.isEmpty() && run.isFinished() && Files.exists(table)) {
      return SolutionsFile.read(table, run, engine, new ChangedRows(settings()), console);
    }
    found.checkWhole(folder);
    try (Progress progress = console.progress("Evaluation", "end points", 0, ends.size())) {
      return Search.of(settings(), engine, ends, progress, List.of());
    }
  }
}
